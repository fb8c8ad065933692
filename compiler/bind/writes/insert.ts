import type { TableColumn } from '../../catalog/table.js';
import { baseOf } from '../../types/index.js';
import { constant, ref, SINGLE_ROW } from '../../ir/build.js';
import { Column } from '../../ir/column.js';
import { canShare } from '../../ir/effects.js';
import type { Expr } from '../../ir/expression.js';
import type { Plan } from '../../ir/plan.js';
import { routinePartsOf } from '../../ir/program.js';
import { someExpr } from '../../ir/traverse.js';
import { type Action, type Changes, transientTable, type Write } from '../../ir/write.js';
import type * as ast from '../../syntax/ast/index.js';
import * as bindErrors from '../errors.js';
import { bindLiteral } from '../expressions/literals.js';
import { bindQuery, materialize } from '../queries/query.js';
import { scanOf } from '../queries/relations.js';
import { Stages } from '../queries/stages.js';
import { inClause, nestedScope, type Scope } from '../scope.js';
import { assembled, byPosition, changesOf, defaultOf, type Given, repeatedTarget, reviewOf } from './columns.js';
import { bindConflict } from './conflict.js';
import * as errors from './errors.js';
import { factorCells, type ListedData } from './long-values.js';
import { bindReturning } from './returning.js';
import { bindOrDefault } from './update.js';
import { bindWritten, storedTargets, type Written } from './written.js';

/** A literal is bound only when it is used, so that a long list is never held in two forms. */
type Cell = Expr | ast.Literal | ast.Default | undefined;

/** Only a lone row may name columns of the plan. */
interface Supplied {
  plan: Plan;
  rows: Cell[][];
}

/** A column for which the statement gives values. */
interface SuppliedColumn {
  position: number;
  column: TableColumn;
  /** Converted for the column. */
  cellAt(row: number): Expr;
  kinOf(row: number): unknown;
}

/** A list up to this long often needs no code, which is quicker than any. */
const LONGEST_IN_PLAN = 100;

export function bindInsert(node: ast.Insert, scope: Scope): Write {
  const written = bindWritten(node, scope);
  const { table } = written;
  const changes = insertedRows(written, node, bindSource(node.source, scope), scope);
  const conflict = node.onConflict && bindConflict(node.onConflict, written, scope);
  const updates: Action[] = conflict?.update
    ? [{ command: 'UPDATE', assigned: conflict.update.changes.positions }]
    : [];
  return {
    command: 'INSERT',
    table,
    actions: [{ command: 'INSERT' }, ...updates],
    reviewed: reviewOf(written),
    changes,
    conflict,
    returning: bindReturning(node, written, nestedScope(scope)).returning,
  };
}

function isPlain(node: ast.Expression): node is ast.Literal | ast.Default {
  return node.kind === 'Literal' || node.kind === 'Default';
}

/** Undefined for DEFAULT. */
function valueOf(cell: Cell): Expr | undefined {
  if (cell?.kind === 'Default') return undefined;
  return cell?.kind === 'Literal' ? Object.assign(bindLiteral(cell), { at: cell.at }) : cell;
}

function bindSource(source: ast.Query | undefined, outer: Scope): Supplied {
  if (!source) return { plan: SINGLE_ROW, rows: [[]] };
  const { body } = source;
  if (body.kind !== 'Values' || source.with || source.orderBy.length > 0 || source.limit || source.offset) {
    const { plan, outputs } = bindQuery(source, outer);
    return { plan, rows: [outputs.map(({ value }) => value)] };
  }
  const scope = inClause(nestedScope(outer), { name: 'VALUES', sets: body.rows.length === 1 });
  const rows = body.rows.map((row): Cell[] => (row.every(isPlain) ? row : bindOrDefault(row, scope)));
  const ragged = rows.findIndex((row) => row.length !== rows[0].length);
  if (ragged >= 0) throw bindErrors.unequalWidths('VALUES', body.rows[ragged][0].at);
  const stages = new Stages(SINGLE_ROW, scope.level);
  stages.addSets(scope.level.sets);
  return { plan: stages.plan, rows };
}

type ColumnList = Pick<ast.Insert, 'columns' | 'overriding' | 'at'>;

function suppliedColumns(
  written: Written,
  { columns: listed, overriding, at }: ColumnList,
  rows: Cell[][],
  scope: Scope,
): SuppliedColumn[] {
  const { table } = written;
  const width = rows[0].length;
  const offered = listed ?? written.named.columns.map(({ name }) => ({ name, path: [], at }));
  const targets = storedTargets(written, listed ?? offered.slice(0, width));
  const groups = byPosition(table, [...targets.keys()], (i) => targets[i]);
  const repeated = repeatedTarget(targets);
  if (repeated) throw bindErrors.duplicateColumn(repeated.name, repeated.at);
  if (width !== targets.length) throw bindErrors.valueCountMismatch(width, offered.length, at);

  const supplied: SuppliedColumn[] = [];
  // A lone row is computed in the table's order. Each of several is computed as written, and then given its defaults.
  const isList = rows.length > 1;
  for (const [position, indexes] of isList ? [...groups].sort(([, a], [, b]) => a[0] - b[0]) : groups) {
    const column = table.columns[position];
    const empty = (): Expr => ({ ...constant(null, baseOf(column.type)), modifiers: column.modifiers });
    const given = (row: number): Given[] => indexes.map((i) => ({ target: targets[i], value: valueOf(rows[row][i]) }));
    const cellAt = (row: number): Expr => assembled(column, given(row), empty, scope);
    const [first] = indexes;
    const isWhole = targets[first].path.length === 0;
    const keepsPlace = isList && column.default && (column.identity !== 'always' || overriding);
    if (isWhole && !keepsPlace && !rows.some((row) => valueOf(row[first]))) continue;
    if (takesValue(column, overriding, targets[first].at))
      supplied.push({ position, column, cellAt, kinOf: (row) => (isWhole ? kinOf(rows[row][first]) : undefined) });
  }
  return supplied;
}

function defaultsOf({ table }: Written): Map<number, Expr> {
  return new Map(table.columns.map((column, position) => [position, defaultOf(column)]));
}

/** The value of every column, for one row. */
export function insertedRow(written: Written, list: ColumnList, row: Cell[], scope: Scope): Map<number, Expr> {
  const values = defaultsOf(written);
  for (const { position, cellAt } of suppliedColumns(written, list, [row], scope)) values.set(position, cellAt(0));
  return values;
}

/** Converts each supplied value for its column on its own, and adds the defaults of the other columns. */
export function insertedRows(written: Written, list: ColumnList, { plan, rows }: Supplied, scope: Scope): Changes {
  if (rows.length === 1) return changesOf(written, plan, insertedRow(written, list, rows[0], scope));
  const supplied = suppliedColumns(written, list, rows, scope);
  const values = defaultsOf(written);
  if (rows.length > LONGEST_IN_PLAN) {
    const changes = fromListedData(written, rows.length, supplied, values);
    if (changes) return changes;
  }
  return fromValuesPlan(written, rows.length, supplied, values);
}

function fromValuesPlan(
  written: Written,
  length: number,
  supplied: SuppliedColumn[],
  values: Map<number, Expr>,
): Changes {
  const cells = Array.from({ length }, (_, row) => supplied.map(({ cellAt }) => cellAt(row)));
  const positions = supplied.map(({ position }) => position);
  // A whole list is computed before its first row is used, so volatile defaults join it to take their turns.
  if (!cells.every((row) => row.every(canShare))) {
    for (const [position, value] of values) {
      if (positions.includes(position) || canShare(value)) continue;
      positions.push(position);
      for (const row of cells) row.push(value);
    }
  }
  const columns = positions.map((position) => {
    const { name, type, modifiers } = written.table.columns[position];
    return new Column(name, type, modifiers);
  });
  positions.forEach((position, i) => values.set(position, ref(columns[i])));
  // The branches of a union are computed one by one, so a function in one can see the rows before it.
  const takesTurns =
    length <= LONGEST_IN_PLAN && cells.some((row) => row.some((cell) => someExpr(cell, callsVolatileRoutine)));
  const plan: Plan = takesTurns
    ? { kind: 'Union', columns, inputs: cells.map((row) => materialize(SINGLE_ROW, row)) }
    : { kind: 'Values', columns, rows: cells };
  return changesOf(written, plan, values);
}

function callsVolatileRoutine(expr: Expr): boolean {
  return expr.kind === 'Call' && expr.fn.volatility === 'volatile' && routinePartsOf(expr.fn).body !== undefined;
}

/** Constants of one type are all converted in the same way. */
function kinOf(cell: Cell): unknown {
  if (!cell || cell.kind === 'Default') return 'default';
  if (cell.kind === 'Literal') return cell.form === 'integer' ? bindLiteral(cell).type : cell.form;
  return cell.kind === 'Const' && cell.value !== null && !cell.modifiers ? cell.type : undefined;
}

function fromListedData(
  written: Written,
  length: number,
  supplied: SuppliedColumn[],
  defaults: Map<number, Expr>,
): Changes | undefined {
  const values = new Map<number, Expr>();
  const data: ListedData = new Map();
  for (const { position, column, cellAt, kinOf } of supplied) {
    const value = factorCells(column.name, length, cellAt, kinOf, data);
    if (!value) return undefined;
    values.set(position, value);
  }
  for (const [position, value] of defaults) if (!values.has(position)) values.set(position, value);
  const columns = [...data.keys()];
  const input = transientTable('rows', 'values', columns);
  return { ...changesOf(written, scanOf(input, columns), values), listed: { input, length, data: [...data.values()] } };
}

/** Whether a value that the statement gives for a column is used. */
function takesValue(column: TableColumn, overriding: ast.Insert['overriding'], at: number): boolean {
  const { name, generated, identity } = column;
  if (generated || (identity === 'always' && !overriding)) throw errors.alwaysGenerated(name, !generated, at);
  return !identity || overriding !== 'user';
}
