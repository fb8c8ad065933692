// What loops need beyond arithmetic. Positions count from 0, and `to` is exclusive.
import { limitExceeded, SqlError } from '../errors.js';
import { currentSession } from '../session.js';
import type { SqlArray, Wide } from '../values.js';

const MOST_ROWS = 2 ** 50;

/** The first position at or after `from` that differs from `phase` by a multiple of `step`. */
export function alignTo(from: number, phase: number, step: number): number {
  return from + ((((phase - from) % step) + step) % step);
}

/** The positions of the listed ordinals that lie in a range, ascending and each once. */
export function positionsAmong(ordinals: SqlArray<Wide>, from: number, to: number): number[] {
  const positions = ordinals
    .map((ordinal) => Number(ordinal) - 1)
    .filter((position) => position >= from && position < to);
  return [...new Set(positions)].sort((a, b) => a - b);
}

/** No loop could step this far, so ordinals are typed as safe integers. A jump must not get there either. */
export function checkReach(position: number): number {
  if (position >= MOST_ROWS) throw limitExceeded(`an ordinal can be at most ${MOST_ROWS}`);
  return position;
}

export function limitCount(count: Wide | null): number {
  if (count !== null && count < 0) throw new SqlError('2201W', 'LIMIT cannot be negative');
  return count === null ? Infinity : Number(count);
}

export function offsetCount(count: Wide | null): number {
  if (count !== null && count < 0) throw new SqlError('2201X', 'OFFSET cannot be negative');
  return Number(count);
}

export function tooManyRows(): SqlError {
  return new SqlError('21000', 'a subquery that stands for one value gave more than one row');
}

const MOST_STEPS_UNTIMED = 64;
const SLOW_STEPS_MS = 4;
let stepsUntimed = 1;
let stepsLeft = 0;
let lastTime = 0;

/** Compiled into each loop only where a timeout is set. The slower the steps are, the more often it reads the clock. */
export function checkDeadline(): void {
  if (--stepsLeft <= 0) readClock();
}

function readClock(): void {
  const now = Date.now();
  const session = currentSession();
  // Every later check fails too, so a handler that catches this cannot carry on for long.
  if (now > (session.deadline ?? Infinity)) throw new SqlError('57014', 'the statement ran out of time');
  if (session.isCancelled?.()) throw new SqlError('57014', 'the statement was cancelled');
  stepsLeft = stepsUntimed = now - lastTime > SLOW_STEPS_MS ? 1 : Math.min(2 * stepsUntimed, MOST_STEPS_UNTIMED);
  lastTime = now;
}
