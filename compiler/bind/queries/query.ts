import { columnFor, compute, ref, SINGLE_ROW } from '../../ir/build.js';
import type { Column } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import type { Computed, Plan, Relation } from '../../ir/plan.js';
import { columnsOf, referencesOf } from '../../ir/references.js';
import type * as ast from '../../syntax/ast/index.js';
import * as errors from '../errors.js';
import { bindList } from '../expressions/names.js';
import { inClause, type NamedValue, nestedScope, type Scope } from '../scope.js';
import { settle } from '../typing/coerce.js';
import { columnForAll, unify } from '../typing/common-type.js';
import { finishSelect, bindSelect } from './select.js';
import { bindSetOperation } from './set-operations.js';
import { bindWith } from './with.js';

/** An output is a column of the plan, or a literal that is still untyped, so that UNION or INSERT can type it. */
export interface BoundQuery {
  plan: Plan;
  outputs: NamedValue[];
}

export interface NamedRelation extends Relation {
  names: string[];
}

export function bindQuery(query: ast.Query, outer: Scope): BoundQuery {
  return bindWith(query.with, outer, (enclosing) => {
    const { body } = query;
    const scope = nestedScope(enclosing);
    if (body.kind === 'Select') return bindSelect(query, body, scope);
    const result = body.kind === 'Values' ? bindValues(body, scope) : bindSetOperation(body, scope);
    const outputs = outputsOf(result);
    for (const column of result.columns) scope.level.owned.add(column);
    scope.sources = [{ name: body.kind === 'Values' ? '*VALUES*' : undefined, fields: outputs, offersColumns: true }];
    return finishSelect(query, result.plan, outputs, scope);
  });
}

export function bindRelation(query: ast.Query, outer: Scope): NamedRelation {
  return toRelation(bindQuery(query, outer));
}

export function toRelation({ plan, outputs }: BoundQuery): NamedRelation {
  const names = outputs.map(({ name }) => name);
  return {
    ...materialize(
      plan,
      outputs.map(({ value }) => settle(value)),
      names,
    ),
    names,
  };
}

/** Two results of one value are still two columns to the query around them, which may group by just one. */
export function withDistinctColumns({ plan, columns, names }: NamedRelation): NamedRelation {
  const own = columns.map((column, i) => (columns.indexOf(column) < i ? column.copy(names[i]) : column));
  const copies = own.flatMap((column, i) => (column === columns[i] ? [] : { column, value: ref(columns[i]) }));
  return { plan: compute(plan, copies), columns: own, names };
}

export function outputsOf({ columns, names }: NamedRelation): NamedValue[] {
  return columns.map((column, i) => ({ name: names[i], value: ref(column) }));
}

/** A label for a computed key, which shows in plans and generated code. */
export function keyName(value: Expr): string {
  const [column] = referencesOf(value);
  return column ? `${column.name}_key` : 'key';
}

/** Gives each value a column of the plan, computing those that are not one already. */
export function materialize(plan: Plan, values: Expr[], names: string[] = []): Relation {
  const items: Computed[] = [];
  const columns = values.map((value, i) => {
    if (value.kind === 'Column' && columnsOf(plan).has(value.column)) return value.column;
    items.push({ column: columnFor(names[i] ?? keyName(value), value), value });
    return items.at(-1)!.column;
  });
  return { plan: compute(plan, items), columns };
}

function bindValues(node: ast.Values, scope: Scope): NamedRelation {
  const rows = node.rows.map((row) => bindList(row, inClause(scope, 'VALUES')));
  const ragged = rows.find((row) => row.length !== rows[0].length);
  if (ragged) throw errors.unequalWidths('VALUES', ragged[0]?.at);
  const names = rows[0].map((_, i) => `column${i + 1}`);
  const unified = names.map((_, i) =>
    unify(
      'VALUES',
      rows.map((row) => row[i]),
    ),
  );
  const columns = unified.map((values, i) => columnForAll(names[i], values));
  return {
    plan: valuesPlan(
      columns,
      rows.map((_, r) => unified.map(({ exprs }) => exprs[r])),
    ),
    columns,
    names,
  };
}

function valuesPlan(columns: Column[], rows: Expr[][]): Plan {
  if (rows.length > 1) return { kind: 'Values', columns, rows };
  return compute(
    SINGLE_ROW,
    columns.map((column, i) => ({ column, value: rows[0][i] })),
  );
}
