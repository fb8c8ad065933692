import { notSupported } from '../../runtime/errors.js';
import type { TableColumn, TableDefinition } from '../catalog/table.js';
import { constant, ref, SINGLE_ROW } from '../ir/build.js';
import { Column } from '../ir/column.js';
import type { Expr } from '../ir/expression.js';
import type { Relation } from '../ir/plan.js';
import type * as ast from '../syntax/ast/index.js';
import * as errors from './errors.js';
import { bindList } from './expressions/names.js';
import { requireTable } from './queries/from.js';
import { bindQuery, type BoundQuery, materialize, valuesPlan } from './queries/query.js';
import { bindWith } from './queries/with.js';
import { inClause, type Scope } from './scope.js';
import { nearestName } from './suggest.js';
import { coerceFor } from './typing/coerce.js';

export interface BoundInsert {
  table: TableDefinition;
  /** One column for each of the table's. */
  rows: Relation;
}

export function bindInsert(node: ast.Insert, scope: Scope): BoundInsert {
  if (node.onConflict) throw notSupported('ON CONFLICT', node.onConflict.at);
  if (node.returning) throw notSupported('RETURNING', node.at);
  const nested = node.columns?.find(({ path }) => path.length > 0);
  if (nested) throw notSupported('inserting into a field or an element', nested.at);

  const table = requireTable(node.table.name, scope, node.table.at);
  const listed = targetColumns(table, node.columns);
  const targetsOf = (values: unknown[], at: number): TableColumn[] => {
    if (values.length > listed.length || (node.columns && values.length < listed.length))
      throw errors.valueCountMismatch(values.length, listed.length, at);
    return listed.slice(0, values.length);
  };
  const { plan, outputs } = bindWith(node.with, scope, (inner): BoundQuery => {
    const { source } = node;
    if (!source) return { plan: SINGLE_ROW, outputs: [] };
    const isPlainValues = !source.with && source.orderBy.length === 0 && !source.limit && !source.offset;
    return source.body.kind === 'Values' && isPlainValues
      ? bindRows(source.body, targetsOf, inner)
      : bindQuery(source, inner);
  });
  return { table, rows: completeRows(table, targetsOf(outputs, node.at), { plan, outputs }) };
}

export function targetColumns(table: TableDefinition, names: ast.Identifier[] | undefined): TableColumn[] {
  if (!names) return table.columns;
  return names.map(({ name, at }, i) => {
    const column = table.columns.find((candidate) => candidate.name === name);
    if (!column)
      throw errors.undefinedColumn(
        name,
        nearestName(
          name,
          table.columns.map((other) => other.name),
        ),
        at,
      );
    if (names.findIndex((other) => other.name === name) < i) throw errors.duplicateColumn(name, at);
    return column;
  });
}

export function assignTo({ name, type, modifiers }: TableColumn, value: Expr): Expr {
  return coerceFor(`column "${name}"`, value, type, modifiers);
}

function defaultOf(column: TableColumn): Expr {
  return column.default ?? constant(null, column.type);
}

/** Converts the given columns, and adds the defaults of the others. */
export function completeRows(table: TableDefinition, targets: TableColumn[], { plan, outputs }: BoundQuery): Relation {
  const values = table.columns.map((column) =>
    targets.includes(column) ? assignTo(column, outputs[targets.indexOf(column)].value) : defaultOf(column),
  );
  return materialize(
    plan,
    values,
    table.columns.map(({ name }) => name),
  );
}

/** Here each value is converted for its column on its own, and may be DEFAULT. */
function bindRows(
  node: ast.Values,
  targetsOf: (values: unknown[], at: number) => TableColumn[],
  outer: Scope,
): BoundQuery {
  const scope = inClause(outer, 'VALUES');
  const rows = node.rows.map((row) =>
    row.flatMap((item): (Expr | undefined)[] => (item.kind === 'Default' ? [undefined] : bindList([item], scope))),
  );
  const ragged = rows.findIndex((row) => row.length !== rows[0].length);
  if (ragged >= 0) throw errors.unequalWidths('VALUES', node.rows[ragged][0].at);

  const targets = targetsOf(rows[0], node.at);
  const columns = targets.map(({ name, type, modifiers }) => new Column(name, type, modifiers));
  const converted = rows.map((row) =>
    row.map((value, i) => (value ? assignTo(targets[i], value) : defaultOf(targets[i]))),
  );
  return {
    plan: valuesPlan(columns, converted),
    outputs: columns.map((column) => ({ name: column.name, value: ref(column) })),
  };
}
