/**
 * Writes into the plan what is true of the tables' columns today: that they hold no NULL, and how large their numbers
 * and arrays are. The checks that this makes needless are then left out of the code.
 *
 * Precondition: the engine tests the facts before each run, and compiles again if one no longer holds.
 * It comes last, so that facts never decide what is evaluated or in what order.
 *
 *   sum(abs(node - lag(node)))      =>      the same, with no test for NULL or overflow in the subtraction
 */
import { unnest } from '../../../builtins/array/sets.js';
import type { Column } from '../../../ir/column.js';
import type { Expr } from '../../../ir/expression.js';
import { type FunctionScan, type Plan, type Selected, type WindowCall, WHOLE_ELEMENT } from '../../../ir/plan.js';
import { rangeOf } from '../../../ir/range.js';
import { rewriter } from '../../../ir/rewrite.js';
import type { Facts, Statistics } from '../../../ir/statistics.js';
import { nodesOf } from '../../../ir/traverse.js';
import type { Range } from '../../../types/index.js';
import type { Pass } from '../../rule.js';

const PICKING = ['lag', 'lead', 'first_value', 'last_value', 'nth_value'];

/** Whether the call only ever gives a value of its first argument, or NULL. */
const picksValue = ({ fn, args }: WindowCall): boolean =>
  fn.kind === 'window' && PICKING.includes(fn.operation) && args.length < 3;

/** A column is always defined before it is read, so one walk carries the facts upward. */
class Assuming {
  private readonly facts = new Map<Column, Facts>();
  private readonly ranges = new Map<Column, Range | undefined>();

  constructor(private readonly statistics: Statistics) {}

  expr(expr: Expr): Expr {
    const range = expr.kind === 'Column' ? this.ranges.get(expr.column) : undefined;
    return range && expr.kind === 'Column' ? { ...expr, range } : expr;
  }

  plan(node: Plan): Plan {
    switch (node.kind) {
      case 'Scan': {
        const table = this.statistics(node.table);
        if (!table?.isSettled) return node;
        return { ...node, columns: node.columns.map((selected) => this.having(selected, table.facts(selected.index))) };
      }
      case 'FunctionScan':
        return this.functionScan(node);
      case 'Compute':
      case 'Aggregate':
        for (const { column, value } of node.kind === 'Compute' ? node.items : node.keys)
          this.ranges.set(column, rangeOf(value));
        return node;
      case 'Window':
        for (const { column, args } of node.calls.filter(picksValue)) this.ranges.set(column, rangeOf(args[0]));
        return node;
      default:
        return node;
    }
  }

  private having(selected: Selected, facts: Facts | undefined): Selected {
    if (!facts) return selected;
    this.facts.set(selected.column, facts);
    if (facts.scale === undefined) this.ranges.set(selected.column, facts.range);
    return { ...selected, facts };
  }

  private functionScan(node: FunctionScan): Plan {
    const lists = node.calls.map(({ fn, args: [array] }) =>
      fn === unnest && array.kind === 'Column' ? this.facts.get(array.column)?.lists : undefined,
    );
    if (!lists.some(Boolean)) return node;
    if (lists.every(Boolean))
      this.ranges.set(node.ordinal, { min: 1, max: Math.max(1, ...lists.map((list) => list!.longest)) });
    const calls = node.calls.map((call, i) => ({
      ...call,
      columns: call.columns.map((selected) =>
        this.having(selected, selected.index === WHOLE_ELEMENT ? lists[i]?.items : undefined),
      ),
    }));
    return { ...node, calls };
  }
}

export const assumeFacts: Pass = {
  name: 'assumeFacts',
  run({ plan }, { statistics }) {
    if (!nodesOf(plan).some((node) => node.kind === 'Scan' && statistics(node.table)?.isSettled)) return plan;
    const assuming = new Assuming(statistics);
    return rewriter({ plan: (node) => assuming.plan(node), expr: (expr) => assuming.expr(expr) }).plan(plan);
  },
};
