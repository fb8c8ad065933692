// A uuid is held as its canonical text, which orders as its bytes do.
import { malformedText, wrongJsValue } from '../../errors.js';
import { narrow } from '../../integer/wide.js';
import { isBytes } from '../../kinds.js';
import type { Wide } from '../../values.js';
import { timeBeyondUuid } from '../errors.js';
import { hexOfBytes } from './encodings.js';

const CANONICAL = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/;
const DIGITS = /^[\da-f]{4}(?:-?[\da-f]{4}){7}$/i;
export const MILLISECONDS_FROM_1582_TO_1970 = 12_219_292_800_000n;
const TICKS_PER_MILLISECOND = 4096;

export function hyphenate(hex: string): string {
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-${hex.slice(12, 16)}-${hex.slice(16, 20)}-${hex.slice(20)}`;
}

export function parseUuid(text: string): string {
  if (CANONICAL.test(text)) return text;
  const digits = text.startsWith('{') && text.endsWith('}') ? text.slice(1, -1) : text;
  if (!DIGITS.test(digits)) throw malformedText('uuid', text);
  return hyphenate(digits.replaceAll('-', '').toLowerCase());
}

export function uuidFromJs(value: unknown): string {
  if (typeof value === 'string') return parseUuid(value);
  if (isBytes(value) && value.length === 16) return hyphenate(hexOfBytes(value));
  throw wrongJsValue('uuid', value);
}

let randomDigits = '';

/** Browsers keep `crypto.randomUUID` from pages served without TLS. Digits are drawn in bulk, as each call is slow. */
export function randomUuid(): string {
  if (randomDigits === '') randomDigits = hexOfBytes(crypto.getRandomValues(new Uint8Array(2048)));
  const hex = randomDigits.slice(0, 32);
  randomDigits = randomDigits.slice(32);
  const variant = '89ab'[parseInt(hex[16], 16) & 3];
  return hyphenate(`${hex.slice(0, 12)}4${hex.slice(13, 16)}${variant}${hex.slice(17)}`);
}

let lastTime = 0;
let lastTick = 0;

/** Version 7. A counter below the milliseconds keeps the values ascending. `shift` maps a timestamptz. */
export function timeOrderedUuid(shift?: (time: Wide) => Wide): string {
  const now = Date.now();
  if (now > lastTime) [lastTime, lastTick] = [now, 0];
  else if (++lastTick === TICKS_PER_MILLISECOND) [lastTime, lastTick] = [lastTime + 1, 0];
  const time = shift ? Math.floor(Number(shift(lastTime * 1000)) / 1000) : lastTime;
  if (!(time >= 0 && time < 2 ** 48)) throw timeBeyondUuid();
  const head = `${time.toString(16).padStart(12, '0')}7${lastTick.toString(16).padStart(3, '0')}`;
  return hyphenate(head + randomUuid().slice(19).replace('-', ''));
}

export function uuidVersion(uuid: string): number | null {
  return '89ab'.includes(uuid[19]) ? parseInt(uuid[14], 16) : null;
}

/** A timestamptz, for the versions that hold a time. */
export function uuidTime(uuid: string): Wide | null {
  const version = uuidVersion(uuid);
  const [low, middle, high] = uuid.split('-');
  if (version === 7) return narrow(BigInt(`0x${low}${middle}`) * 1000n);
  if (version !== 1) return null;
  return narrow(BigInt(`0x${high.slice(1)}${middle}${low}`) / 10n - MILLISECONDS_FROM_1582_TO_1970 * 1000n);
}
