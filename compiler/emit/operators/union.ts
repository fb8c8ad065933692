import type { Column } from '../../ir/column.js';
import type { Relation, Union } from '../../ir/plan.js';
import type { Emitter } from '../emitter/index.js';
import { extend, type Row, valueOf } from '../values/value.js';
import { type Consumer, produce, type Request } from './index.js';
import { withSharedConsumer } from './shared-consumer.js';

/** Produces a relation's rows under other columns. */
export function produceAs(
  out: Emitter,
  { plan, columns }: Relation,
  names: Column[],
  outer: Row,
  consume: Consumer,
): void {
  produce(out, plan, { outer, needed: new Set(columns) }, (row) =>
    consume(
      extend(
        row,
        names.map((name, i) => [name, valueOf(row, columns[i])]),
      ),
    ),
  );
}

export function produceUnion(out: Emitter, { inputs, columns }: Union, { outer }: Request, consume: Consumer): void {
  withSharedConsumer(out, inputs.length, columns, outer, consume, (give) => {
    for (const input of inputs) produceAs(out, input, columns, outer, give);
  });
}
