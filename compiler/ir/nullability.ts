import { type Column, type ColumnSet, union } from './column.js';
import type { Expr } from './expression.js';
import type { AggregateCall, Computed, Plan, Relation, WindowCall } from './plan.js';
import { asColumn, provenNotNull } from './predicates.js';
import { memoize } from './memoize.js';

/** Whether an expression is never NULL, given columns that are not. */
export function isNeverNull(expr: Expr, notNull: ColumnSet): boolean {
  const holds = (arg: Expr): boolean => isNeverNull(arg, notNull);
  switch (expr.kind) {
    case 'Const':
      return expr.value !== null;
    case 'Column':
      return notNull.has(expr.column);
    case 'Call':
      return expr.fn.neverNull === true && (expr.fn.strict === false || expr.args.every(holds));
    case 'And':
    case 'Or':
    case 'Not':
      return expr.args.every(holds);
    case 'IsNull':
    case 'Same':
    case 'Array':
    case 'Row':
      return true;
    case 'Coalesce':
      return expr.args.some(holds);
    case 'Case':
      return expr.args.every((arg, i) => (i % 2 === 0 && i < expr.args.length - 1) || holds(arg));
    case 'Let':
      return isNeverNull(expr.args[1], holds(expr.args[0]) ? union(notNull, [expr.column]) : notNull);
    case 'Subquery':
      return expr.form === 'exists' || expr.form === 'array';
    default:
      return false;
  }
}

function computedNotNull(items: Computed[], notNull: ColumnSet): Column[] {
  return items.filter(({ value }) => isNeverNull(value, notNull)).map(({ column }) => column);
}

function notNullInAll(columns: Column[], inputs: Relation[]): ColumnSet {
  return new Set(columns.filter((_, i) => inputs.every((input) => notNullOf(input.plan).has(input.columns[i]))));
}

function aggregateIsNeverNull({ fn, args, filter }: AggregateCall, grouped: boolean, notNull: ColumnSet): boolean {
  const seesARow = grouped && !filter && (fn.strict === false || args.every((arg) => isNeverNull(arg, notNull)));
  return fn.neverNull === true && (fn.definedWhenEmpty === true || seesARow);
}

function windowIsNeverNull({ fn }: WindowCall): boolean {
  return fn.kind === 'window' ? fn.args.length === 0 : fn.neverNull === true && fn.definedWhenEmpty === true;
}

/** The columns of a plan that are never NULL. */
export const notNullOf: (plan: Plan) => ColumnSet = memoize((plan) => {
  switch (plan.kind) {
    case 'SingleRow':
    case 'CteScan':
      return new Set();
    case 'Scan': {
      const notNull = plan.columns.filter(({ index, facts }) => plan.table.columns[index].notNull || facts?.notNull);
      return new Set(notNull.map(({ column }) => column));
    }
    case 'Values':
      return new Set(
        plan.columns.filter((_, i) => plan.rows.every((row) => row[i].kind === 'Const' && row[i].value !== null)),
      );
    case 'FunctionScan': {
      const [{ fn, columns }, padded] = plan.calls;
      const notNull = padded ? [] : columns.filter(({ facts }) => fn.neverNull || facts?.notNull);
      return union(
        [plan.ordinal],
        notNull.map(({ column }) => column),
      );
    }
    case 'Filter':
      return union(notNullOf(plan.input), plan.predicates.flatMap(provenNotNull));
    case 'Lookup': {
      const compared = plan.keys.flatMap(({ inner, outer, nullsMatch }) => (nullsMatch ? [] : [inner, outer]));
      return union(
        notNullOf(plan.input),
        compared.flatMap((side) => asColumn(side) ?? []),
      );
    }
    case 'Compute':
      return union(notNullOf(plan.input), computedNotNull(plan.items, notNullOf(plan.input)));
    case 'Join':
      if (plan.type === 'inner')
        return union(notNullOf(plan.left), notNullOf(plan.right), plan.on.flatMap(provenNotNull));
      return plan.type === 'left' ? notNullOf(plan.left) : new Set();
    case 'Aggregate': {
      const notNull = notNullOf(plan.input);
      const calls = plan.calls.filter((call) => aggregateIsNeverNull(call, plan.keys.length > 0, notNull));
      return union(
        computedNotNull(plan.keys, notNull),
        calls.map(({ column }) => column),
      );
    }
    case 'Window':
      return union(
        notNullOf(plan.input),
        plan.calls.filter(windowIsNeverNull).map(({ column }) => column),
      );
    case 'Union':
      return notNullInAll(plan.columns, plan.inputs);
    case 'Recursion':
      return notNullInAll(plan.columns, [plan.seed, plan.step]);
    default:
      return notNullOf(plan.input);
  }
});
