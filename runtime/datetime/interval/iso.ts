// ISO 8601 durations: `P1Y2M3DT4H5M6S`, `P0001-02-03T04:05:06` and `P00010203T040506`.
import { quotient } from '../calendar.js';
import { oversizedIntervalField } from '../errors.js';
import type { Unit } from '../units.js';
import type { Tally } from './tally.js';

interface Half {
  designators: Record<string, Unit | undefined>;
  /** The units of the forms without designators, in order. */
  units: Unit[];
  separator: string;
  packed: RegExp;
  /** What decimals on the packed form are a fraction of. */
  packedFraction: Unit;
}

const DATE_HALF: Half = {
  designators: { Y: 'year', M: 'month', W: 'week', D: 'day' },
  units: ['year', 'month', 'day'],
  separator: '-',
  packed: /^-?\d{8}(\.\d*)?$/,
  packedFraction: 'day',
};

const TIME_HALF: Half = {
  designators: { H: 'hour', M: 'minute', S: 'second' },
  units: ['hour', 'minute', 'second'],
  separator: ':',
  packed: /^-?\d{6}(\.\d*)?$/,
  packedFraction: 'microsecond',
};

const QUANTITY = /(-?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)(.?)/y;

function readPacked(text: string, half: Half, tally: Tally): void {
  const whole = Math.trunc(Number(text));
  const counts = [quotient(whole, 10_000), quotient(whole, 100) % 100, whole % 100];
  half.units.forEach((unit, i) => tally.add(unit, counts[i]));
  tally.add(half.packedFraction, 0, Number(text) - whole);
}

function readHalf(text: string, half: Half, tally: Tally): void {
  if (half.packed.test(text)) return readPacked(text, half, tally);
  let designated = 0;
  let positional = 0;
  for (QUANTITY.lastIndex = 0; QUANTITY.lastIndex < text.length;) {
    const match = QUANTITY.exec(text);
    if (!match) throw tally.malformed();
    const [, digits, mark] = match;
    const isPositional = mark === '' || mark === half.separator;
    const unit = isPositional ? half.units.at(positional++) : half.designators[mark];
    if (!isPositional) designated++;
    const value = Number(digits);
    if (Math.abs(value) > 1e15 && Number.isFinite(value)) throw oversizedIntervalField(tally.text);
    if (!unit || !Number.isFinite(value) || (designated > 0 && positional > 0)) throw tally.malformed();
    tally.add(unit, Math.trunc(value), value - Math.trunc(value));
  }
  if (text.endsWith(half.separator)) throw tally.malformed();
}

export function readIsoDuration(tally: Tally): void {
  const halves = tally.text.slice(1).split('T');
  if (tally.text === 'P' || halves.length > 2) throw tally.malformed();
  halves.forEach((text, i) => readHalf(text, i === 0 ? DATE_HALF : TIME_HALF, tally));
}
