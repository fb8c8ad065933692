// The relation that a write names: a table, or a view that only filters and computes over one.
import type { Catalog } from '../../catalog/catalog.js';
import { hasRelatives } from '../../catalog/family.js';
import { throughFamily } from './families.js';
import { wrongKindOfRelation } from '../../catalog/errors.js';
import { reviewsRows } from '../../catalog/reactions.js';
import type { Access } from '../../catalog/set-aside.js';
import type { TableDefinition } from '../../catalog/table.js';
import { ref } from '../../ir/build.js';
import type { Column } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import type { Plan, Scan } from '../../ir/plan.js';
import { substitute } from '../../ir/substitute.js';
import type { RowCommand } from '../../ir/write.js';
import type * as ast from '../../syntax/ast/index.js';
import { requireRelation, scannedColumns } from '../queries/from.js';
import { expandView } from '../queries/relations.js';
import type { Scope } from '../scope.js';
import { positionOf } from './columns.js';
import * as errors from './errors.js';

/** What the named relation makes of one row of the table. */
export interface Appearance {
  /** One for each of its columns. */
  values: Expr[];
  /** It shows the row only if all of these hold. */
  conditions: Expr[];
  /** Those of them that CHECK OPTION demands of a row that is written. */
  required: Expr[];
}

export interface Written {
  named: TableDefinition;
  alias?: string;
  /** The table that holds the rows. */
  table: TableDefinition;
  /** Triggers may change each row, so generated columns and checks have to wait. */
  isReviewed: boolean;
  appearanceOf(row: Column[]): Appearance;
}

export function writtenTable(table: TableDefinition, commands: RowCommand[], alias?: string): Written {
  const appearanceOf = (row: Column[]): Appearance => ({
    values: row.map((column) => ref(column)),
    conditions: [],
    required: [],
  });
  return { named: table, alias, table, isReviewed: reviewsRows(table, commands), appearanceOf };
}

function commandsOf(node: ast.Write): RowCommand[] {
  const kinds = node.kind === 'Merge' ? node.clauses.flatMap(({ action }) => action?.kind ?? []) : [node.kind];
  if (node.kind === 'Insert' && node.onConflict?.update) kinds.push('Update');
  return kinds.map((kind) => kind.toUpperCase() as RowCommand);
}

export function bindWritten(node: ast.Write, { context: { catalog } }: Scope): Written {
  return throughFamily(catalog, throughViews(node, catalog), commandsOf(node), node.table);
}

function throughViews(node: ast.Write, catalog: Catalog): Written {
  const { name, alias, at } = node.table;
  const commands = commandsOf(node);
  const isWrittenItself = (relation: TableDefinition): boolean => {
    if (!relation.view) return true;
    if (!reviewsRows(relation, node.kind === 'Insert' ? ['INSERT'] : commands)) return false;
    if (node.kind === 'Merge' && !commands.every((command) => reviewsRows(relation, [command])))
      throw errors.partlyTriggered(relation.name, at);
    return true;
  };
  const named = requireRelation(name, catalog, at);
  if (named.kind !== 'table' && !named.view) throw wrongKindOfRelation(named.name, named.kind, 'a table', at);
  if (isWrittenItself(named)) return writtenTable(named, commands, alias?.name);
  // Expanding it fails if it reads itself, so the walk down to its table ends.
  expandView(catalog, named);

  /** For each condition, outermost first. */
  const isRequired: boolean[] = [];
  let table = named;
  for (let cascaded = false; !isWrittenItself(table);) {
    for (const command of commands) catalog.setAside.checkAccess(table, command.toLowerCase() as Access, at);
    const { view, checkOption } = table;
    const own = flatten(view!.plan);
    if (!own || own.scan.table.kind === 'sequence') throw errors.viewNotWritable(table.name, at);
    cascaded ||= checkOption === 'cascaded';
    isRequired.push(...own.conditions.map(() => cascaded || checkOption === 'local'));
    table = own.scan.table;
  }
  const expanded = expandView(catalog, table.view || hasRelatives(table) ? endingAt(named, table) : named);
  const flat = flatten(expanded.plan);
  if (!flat) throw errors.viewNotWritable(named.name, at);

  const appearanceOf = (row: Column[]): Appearance => {
    const stored = new Map(flat.scan.columns.map(({ column, index }) => [column, ref(row[index])]));
    const conditions = flat.conditions.map((condition) => substitute(condition, stored));
    return {
      values: expanded.columns.map((column) => substitute(flat.computed.get(column) ?? ref(column), stored)),
      conditions,
      required: conditions.filter((_, i) => isRequired[conditions.length - 1 - i]),
    };
  };
  return { named, alias: alias?.name, table, isReviewed: reviewsRows(table, commands), appearanceOf };
}

/** A copy of a chain of views, in which `last` passes for a table and so is not expanded. */
function endingAt(relation: TableDefinition, last: TableDefinition): TableDefinition {
  if (relation === last) return { ...last, view: undefined, children: undefined, partition: undefined };
  const follow = (plan: Plan): Plan => {
    if (plan.kind === 'Scan') return { ...plan, table: endingAt(plan.table, last) };
    return plan.kind === 'Filter' || plan.kind === 'Compute' || plan.kind === 'Sort'
      ? { ...plan, input: follow(plan.input) }
      : plan;
  };
  return { ...relation, view: { ...relation.view!, plan: follow(relation.view!.plan) } };
}

/** A plan as expressions of the columns that it scans. The innermost condition is first. */
interface Flat {
  scan: Scan;
  computed: Map<Column, Expr>;
  conditions: Expr[];
}

/** Undefined unless each of the plan's rows is one row of one relation. */
function flatten(plan: Plan): Flat | undefined {
  if (plan.kind === 'Scan') return { scan: plan, computed: new Map(), conditions: [] };
  if (plan.kind !== 'Filter' && plan.kind !== 'Compute' && plan.kind !== 'Sort') return undefined;
  const flat = flatten(plan.input);
  if (!flat) return undefined;
  const { computed, conditions } = flat;
  if (plan.kind === 'Filter') conditions.push(...plan.predicates.map((predicate) => substitute(predicate, computed)));
  if (plan.kind === 'Compute')
    for (const { column, value } of plan.items) computed.set(column, substitute(value, computed));
  return flat;
}

/** The same targets, by the names that their columns have in the table. */
export function storedTargets(written: Written, targets: ast.AssignmentTarget[]): ast.AssignmentTarget[] {
  const { named, table } = written;
  if (named === table) return targets;
  const row = scannedColumns(table);
  const { values } = written.appearanceOf(row);
  return targets.map((target) => {
    const value = values[positionOf(named, target)];
    if (value.kind !== 'Column') throw errors.computedViewColumn(target.name, named.name, target.at);
    return { ...target, name: table.columns[row.indexOf(value.column)].name };
  });
}
