import type { Expr } from '../../ir/expression.js';
import { notNullOf } from '../../ir/nullability.js';
import type { Scan, Values } from '../../ir/plan.js';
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
  const readers = node.columns.map((column, i) => {
    const exprs: Expr[] = node.rows.map((row) => row[i]);
    const list = exprs.every((expr) => expr.kind === 'Const')
      ? out.module.once(
          listCode(
            out,
            exprs.map(({ value }) => value),
            column.type,
          ),
          `${column.name} rows`,
        )
      : js`[${exprs.map((expr) => boxed(emitExpr(out, expr, outer)))}]`;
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
