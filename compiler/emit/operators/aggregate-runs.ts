// Groups whose rows come one after another need only one state, which is given out whenever the key changes.
import { notNullOf } from '../../ir/nullability.js';
import type { Aggregate } from '../../ir/plan.js';
import { ownReferencesOf } from '../../ir/references.js';
import { AccumulatorCode } from '../state/accumulator.js';
import { FALSE, negate } from '../code/logic.js';
import { js } from '../code/quote.js';
import type { Emitter } from '../emitter/index.js';
import { emitHeld } from '../expressions/index.js';
import { HeldRow } from '../values/keys.js';
import { extend } from '../values/value.js';
import { alwaysTakesRow } from './aggregate.js';
import { type Consumer, neededOf, produce, type Request } from './index.js';
import { withSharedConsumer } from './shared-consumer.js';

export function produceRuns(out: Emitter, node: Aggregate, request: Request, consume: Consumer): void {
  const { outer } = request;
  withSharedConsumer(out, 2, neededOf(node, request), outer, consume, (give) => {
    const group = new HeldRow(
      out,
      node.keys.map(({ column }) => column),
      notNullOf(node),
    );
    const hasGroup = out.variable('has group', FALSE);
    const calls = node.calls.map((call) => {
      const code = new AccumulatorCode(out, call, alwaysTakesRow(call, node.input));
      return { column: call.column, code, state: code.declare() };
    });
    const giveGroup = (): void =>
      out.branch(hasGroup, () => {
        const results = calls.map(({ column, code, state }) => [column, code.result(state)] as const);
        give(extend(group.recall(outer), results));
      });

    produce(out, node.input, { outer, needed: ownReferencesOf(node) }, (row) => {
      out.loops.note('group runs');
      const keys = new Map(node.keys.map(({ column, value }) => [column, emitHeld(out, value, row, column.name)]));
      out.branch(js`!${hasGroup} || ${negate(group.match(keys))}`, () => {
        giveGroup();
        group.remember(keys);
        for (const { code, state } of calls) code.reset(state);
        out.write`${hasGroup} = true;`;
      });
      for (const { code, state } of calls) code.takeIn(state, row);
    });
    giveGroup();
  });
}
