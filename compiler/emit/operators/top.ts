import type { Expression } from 'estree';
import type { Column } from '../../ir/column.js';
import { notNullOf } from '../../ir/nullability.js';
import type { Top } from '../../ir/plan.js';
import { js, literal } from '../code/quote.js';
import type { Emitter } from '../emitter.js';
import { emitExpr } from '../expressions/index.js';
import { comparatorOf, KeyTable, writeComparison } from '../keys.js';
import { listReader } from '../row-store.js';
import { boxed, type Value, valueOf } from '../value.js';
import { below, type Consumer, produce, type Request } from './index.js';

export function produceTop(out: Emitter, node: Top, request: Request, consume: Consumer): void {
  const { partition, keys, keepsTies } = node;
  const lists = new Map(keys.map(({ column }) => [column, out.constant(`best ${column.name}`, js`[]`)]));
  const read = (column: Column, place: Expression): Value =>
    listReader(lists.get(column)!, notNullOf(node).has(column))(place);
  const groups = new KeyTable(
    out,
    'partition',
    partition.map(({ type }) => type),
  );
  const top = out.constant(
    'top',
    js`new TopRows(${emitExpr(out, node.count, request.outer).code}, ${comparatorOf(out, keys, read)})`,
  );

  produce(out, node.input, below(node, request), (row) => {
    out.note('keep the best');
    const group = out.constant('partition', groups.add(partition.map((column) => valueOf(row, column))));
    const worst = out.constant('worst', js`${top}.worst(${group})`);
    const order = out.variable('order', js`${worst} < 0 ? -1 : 0`);
    out.branch(js`${worst} >= 0`, () =>
      out.stoppable('compare', (stop) => {
        for (const key of keys) {
          writeComparison(out, key, valueOf(row, key.column), read(key.column, worst), (decided) => {
            out.write`${order} = ${decided};`;
            stop();
          });
        }
      }),
    );
    out.branch(js`${order} < 0`, () => {
      const place = out.constant('place', js`${top}.admit(${group})`);
      for (const [column, list] of lists) out.write`${list}[${place}] = ${boxed(valueOf(row, column))};`;
      out.write`${top}.settle(${group}, ${place});`;
    });
    out.branch(js`${order} < ${literal(keepsTies ? 1 : 0)}`, () => consume(row));
  });
}
