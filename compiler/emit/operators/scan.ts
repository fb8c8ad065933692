import type { Value } from '../../../runtime/values.js';
import type { Const } from '../../ir/expression.js';
import { notNullOf } from '../../ir/nullability.js';
import type { Scan, Values } from '../../ir/plan.js';
import { NULL } from '../code/logic.js';
import { js, literal } from '../code/quote.js';
import { listCode } from '../values/constants.js';
import type { Emitter } from '../emitter/index.js';
import { emitExpr } from '../expressions/index.js';
import { listReader } from '../state/row-store.js';
import { boxed, extend } from '../values/value.js';
import type { Consumer, Request } from './index.js';

export function produceScan(out: Emitter, { table, columns }: Scan, { outer }: Request, consume: Consumer): void {
  out.tables.scan(table, ({ length, readers }) =>
    out.loops.over({ name: `scan ${table.name}`, index: 'row', to: length, overRows: true }, (row) => {
      out.loops.note(`scan ${table.name}`);
      consume(
        extend(
          outer,
          columns.map(({ column, index }) => [column, out.locals.loadOnce(readers.get(index)!(row), column.name)]),
        ),
      );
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
