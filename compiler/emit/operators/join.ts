import { filter } from '../../ir/build.js';
import { hasAtMostOneRow } from '../../ir/keys.js';
import type { Join, Plan } from '../../ir/plan.js';
import { outerColumnsOf } from '../../ir/references.js';
import { FALSE } from '../code/logic.js';
import { js } from '../code/quote.js';
import type { Emitter } from '../emitter/index.js';
import { Slot } from '../values/slot.js';
import { extend, nullValue, valueOf } from '../values/value.js';
import { type Consumer, neededOf, needing, produce, type Request } from './index.js';
import { withSharedConsumer } from './shared-consumer.js';

export function produceJoin(out: Emitter, node: Join, request: Request, consume: Consumer): void {
  const right = filter(node.right, node.on);
  const produceRight = node.type === 'inner' ? produce : hasAtMostOneRow(right) ? produceOptional : producePadded;
  produce(out, node.left, needing(request, [], outerColumnsOf(right)), (row) =>
    out.frames.enter(row, () => produceRight(out, right, { outer: row, needed: request.needed }, consume)),
  );
}

/** With at most one match, its values go into variables that start as NULL, and the consumer is written once. */
function produceOptional(out: Emitter, plan: Plan, request: Request, consume: Consumer): void {
  const slots = neededOf(plan, request).map((column) => ({ column, slot: new Slot(out, column.name, column.type) }));
  produce(out, plan, request, (row) => {
    for (const { column, slot } of slots) slot.set(valueOf(row, column));
  });
  consume(
    extend(
      request.outer,
      slots.map(({ column, slot }) => [column, slot.value]),
    ),
  );
}

function producePadded(out: Emitter, plan: Plan, request: Request, consume: Consumer): void {
  const columns = neededOf(plan, request);
  withSharedConsumer(out, 2, columns, request.outer, consume, (give) => {
    const matched = out.variable('matched', FALSE);
    produce(out, plan, request, (row) => {
      out.write`${matched} = true;`;
      give(row);
    });
    out.branch(js`!${matched}`, () =>
      give(
        extend(
          request.outer,
          columns.map((column) => [column, nullValue()]),
        ),
      ),
    );
  });
}
