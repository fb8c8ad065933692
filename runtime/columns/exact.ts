// Numbers from binary formats, as values that a type's `fromJs` reads without losing a digit.

export function decimalText(digits: bigint, scale: number): string {
  return `${digits}e${-scale}`;
}

/** `nanoseconds` count from 1970 in UTC. */
export function timestampText(nanoseconds: bigint): string {
  const excess = ((nanoseconds % 1_000_000n) + 1_000_000n) % 1_000_000n;
  const instant = new Date(Number((nanoseconds - excess) / 1_000_000n));
  const year = instant.getUTCFullYear();
  // Writers stand the largest integers in for the infinities, and those are beyond any Date.
  if (Number.isNaN(year)) return nanoseconds < 0n ? '-infinity' : 'infinity';
  const clock = `${instant.toISOString().slice(-20, -1)}${String(excess).padStart(6, '0')}`;
  return `${String(year > 0 ? year : 1 - year).padStart(4, '0')}${clock}Z${year > 0 ? '' : ' BC'}`;
}

export function timeText(nanoseconds: bigint): string {
  return timestampText(nanoseconds)
    .slice(11, -1)
    .replace(/^00(?=:)/, nanoseconds >= 86_400_000_000_000n ? '24' : '00');
}
