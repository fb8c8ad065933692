import type { Wide } from '../values.js';

type End = Wide | null;

/** A known end comes first, and of two known ends the earlier. */
function inOrder(first: End, second: End): [End, End] {
  return first === null || (second !== null && second < first) ? [second, first] : [first, second];
}

/** A period holds its start but not its end. The answer is NULL where it depends on an unknown end. */
export function periodsOverlap(leftFrom: End, leftTo: End, rightFrom: End, rightTo: End): boolean | null {
  const [leftStart, leftEnd] = inOrder(leftFrom, leftTo);
  const [rightStart, rightEnd] = inOrder(rightFrom, rightTo);
  if (leftStart === null || rightStart === null) return null;
  const earlierEnd = leftStart < rightStart ? leftEnd : rightEnd;
  const laterStart = leftStart < rightStart ? rightStart : leftStart;
  if (leftStart !== rightStart && earlierEnd !== null && laterStart < earlierEnd) return true;
  return leftEnd === null || rightEnd === null ? null : leftStart === rightStart;
}
