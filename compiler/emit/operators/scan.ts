import type { Expression } from 'estree';
import type { Value } from '../../../runtime/values.js';
import type { Const } from '../../ir/expression.js';
import { notNullOf } from '../../ir/nullability.js';
import type { Scan, Selected, Values } from '../../ir/plan.js';
import type { Facts } from '../../ir/statistics.js';
import { NULL } from '../code/logic.js';
import { id, js, literal } from '../code/quote.js';
import type { OpenTable } from '../inputs/tables.js';
import { listCode } from '../values/constants.js';
import type { Emitter } from '../emitter/index.js';
import { emitExpr } from '../expressions/index.js';
import { listReader } from '../state/row-store.js';
import { boxed, extend, type Row, type ValueCode } from '../values/value.js';
import type { Consumer, Request } from './index.js';

/** The value without the tests that the facts make needless. */
function assuming(facts: Facts | undefined, value: ValueCode): ValueCode {
  if (!facts) return value;
  const { view } = value;
  const { notNull, lists } = facts;
  const known = notNull ? { ...value, isNull: undefined } : value;
  if (!view || !lists) return known;
  const item = (position: Expression): ValueCode => assuming(lists.items, view.item(position));
  return { ...known, view: { ...view, shape: id('undefined'), line: { lower: literal(1), length: view.count }, item } };
}

export function readSelected({ readers }: OpenTable, { index, facts, isDigits }: Selected, row: Expression): ValueCode {
  const value = assuming(facts, readers.get(index)!(row));
  return isDigits ? { code: value.digits!, load: value.digits, isNull: value.isNull, cheap: true } : value;
}

export function rowOfTable(out: Emitter, { columns }: Scan, table: OpenTable, row: Expression, outer: Row): Row {
  return extend(
    outer,
    columns.map((selected) => [
      selected.column,
      out.locals.loadOnce(readSelected(table, selected, row), selected.column.name),
    ]),
  );
}

export function produceScan(out: Emitter, node: Scan, { outer }: Request, consume: Consumer): void {
  const { name } = node.table;
  out.tables.scan(node.table, (table) =>
    out.loops.over({ name: `scan ${name}`, index: 'row', to: table.length, overRows: true }, (row) => {
      out.loops.note(`scan ${name}`);
      consume(rowOfTable(out, node, table, row, outer));
    }),
  );
}

export function produceValues(out: Emitter, node: Values, { outer }: Request, consume: Consumer): void {
  const isConstant = node.columns.map((_, i) => node.rows.every((row) => row[i].kind === 'Const'));
  // Row by row, which is the order that volatile cells must see.
  const cells = node.rows.map((row) =>
    row.map((cell, i) => (isConstant[i] ? NULL : boxed(emitExpr(out, cell, outer)))),
  );
  const readers = node.columns.map((column, i) => {
    const constants = (): Value[] => node.rows.map((row) => (row[i] as Const).value);
    const list = isConstant[i]
      ? out.module.once(listCode(out, constants(), column.type), `${column.name} rows`)
      : js`[${cells.map((row) => row[i])}]`;
    return listReader(out.simple(`${column.name} values`, list), notNullOf(node).has(column));
  });
  out.loops.over({ name: 'scan values', index: 'row', to: literal(node.rows.length) }, (row) => {
    out.loops.note('scan values');
    consume(
      extend(
        outer,
        node.columns.map((column, i) => [column, readers[i](row)]),
      ),
    );
  });
}
