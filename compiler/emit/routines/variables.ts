// The variables of a program, as JavaScript locals.
import { baseOf } from '../../types/index.js';
import { type Column, type ColumnSet, union } from '../../ir/column.js';
import { isNeverNull, notNullOf } from '../../ir/nullability.js';
import { allSteps, type Program } from '../../ir/program.js';
import { conditional } from '../code/logic.js';
import type { Emitter } from '../emitter/index.js';
import { boxed, fillerFor, isNumberLayout, nullable, present, type ValueCode } from '../values/value.js';

/** The columns that are never NULL: at first all are taken to be so, until an assignment shows otherwise. */
export function neverNullIn({ parameters, strict, steps }: Program): ColumnSet {
  const all = allSteps(steps);
  const assignments = all.filter((step) => step.kind === 'Assign');
  const notNull = union(
    strict ? parameters : [],
    assignments.filter(({ declares }) => declares).map(({ variable }) => variable),
    ...all.map((step) =>
      step.kind === 'Count' ? [step.counter] : step.kind === 'Each' ? notNullOf(step.rows.plan) : [],
    ),
  );
  for (let size = -1; size !== notNull.size;) {
    size = notNull.size;
    for (const { variable, value } of assignments) if (!isNeverNull(value, notNull)) notNull.delete(variable);
  }
  return notNull;
}

/** A copy that keeps its value whatever is assigned afterwards. */
export function pinned(out: Emitter, { name, type }: Pick<Column, 'name' | 'type'>, value: ValueCode): ValueCode {
  const { layout } = baseOf(type);
  if (!value.isNull) return present(out.alias(name, value.code));
  if (!isNumberLayout(layout)) return nullable(out.alias(name, boxed(value)));
  const isNull = out.alias(`${name} is null`, value.isNull);
  return { code: out.alias(name, conditional(isNull, fillerFor(layout), value.code)), isNull, cheap: true };
}
