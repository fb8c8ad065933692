// What a plan is sure to give, which makes its declared types narrower. False means only that it is not proved.
import { type Column, union } from '../ir/column.js';
import type { Expr } from '../ir/expression.js';
import { isNeverNull, notNullOf } from '../ir/nullability.js';
import type { Plan } from '../ir/plan.js';
import { provenNotNull } from '../ir/predicates.js';
import { baseOf } from '../types/index.js';

const keepsARow = (count: Expr | undefined): boolean => !count || (count.kind === 'Const' && Number(count.value) >= 1);

export function alwaysHasRow(plan: Plan): boolean {
  switch (plan.kind) {
    case 'SingleRow':
      return true;
    case 'Values':
      return plan.rows.length > 0;
    case 'Aggregate':
      return plan.keys.length === 0 || alwaysHasRow(plan.input);
    case 'Join':
      return alwaysHasRow(plan.left) && (plan.type !== 'inner' || (plan.on.length === 0 && alwaysHasRow(plan.right)));
    case 'Union':
      return plan.inputs.some((input) => alwaysHasRow(input.plan));
    case 'Limit':
      return !plan.offset && keepsARow(plan.count) && alwaysHasRow(plan.input);
    case 'Top':
      return keepsARow(plan.count) && alwaysHasRow(plan.input);
    case 'Compute':
    case 'Distinct':
    case 'Fence':
    case 'Sort':
    case 'Window':
    case 'With':
      return alwaysHasRow(plan.input);
    default:
      return false;
  }
}

function givesNoNullElements(expr: Expr, input: Plan): boolean {
  switch (expr.kind) {
    case 'Column':
      return hasNoNullElements(input, expr.column);
    case 'Coalesce':
      return expr.args.every((arg) => givesNoNullElements(arg, input));
    case 'Const':
      return Array.isArray(expr.value) && expr.value.length === 0;
    default:
      return false;
  }
}

/** Whether a column of arrays comes from `array_agg` of values that are never NULL. */
export function hasNoNullElements(plan: Plan, column: Column): boolean {
  switch (plan.kind) {
    case 'Aggregate': {
      const call = plan.calls.find((candidate) => candidate.column === column);
      if (call?.fn.name !== 'array_agg' || 'routine' in call.fn || baseOf(call.args[0].type).element) return false;
      return isNeverNull(call.args[0], union(notNullOf(plan.input), call.filter ? provenNotNull(call.filter) : []));
    }
    case 'Compute': {
      const item = plan.items.find((candidate) => candidate.column === column);
      return item ? givesNoNullElements(item.value, plan.input) : hasNoNullElements(plan.input, column);
    }
    case 'Join':
      return hasNoNullElements(plan.left, column) || hasNoNullElements(plan.right, column);
    default:
      return 'input' in plan && hasNoNullElements(plan.input, column);
  }
}
