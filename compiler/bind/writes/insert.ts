import type { TableColumn, TableDefinition } from '../../catalog/table.js';
import { baseOf } from '../../catalog/types/index.js';
import { constant, ref, SINGLE_ROW } from '../../ir/build.js';
import { Column } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import type { Plan } from '../../ir/plan.js';
import type { Changes, Write } from '../../ir/write.js';
import type * as ast from '../../syntax/ast/index.js';
import * as bindErrors from '../errors.js';
import { bindQuery } from '../queries/query.js';
import { Stages } from '../queries/stages.js';
import { inClause, nestedScope, type Scope } from '../scope.js';
import { assembled, byPosition, changesOf, defaultOf, repeatedTarget } from './columns.js';
import { bindConflict } from './conflict.js';
import * as errors from './errors.js';
import { bindReturning } from './returning.js';
import { bindWritten } from './target.js';
import { bindOrDefault } from './update.js';

/** Rows of values, with undefined for DEFAULT. Only a lone row may name columns of the plan. */
interface Supplied {
  plan: Plan;
  rows: (Expr | undefined)[][];
}

export function bindInsert(node: ast.Insert, scope: Scope): Write {
  const written = bindWritten(node.table, scope);
  const { table } = written;
  return {
    command: 'INSERT',
    table,
    changes: insertedRows(table, node, () => bindSource(node.source, scope), scope),
    conflict: node.onConflict && bindConflict(node.onConflict, written, scope),
    returning: bindReturning(node, written, nestedScope(scope)).returning,
  };
}

function bindSource(source: ast.Query | undefined, outer: Scope): Supplied {
  if (!source) return { plan: SINGLE_ROW, rows: [[]] };
  const { body } = source;
  if (body.kind !== 'Values' || source.with || source.orderBy.length > 0 || source.limit || source.offset) {
    const { plan, outputs } = bindQuery(source, outer);
    return { plan, rows: [outputs.map(({ value }) => value)] };
  }
  const scope = inClause(nestedScope(outer), { name: 'VALUES', sets: body.rows.length === 1 });
  const rows = body.rows.map((row) => bindOrDefault(row, scope));
  const ragged = rows.findIndex((row) => row.length !== rows[0].length);
  if (ragged >= 0) throw bindErrors.unequalWidths('VALUES', body.rows[ragged][0].at);
  const stages = new Stages(SINGLE_ROW, scope.level);
  stages.addSets(scope.level.sets);
  return { plan: stages.plan, rows };
}

/** Converts each supplied value for its column on its own, and adds the defaults of the other columns. */
export function insertedRows(
  table: TableDefinition,
  { columns: named, overriding, at }: Pick<ast.Insert, 'columns' | 'overriding' | 'at'>,
  supply: () => Supplied,
  scope: Scope,
): Changes {
  const targets = named ?? table.columns.map(({ name }) => ({ name, path: [], at }));
  const groups = byPosition(table, [...targets.keys()], (i) => targets[i]);
  const repeated = repeatedTarget(targets);
  if (repeated) throw bindErrors.duplicateColumn(repeated.name, repeated.at);
  const { plan, rows } = supply();
  const width = rows[0].length;
  if (width > targets.length || (named && width < targets.length))
    throw bindErrors.valueCountMismatch(width, targets.length, at);

  const values = new Map<number, Expr>();
  const listed = new Map<Column, Expr[]>();
  table.columns.forEach((column, position) => {
    const indexes = groups.get(position)?.filter((i) => i < width) ?? [];
    const isGiven = indexes.some((i) => rows.some((row) => row[i]));
    const convert = (row: (Expr | undefined)[]): Expr =>
      assembled(
        column,
        indexes.map((i) => ({ target: targets[i], value: row[i] })),
        () => ({ ...constant(null, baseOf(column.type)), modifiers: column.modifiers }),
        scope,
      );
    const converted = indexes.length > 0 ? rows.map(convert) : [];
    if (!isGiven || !takesValue(column, overriding, targets[indexes[0]].at)) {
      values.set(position, defaultOf(column));
    } else if (rows.length === 1) {
      values.set(position, converted[0]);
    } else {
      const listing = new Column(column.name, column.type, column.modifiers);
      listed.set(listing, converted);
      values.set(position, ref(listing));
    }
  });
  if (rows.length === 1) return changesOf(table, plan, values);
  const lists = [...listed.values()];
  const transposed = rows.map((_, row) => lists.map((list) => list[row]));
  return changesOf(table, { kind: 'Values', columns: [...listed.keys()], rows: transposed }, values);
}

/** Whether a value that the statement gives for a column is used. */
function takesValue(column: TableColumn, overriding: ast.Insert['overriding'], at: number): boolean {
  const { name, generated, identity } = column;
  if (generated || (identity === 'always' && !overriding)) throw errors.alwaysGenerated(name, !generated, at);
  return !identity || overriding !== 'user';
}
