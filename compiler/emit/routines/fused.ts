/**
 * A set-returning program whose rows go straight to their consumer, with no list between them.
 *
 * PostgreSQL runs such a function to its end first. The result is the same if the statement has no effects, the
 * program catches no error and nothing stops the loop early. Only if both sides fail may the error reported differ.
 */
import { canShare } from '../../ir/effects.js';
import { effectsThrough } from '../../ir/reach.js';
import { baseOf } from '../../types/index.js';
import type { FunctionScan } from '../../ir/plan.js';
import { allSteps, CALL, type Program, routinePartsOf } from '../../ir/program.js';
import { js } from '../code/quote.js';
import type { Emitter } from '../emitter/index.js';
import { fieldOf } from '../expressions/collections.js';
import { emitHeld } from '../expressions/index.js';
import type { Consumer } from '../operators/index.js';
import { extend, present, type Row } from '../values/value.js';
import { fitsInPlace, writeInPlace } from './programs.js';

/** The scan's one call, if it is of a program that can be fused. */
export function fusibleProgram(out: Emitter, { calls, bounds, backward }: FunctionScan): Program | undefined {
  const program = calls.length === 1 ? routinePartsOf(calls[0].fn).programs?.[CALL] : undefined;
  if (!program || bounds.length > 0 || backward || !out.loops.runsToTheEnd || !fitsInPlace(out, program))
    return undefined;
  const kinds = allSteps(program.steps).map(({ kind }) => kind);
  const yieldsOnce = kinds.filter((kind) => kind === 'Yield').length === 1;
  return yieldsOnce && !kinds.includes('Try') && canShare(effectsThrough([out.plan])) ? program : undefined;
}

export function produceFused(out: Emitter, node: FunctionScan, program: Program, outer: Row, consume: Consumer): void {
  const [{ args, columns }] = node.calls;
  const asCaller = out.programs.rememberCaller();
  writeInPlace(
    out,
    program,
    args.map((arg) => emitHeld(out, arg, outer)),
    {
      give(parts, count) {
        const values = columns.map(({ column, index }) => {
          const listed = program.lists!.indexOf(index);
          const value = listed >= 0 ? parts[listed] : fieldOf(parts[0], index);
          return [column, out.hold(value, column.name, baseOf(column.type).layout)] as const;
        });
        asCaller(() => {
          out.loops.note(program.name);
          consume(extend(outer, [...values, [node.ordinal, present(js`${count} + 1`)]]));
        });
      },
      finish: () => {},
    },
  );
}
