// What every write does with a table's columns: finding, converting, defaulting, generating and checking them.
import { isDomain } from '../../catalog/domain.js';
import type { TableColumn, TableDefinition } from '../../catalog/table.js';
import { type Field, int4, unknown } from '../../types/index.js';
import { and, choose, constant, not, ref } from '../../ir/build.js';
import type { Column } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import type { Plan } from '../../ir/plan.js';
import { referencesOf } from '../../ir/references.js';
import { renaming, substitute } from '../../ir/substitute.js';
import { type Changes, OUTSIDE_VIEW, transientTable, type Write } from '../../ir/write.js';
import type * as ast from '../../syntax/ast/index.js';
import { assignInto } from '../assignment.js';
import * as bindErrors from '../errors.js';
import { scannedColumns } from '../queries/from.js';
import { materialize } from '../queries/query.js';
import { scanOf } from '../queries/relations.js';
import type { Scope } from '../scope.js';
import { nearestName } from '../suggest.js';
import { asBase, coerceFor } from '../typing/coerce.js';
import * as errors from './errors.js';
import type { Written } from './written.js';

/** A value for a column or a part of one. Without `value`, it is DEFAULT. */
export interface Given {
  target: ast.AssignmentTarget;
  value?: Expr;
}

export function positionOf({ columns }: TableDefinition, { name, at }: { name: string; at?: number }): number {
  const position = columns.findIndex((candidate) => candidate.name === name);
  if (position >= 0) return position;
  const names = columns.map((other) => other.name);
  throw bindErrors.undefinedColumn(name, nearestName(name, names), at);
}

export function targetColumns(table: TableDefinition, names: ast.Identifier[] | undefined): TableColumn[] {
  if (!names) return table.columns;
  return names.map((identifier, i) => {
    const column = table.columns[positionOf(table, identifier)];
    const { name, at } = identifier;
    if (names.findIndex((other) => other.name === name) < i) throw bindErrors.duplicateColumn(name, at);
    return column;
  });
}

/** A target that clashes with an earlier one. Different parts of one column do not. */
export function repeatedTarget(targets: ast.AssignmentTarget[]): ast.AssignmentTarget | undefined {
  const isWhole = new Map<string, boolean>();
  return targets.find(({ name, path }) => {
    const earlier = isWhole.get(name);
    isWhole.set(name, path.length === 0);
    return earlier !== undefined && (earlier || path.length === 0);
  });
}

export function assignTo({ name, type, modifiers }: Field, value: Expr): Expr {
  return coerceFor(`column "${name}"`, value, type, modifiers);
}

export function defaultOf(column: TableColumn): Expr {
  if (column.default) return column.default;
  const { type, generated } = column;
  return isDomain(type) && !generated
    ? assignTo(column, type.default ?? constant(null, unknown))
    : constant(null, type);
}

/** The value of a column after all that is given for it. A domain is checked once, when every part is in place. */
export function assembled(column: TableColumn, given: Given[], old: () => Expr, scope: Scope): Expr {
  const [{ target: first, value: whole }] = given;
  if (first.path.length === 0) return whole ? assignTo(column, whole) : defaultOf(column);
  let result = asBase(old());
  for (const { target, value } of given) {
    if (!value) throw errors.defaultForPart(target.at);
    result = assignInto(result, target, value, scope);
  }
  return assignTo(column, result);
}

/** Groups items by the position of the column that they are for, in the table's order. */
export function byPosition<T>(table: TableDefinition, items: T[], name: (item: T) => ast.Identifier): Map<number, T[]> {
  const groups = new Map<number, T[]>();
  for (const item of items) {
    const position = positionOf(table, name(item));
    groups.set(position, [...(groups.get(position) ?? []), item]);
  }
  return new Map([...groups].sort(([a], [b]) => a - b));
}

function brokenCheck({ table: { checks }, isReviewed, appearanceOf }: Written, row: Column[]): Expr {
  const none = constant(null, int4);
  if (isReviewed) return none;
  const branches = checks.flatMap(({ columns, condition }, i) => [
    not(substitute(condition, renaming(columns, row))),
    constant(i, int4),
  ]);
  const { required } = appearanceOf(row);
  const otherwise = required.length > 0 ? choose(and(required), none, constant(OUTSIDE_VIEW, int4)) : none;
  return branches.length > 0 ? { kind: 'Case', args: [...branches, otherwise], type: int4 } : otherwise;
}

/** Adds the generated columns and the checks to some new values. `old` has the columns that keep theirs. */
export function changesOf(written: Written, input: Plan, values: Map<number, Expr>, old: Column[] = []): Changes {
  const { table } = written;
  const row = [...old];
  const positions: number[] = [];
  const put = (plan: Plan, entries: [number, Expr][]): Plan => {
    const computed = materialize(
      plan,
      entries.map(([, value]) => value),
      entries.map(([position]) => table.columns[position].name),
    );
    entries.forEach(([position], i) => (row[position] = computed.columns[i]));
    positions.push(...entries.map(([position]) => position));
    return computed.plan;
  };

  const given = put(
    input,
    [...values].filter(([position]) => !table.columns[position].generated),
  );
  const generated = table.columns.flatMap(({ generated: rule }, position): [number, Expr][] => {
    if (!rule) return [];
    const isStale = values.has(position) || positions.some((i) => referencesOf(rule.value).has(rule.columns[i]));
    const sources = rule.columns.flatMap((column, i): [Column, Expr][] => (row[i] ? [[column, ref(row[i])]] : []));
    if (!isStale) return [];
    return [
      [position, written.isReviewed ? constant(null, rule.value.type) : substitute(rule.value, new Map(sources))],
    ];
  });
  const complete = put(given, generated);
  positions.sort((a, b) => a - b);
  const { plan, columns } = materialize(complete, [brokenCheck(written, row)], ['broken check']);
  return { plan, columns: [...positions.map((position) => row[position]), ...columns], positions };
}

/** What is left to do to a row that has been through triggers. */
export function reviewOf(written: Written): Write['reviewed'] {
  const { table } = written;
  if (!written.isReviewed) return undefined;
  const row = scannedColumns(table);
  const hasRules = table.checks.length > 0 || table.columns.some(({ generated }) => generated);
  if (!hasRules && written.appearanceOf(row).required.length === 0) return {};
  const input = transientTable('rows', `reviewed ${table.name}`, row);
  const values = new Map(row.map((column, position) => [position, ref(column)]));
  return { completion: { input, changes: changesOf({ ...written, isReviewed: false }, scanOf(input, row), values) } };
}
