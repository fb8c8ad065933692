// The binary forms of values in PostgreSQL's protocol, where they are more than an integer or a text.
import type { Interval } from './datetime/interval/value.js';
import type { Inet } from './network/address.js';
import { formatNumeric } from './numeric/text.js';
import type { Numeric } from './numeric/value.js';
import { concatBytes, integerToBytes } from './text/binary/bytea.js';
import type { Wide } from './values.js';

/** Dates and timestamps are sent as counts since 2000. */
const DAYS_TO_2000 = 10_957n;

export function sendFloat(value: number, size: 4 | 8): Uint8Array {
  const view = new DataView(new ArrayBuffer(size));
  if (size === 4) view.setFloat32(0, value);
  else view.setFloat64(0, value);
  return new Uint8Array(view.buffer);
}

/** The infinities are the least and the greatest integer of that size. */
function sendCount(count: Wide, size: number, zero = 0n): Uint8Array {
  const limit = 1n << BigInt(8 * size - 1);
  return integerToBytes(count === Infinity ? limit - 1n : count === -Infinity ? -limit : BigInt(count) - zero, size);
}

export function sendDate(date: number): Uint8Array {
  return sendCount(date, 4, DAYS_TO_2000);
}

export function sendTimestamp(timestamp: Wide): Uint8Array {
  return sendCount(timestamp, 8, DAYS_TO_2000 * 86_400_000_000n);
}

export function sendInterval({ months, days, microseconds }: Interval): Uint8Array {
  const [time, wholeDays] = Number.isFinite(months) ? [microseconds, days] : [months, months];
  return concatBytes([sendCount(time, 8), sendCount(wholeDays, 4), sendCount(months, 4)]);
}

/** The sign and the scale of each value that has no digits. */
const SPECIAL_NUMERICS: Record<string, number[] | undefined> = {
  NaN: [0xc000, 0],
  Infinity: [0xd000, 32],
  '-Infinity': [0xf000, 32],
};

/** A count of digits to base 10,000, the first one's power, a sign, a scale, and the digits. */
function numericWords(text: string): number[] {
  const special = SPECIAL_NUMERICS[text];
  if (special) return [0, 0, ...special];
  const [whole, fraction = ''] = text.replace('-', '').split('.');
  const wholeCount = Math.ceil(whole.length / 4);
  const padded = whole.padStart(4 * wholeCount, '0') + fraction.padEnd(4 * Math.ceil(fraction.length / 4), '0');
  const all = padded.match(/.{4}/g)!.map(Number);
  const first = all.findIndex(Boolean);
  if (first < 0) return [0, 0, 0, fraction.length];
  const digits = all.slice(first, all.findLastIndex(Boolean) + 1);
  return [digits.length, wholeCount - 1 - first, text[0] === '-' ? 0x4000 : 0, fraction.length, ...digits];
}

export function sendNumeric(value: Numeric): Uint8Array {
  return concatBytes(numericWords(formatNumeric(value)).map((word) => integerToBytes(word, 2)));
}

export function sendBits(bits: string): Uint8Array {
  const bytes = Uint8Array.from(bits.match(/.{1,8}/g) ?? [], (byte) => parseInt(byte.padEnd(8, '0'), 2));
  return concatBytes([integerToBytes(bits.length, 4), bytes]);
}

export function sendInet({ size, address, prefix }: Inet, isCidr: boolean): Uint8Array {
  const header = Uint8Array.of(size === 32 ? 2 : 3, prefix, Number(isCidr), size / 8);
  const halves =
    size === 32 ? [integerToBytes(address, 4)] : [integerToBytes(address >> 64n, 8), integerToBytes(address, 8)];
  return concatBytes([header, ...halves]);
}
