/**
 * A statement that changes a setting as it runs needs its functions bound differently: an EXCEPTION block has to undo
 * the change, and after a change of the search path a name may mean something else. Only binding the bodies shows
 * whether there is such a change, so a statement that has one is optimised twice.
 */
import { setConfig } from '../../builtins/settings.js';
import type { Expr } from '../../ir/expression.js';
import type { Plan } from '../../ir/plan.js';
import { nodesOf, partsOf, someExpr } from '../../ir/traverse.js';
import type * as ast from '../../syntax/ast/index.js';

export const SEARCH_PATH = 'search_path';

export interface SettingChanges {
  any: boolean;
  searchPath: boolean;
}

export interface Watch {
  expected?: SettingChanges;
  /** Absent until a body is bound. */
  found?: SettingChanges;
}

let watch: Watch | undefined;

const noChanges = (): SettingChanges => ({ any: false, searchPath: false });

/** Runs `optimize`, which binds the bodies of the functions that `plan` calls. */
export function allowingForSettings<T>(plan: Plan, optimize: () => T): T {
  const outer = watch;
  const first: Watch = (watch = {});
  try {
    const optimized = optimize();
    const { found } = first;
    if (!found) return optimized;
    noteInPlan(found, plan);
    watch = { expected: found };
    return found.any ? optimize() : optimized;
  } finally {
    watch = outer;
  }
}

/** For a body that is being bound: what its statement is known to change, and where to note what it changes itself. */
export function watchedSettings(): Required<Watch> {
  return { expected: watch?.expected ?? noChanges(), found: watch ? (watch.found ??= noChanges()) : noChanges() };
}

/** A name that is not known yet may be any. */
function note(changes: SettingChanges, name: string | undefined): void {
  changes.any = true;
  changes.searchPath ||= name === undefined || name.toLowerCase() === SEARCH_PATH;
}

function noteInPlan(changes: SettingChanges, plan: Plan): void {
  const visit = (expr: Expr): boolean => {
    const [name] = expr.args;
    if (expr.kind === 'Call' && expr.fn === setConfig)
      note(changes, name.kind === 'Const' ? (name.value as string) : undefined);
    return false;
  };
  for (const node of nodesOf(plan)) for (const expr of partsOf(node).exprs) someExpr(expr, visit);
}

type Syntax = ast.Statement | ast.Expression | ast.FromItem;

function* nodesIn(syntax: unknown): Generator<Syntax> {
  if (typeof syntax !== 'object' || syntax === null) return;
  if ('kind' in syntax) yield syntax as Syntax;
  for (const part of Object.values(syntax)) yield* nodesIn(part);
}

export function noteInSyntax(changes: SettingChanges, syntax: unknown): void {
  for (const node of nodesIn(syntax)) {
    if (node.kind === 'Set') note(changes, node.name === 'all' ? undefined : node.name);
    if (node.kind === 'Call' && node.name.at(-1) === setConfig.name) note(changes, stringIn(node.args[0]));
    // A string may be a piece of what EXECUTE will run, which cannot be parsed yet.
    const piece = stringIn(node) ?? '';
    if (/\bset\b.*\bsearch_path\b|\breset\s+(all|search_path)\b|set_config/is.test(piece)) note(changes, undefined);
    else changes.any ||= /^\s*(re)?set\s/i.test(piece);
  }
}

function stringIn(node: Syntax | undefined): string | undefined {
  if (node?.kind === 'Do') return node.body;
  return node?.kind === 'Literal' && node.form === 'string' ? node.text : undefined;
}

/** Whether some syntax names a table, a function or a type, any of which is looked for along the search path. */
export function namesObjects(syntax: unknown): boolean {
  for (const { kind } of nodesIn(syntax)) if (kind === 'TableRef' || kind === 'Call' || kind === 'Cast') return true;
  return false;
}

/** Whether some syntax asks about the search path, or looks a name up along it, as it runs. */
export function readsSearchPath(syntax: unknown): boolean {
  for (const node of nodesIn(syntax)) {
    if (node.kind !== 'Call') continue;
    const name = node.name.at(-1)!;
    if (name === 'current_setting' ? stringIn(node.args[0]) === SEARCH_PATH : PATH_READERS.has(name)) return true;
  }
  return false;
}

const PATH_READERS = new Set([
  'current_schema',
  'current_schemas',
  'to_regclass',
  'to_regtype',
  'pg_get_serial_sequence',
]);
