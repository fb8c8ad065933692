/**
 * Makes `a[i] := x` and `a := a || x` change the array itself, so that filling one in a loop is not quadratic. The
 * outermost array or object of a jsonb is treated alike.
 *
 * Values are shared and never changed, so this is safe only while nothing but the variable holds its array. A second
 * variable says so: it is set by such an assignment, whose result is always the variable's alone, and cleared before
 * any step that could pass the array on.
 */
import { baseOf, bool } from '../../types/index.js';
import { FALSE, ref, TRUE } from '../../ir/build.js';
import { Column } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import { allSteps, assign, declare, mapStep, routinePartsOf, type Step } from '../../ir/program.js';
import { outerColumnsOf, referencesOf } from '../../ir/references.js';

const isVariable = (expr: Expr, variable: Column): boolean => expr.kind === 'Column' && expr.column === variable;

/** Whether evaluating `expr` could leave the array somewhere else. `changed` is the call that is known to take it. */
function passesOn(expr: Expr, variable: Column, changed?: Expr): boolean {
  if (!referencesOf(expr).has(variable)) return false;
  if (expr.kind === 'Column' || expr.kind === 'Subquery') return true;
  const isBuiltIn = expr.kind === 'Call' && !expr.fn.external && !routinePartsOf(expr.fn).programs;
  const givesScalar = !['array', 'object'].includes(baseOf(expr.type).layout);
  const onlyReads =
    (isBuiltIn && (givesScalar || expr.fn.givesPart)) || ['Subscript', 'IsNull', 'AnyElement'].includes(expr.kind);
  return expr.args.some((arg, i) =>
    isVariable(arg, variable) && (onlyReads || (expr === changed && i === 0))
      ? false
      : passesOn(arg, variable, changed),
  );
}

/** The call that gives an assignment its value, if it could change the variable's array instead. */
function changeIn(step: Step): Extract<Expr, { kind: 'Call' }> | undefined {
  if (step.kind !== 'Assign' || step.declares) return undefined;
  let { value } = step;
  while (value.kind === 'Let') value = value.args[1];
  return value.kind === 'Call' && value.fn.inPlace && isVariable(value.args[0], step.variable) ? value : undefined;
}

function replaced(value: Expr, call: Expr): Expr {
  return value.kind === 'Let' ? { ...value, args: [value.args[0], replaced(value.args[1], call)] } : call;
}

function own(steps: Step[], variable: Column, isOwned: Column): Step[] {
  return steps.flatMap((original): Step[] => {
    const step = mapStep(original, { steps: (inner) => own(inner, variable, isOwned) });
    const isAssigned = step.kind === 'Assign' && step.variable === variable;
    const change = isAssigned ? changeIn(step) : undefined;
    let isShared = isAssigned && !change;
    mapStep(step, {
      expr(expr) {
        isShared ||= passesOn(expr, variable, change);
        return expr;
      },
      rows(rows) {
        isShared ||= outerColumnsOf(rows.plan).has(variable);
        return rows;
      },
    });
    const before = isShared ? [assign(isOwned, FALSE)] : [];
    if (!change || step.kind !== 'Assign') return [...before, step];
    const fn = { ...change.fn, code: change.fn.inPlace!, inPlace: undefined, volatility: 'volatile' as const };
    const value = replaced(step.value, { ...change, fn, args: [...change.args, ref(isOwned)] });
    return [...before, { ...step, value }, assign(isOwned, TRUE)];
  });
}

export function ownArrays(steps: Step[]): Step[] {
  const variables = allSteps(steps).flatMap((step) => (step.kind === 'Assign' && changeIn(step) ? step.variable : []));
  return [...new Set(variables)].reduce((body, variable) => {
    const isOwned = new Column(`owns ${variable.name}`, bool);
    return [declare(isOwned, FALSE), ...own(body, variable, isOwned)];
  }, steps);
}
