// The optimiser's driver and its checker, given rules that are made to be faulty.
import { expect } from 'chai';
import { compute, constant, filter, ref, SINGLE_ROW } from '../dist/compiler/ir/build.js';
import { Column } from '../dist/compiler/ir/column.js';
import { planChecker } from '../dist/compiler/optimize/check.js';
import { applyUntilStable } from '../dist/compiler/optimize/driver.js';
import { rule } from '../dist/compiler/optimize/rule.js';
import { bool, int4 } from '../dist/compiler/types/index.js';

const [a, b] = ['a', 'b'].map((name) => new Column(name, bool));
const row = compute(
  SINGLE_ROW,
  [a, b].map((column) => ({ column, value: constant(true, bool) })),
);
const plan = filter(row, [ref(a), ref(b)]);

function reasonToStop(faulty) {
  const reasons = [];
  applyUntilStable(plan, [faulty], { rewritten() {}, stopped: (reason) => reasons.push(reason) });
  return reasons.join();
}

describe("the optimiser's driver", () => {
  it('notices a plan that repeats', () => {
    const swap = rule('swap', 'Filter', (node) => ({ ...node, predicates: node.predicates.toReversed() }));
    expect(reasonToStop(swap)).to.equal('a Filter came back to an earlier form');
  });

  it('stops a rule that always makes something new', () => {
    let count = 0;
    const counting = rule('counting', 'Filter', (node) => ({ ...node, predicates: [constant(count++, int4)] }));
    expect(reasonToStop(counting)).to.match(/^counting still fired after/);
  });
});

describe('the checker of plans', () => {
  const check = (after, before = plan) => expect(() => planChecker.rewritten('faulty', before, after));

  it('finds a column that is out of scope', () => check(filter(SINGLE_ROW, [ref(a)])).to.throw('reads a out of scope'));

  it('finds a column that is lost', () => check(SINGLE_ROW).to.throw('loses a, b'));

  it('finds a window whose rows are no longer sorted', () => {
    const values = { kind: 'Values', columns: [a], rows: [[constant(true, bool)], [constant(false, bool)]] };
    const order = [{ column: a, descending: false, nullsFirst: false }];
    const over = (input) => ({ kind: 'Window', input, partition: [], order, calls: [] });
    check(over(values), over({ kind: 'Sort', input: values, keys: order })).to.throw('without the order');
  });
});
