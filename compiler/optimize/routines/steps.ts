// Optimises the expressions and queries of a program, and drops the variables that nothing reads.
import { SqlError } from '../../../runtime/errors.js';
import { ref } from '../../ir/build.js';
import { type Column, union } from '../../ir/column.js';
import { canMove } from '../../ir/effects.js';
import type { Expr } from '../../ir/expression.js';
import type { Relation } from '../../ir/plan.js';
import { allSteps, mapStep, plansOf, relationOf, type Step } from '../../ir/program.js';
import { raise } from '../../ir/raise.js';
import { outerColumnsOf, referencesOf } from '../../ir/references.js';
import { firstValue } from './inline.js';
import { ownArrays } from './own-arrays.js';

/** An error that the optimiser finds, as in `1 / 0`, waits until its expression or query is reached. */
export function optimizeSteps(
  steps: Step[],
  optimize: (relation: Relation) => Relation,
  failing: (error: SqlError) => Step,
): Step[] {
  const expr = (value: Expr): Expr => {
    if (value.kind === 'Const' || value.kind === 'Column') return value;
    return attempt(
      () => {
        const { plan, columns } = optimize(relationOf(value));
        return firstValue(plan, ref(columns[0]));
      },
      (error) => raise(error, value.type),
    );
  };
  const visit = (list: Step[]): Step[] =>
    list.map((step) => attempt(() => mapStep(step, { expr, rows: optimize, steps: visit }), failing));
  return ownArrays(visit(dropUnread(steps)));
}

function attempt<T>(work: () => T, otherwise: (error: SqlError) => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof SqlError) || error.code === '57014') throw error;
    return otherwise(error);
  }
}

/** Most bodies never look at FOUND, or at the counts that are kept for it. */
function dropUnread(steps: Step[]): Step[] {
  const sources = new Map<Column, Set<Column>>();
  const read = new Set<Column>();
  for (const step of allSteps(steps)) {
    if (step.kind === 'Assign' && canMove(step.value)) {
      sources.set(step.variable, union(sources.get(step.variable) ?? [], referencesOf(step.value)));
      continue;
    }
    if (step.kind === 'Assign') read.add(step.variable);
    for (const plan of plansOf(step)) for (const column of outerColumnsOf(plan)) read.add(column);
  }
  for (const column of read) for (const source of sources.get(column) ?? []) read.add(source);

  const visit = (list: Step[]): Step[] =>
    list
      .filter((step) => step.kind !== 'Assign' || read.has(step.variable))
      .map((step) => mapStep(step, { steps: visit }));
  return visit(steps);
}
