/**
 * Computes with the digits of numerics as plain integers, where a column's facts give them all one scale.
 * Each such column gets a twin that holds its digits. Whichever of the two goes unread is pruned afterwards.
 *
 * Precondition: the ranges prove that every result is a safe integer. Anything else, NaN included, stays a numeric.
 *
 *   sum(price * (1 - discount))      =>      sum(price_digits * (100 - discount_digits)), at scale 4
 */
import { columnFor, compute, ref } from '../../../ir/build.js';
import { Column } from '../../../ir/column.js';
import { canShare } from '../../../ir/effects.js';
import type { Expr } from '../../../ir/expression.js';
import type { Aggregate, AggregateCall, Computed, Lookup, Plan, Scan, WindowCall } from '../../../ir/plan.js';
import { asColumn } from '../../../ir/predicates.js';
import { rewriter } from '../../../ir/rewrite.js';
import { mapPlan, nodesOf } from '../../../ir/traverse.js';
import { int8 } from '../../../types/index.js';
import { asNumeric, asScaled, onDigits } from '../../analysis/scaled.js';
import type { Pass } from '../../rule.js';
import { pruneColumns } from '../tidy/prune-columns.js';

const hasScale = (node: Plan): boolean =>
  node.kind === 'Scan' && node.columns.some(({ facts }) => facts?.scale !== undefined);

class Scaling {
  private readonly twins = new Map<Column, { digits: Column; scale: number }>();

  expr(expr: Expr): Expr {
    if (expr.kind === 'Call') return onDigits(expr) ?? expr;
    const twin = expr.kind === 'Column' ? this.twins.get(expr.column) : undefined;
    if (!twin) return expr;
    return {
      ...asNumeric({ digits: ref(twin.digits), scale: twin.scale }),
      type: expr.type,
      modifiers: expr.modifiers,
    };
  }

  plan(node: Plan): Plan {
    switch (node.kind) {
      case 'Scan':
        return this.scan(node);
      case 'Compute': {
        const { digits, numerics } = this.split(node.items);
        return compute({ ...node, items: digits }, numerics);
      }
      case 'Aggregate':
        return this.aggregate(node);
      case 'Lookup':
        return node.indexed ? this.indexedByNumerics(node) : node;
      case 'Window':
        return this.comparingDigits({ ...node, calls: node.calls.map(overDigits) });
      case 'Sort':
      case 'Top':
      case 'Distinct':
      case 'Limit':
        return this.comparingDigits(node);
      default:
        return node;
    }
  }

  /** Numerics of one scale are equal, and ordered, as their digits are. */
  private comparingDigits(node: Plan): Plan {
    return mapPlan(node, { use: (column) => this.twins.get(column)?.digits ?? column });
  }

  /** An index is of the table's own columns. */
  private indexedByNumerics(node: Lookup): Plan {
    const keys = node.keys.map((key) => {
      const digits = asScaled(key.inner)?.digits;
      const [column] = [...this.twins].find(([, twin]) => twin.digits === (digits && asColumn(digits))) ?? [];
      return column ? { ...key, inner: ref(column) } : key;
    });
    return { ...node, keys };
  }

  private scan(node: Scan): Plan {
    const twins = node.columns.flatMap(({ column, index, facts }) => {
      if (facts?.scale === undefined) return [];
      const digits = new Column(`${column.name} digits`, int8, undefined, facts.range);
      this.twins.set(column, { digits, scale: facts.scale });
      return { column: digits, index, facts, isDigits: true };
    });
    return twins.length > 0 ? { ...node, columns: [...node.columns, ...twins] } : node;
  }

  /** The same items with digits in the place of scaled numerics, and then the items that make numerics of those. */
  private split(items: Computed[]): { digits: Computed[]; numerics: Computed[] } {
    const numerics: Computed[] = [];
    const digits = items.map((item) => {
      const scaled = item.value.kind === 'Call' && canShare(item.value) ? asScaled(item.value) : undefined;
      if (!scaled) return item;
      const column = columnFor(`${item.column.name} digits`, scaled.digits);
      this.twins.set(item.column, { digits: column, scale: scaled.scale });
      numerics.push({ column: item.column, value: asNumeric({ digits: ref(column), scale: scaled.scale }) });
      return { ...item, column, value: scaled.digits };
    });
    return { digits, numerics };
  }

  private aggregate(node: Aggregate): Plan {
    const { digits, numerics } = this.split(node.keys);
    return compute({ ...node, keys: digits, calls: node.calls.map(overDigits) }, numerics);
  }
}

function overDigits<C extends AggregateCall | WindowCall>(call: C): C {
  const { fn, args } = call;
  const scaled = fn.kind === 'aggregate' && fn.overDigits ? asScaled(args[0]) : undefined;
  if (fn.kind !== 'aggregate' || !scaled) return call;
  return {
    ...call,
    fn: { ...fn, accumulator: fn.overDigits!(scaled.scale), overDigits: undefined },
    args: [scaled.digits],
  };
}

export const computeOnDigits: Pass = {
  name: 'computeOnDigits',
  run({ plan, columns }) {
    if (!nodesOf(plan).some(hasScale)) return plan;
    const scaling = new Scaling();
    const rewritten = rewriter({ plan: (node) => scaling.plan(node), expr: (expr) => scaling.expr(expr) }).plan(plan);
    return pruneColumns.run({ plan: rewritten, columns });
  },
};
