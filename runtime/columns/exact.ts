// Numbers from binary formats, as values that a type's `fromJs` reads without losing a digit.

export function decimalText(digits: bigint, scale: number): string {
  if (scale <= 0) return String(digits * 10n ** BigInt(-scale));
  const written = String(digits < 0n ? -digits : digits).padStart(scale + 1, '0');
  return `${digits < 0n ? '-' : ''}${written.slice(0, -scale)}.${written.slice(-scale)}`;
}

/** `nanoseconds` count from 1970 in UTC. Without a zone the text is a local time, wherever it is read. */
export function timestampText(nanoseconds: bigint, hasZone = true): string {
  const excess = ((nanoseconds % 1_000_000n) + 1_000_000n) % 1_000_000n;
  const instant = new Date(Number((nanoseconds - excess) / 1_000_000n));
  const year = instant.getUTCFullYear();
  // Writers stand the largest integers in for the infinities, and those are beyond any Date.
  if (Number.isNaN(year)) return nanoseconds < 0n ? '-infinity' : 'infinity';
  const clock = `${instant.toISOString().slice(-20, -1)}${String(excess).padStart(6, '0')}`.replace(/\.?0*$/, '');
  return `${String(year > 0 ? year : 1 - year).padStart(4, '0')}${clock}${hasZone ? 'Z' : ''}${year > 0 ? '' : ' BC'}`;
}

export function dateText(days: number): string {
  return timestampText(BigInt(days) * 86_400_000_000_000n, false).replace('T00:00:00', '');
}

/** A value as JSON can hold it: NaN, the infinities and bytes become the strings that `to_jsonb` makes of them. */
export function jsonValue(value: unknown): unknown {
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
  if (value instanceof Uint8Array)
    return `\\x${Array.from(value, (byte) => byte.toString(16).padStart(2, '0')).join('')}`;
  if (Array.isArray(value)) return value.map(jsonValue);
  if (typeof value !== 'object' || value === null || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, jsonValue(member)]));
}

/** The entries of a map as an object. A key that is a list or a record is written as JSON. */
export function mapObject(entries: unknown[][]): unknown {
  const keyText = (key: unknown): string =>
    typeof key === 'object'
      ? JSON.stringify(key, (_, part) => (typeof part === 'bigint' ? String(part) : part))
      : String(key);
  return Object.fromEntries(entries.map(([key, value]) => [keyText(jsonValue(key)), jsonValue(value ?? null)]));
}

export function timeText(nanoseconds: bigint): string {
  return timestampText(nanoseconds)
    .slice(11, -1)
    .replace(/^00(?=:)/, nanoseconds >= 86_400_000_000_000n ? '24' : '00');
}
