import { narrow } from '../../integer/wide.js';
import { HOUR, MINUTE, SECOND } from '../calendar.js';
import { oversizedIntervalField } from '../errors.js';
import { splitClock, type Token, tokenize } from '../input/tokens.js';
import { type Unit, unitNamed } from '../units.js';
import { readIsoDuration } from './iso.js';
import { Tally } from './tally.js';
import { infiniteInterval, type Interval } from './value.js';

const SECOND_AND_BELOW: Unit[] = ['second', 'millisecond', 'microsecond'];

/** Reads from the end, since what a bare number counts depends on what comes after it. */
class QuantityReader {
  private readonly seen = new Set<Unit>();
  /** What the next number counts, if it may come at all. */
  private unit: Unit | undefined;
  private lacksNumber = false;

  constructor(
    private readonly tally: Tally,
    private readonly qualifier: string,
  ) {
    this.unit = unitNamed(qualifier.split(' ').at(-1) || 'second');
  }

  readAll(tokens: Token[]): void {
    const isAgo = tokens.at(-1)?.text === 'ago';
    if (isAgo) this.unit = undefined;
    for (const { kind, text } of (isAgo ? tokens.slice(0, -1) : tokens).toReversed()) {
      if (kind === 'word') this.readUnit(text);
      else if (text.includes(':')) this.readClock(text);
      else this.readNumber(text);
      this.lacksNumber = kind === 'word';
    }
    if (this.lacksNumber || this.seen.size === 0) throw this.tally.malformed();
    if (isAgo) this.tally.negate();
  }

  private claim(units: Unit[]): void {
    for (const unit of units) {
      if (this.seen.has(unit)) throw this.tally.malformed();
      this.seen.add(unit);
    }
  }

  private readUnit(word: string): void {
    this.unit = unitNamed(word);
    if (!this.unit || this.lacksNumber) throw this.tally.malformed();
  }

  private readClock(text: string): void {
    const digits = text.replace(/^[+-]/, '');
    const clock = splitClock(digits, this.qualifier === 'minute to second');
    if (!clock) throw this.tally.malformed();
    if (clock.minutes > 59 || clock.seconds > 60) {
      throw digits === text ? oversizedIntervalField(this.tally.text) : this.tally.malformed();
    }
    const withinHour = clock.minutes * MINUTE + clock.seconds * SECOND + clock.microseconds;
    const size = BigInt(clock.hours) * BigInt(HOUR) + BigInt(withinHour);
    this.tally.setMicroseconds(narrow(text[0] === '-' ? -size : size));
    this.claim(['hour', 'minute', ...SECOND_AND_BELOW]);
    this.unit = 'day';
  }

  /** `3`, `-1.5`, or years and months as `1-6`. */
  private readNumber(text: string): void {
    const match = /^([+-]?)(\d*)(?:(\.\d*)|-(-?\d+|))?$/.exec(text);
    if (!match) throw this.tally.malformed();
    const [, sign, digits, decimals = '', months] = match;
    let whole = BigInt(digits);
    if (months !== undefined) {
      if (Number(months) < 0 || Number(months) > 11) throw oversizedIntervalField(this.tally.text);
      whole = whole * 12n + BigInt(months);
      this.unit = 'month';
    }
    const { unit } = this;
    if (!unit) throw this.tally.malformed();
    const fraction = Number(`${sign}0${decimals}`);
    this.tally.add(unit, narrow(sign === '-' ? -whole : whole), fraction);
    this.claim(unit === 'second' && fraction !== 0 ? SECOND_AND_BELOW : [unit]);
    if (unit === 'hour') this.unit = 'day';
  }
}

/** A qualifier such as `day to minute` says what a last number without a unit counts. It cuts nothing off here. */
export function parseQualifiedInterval(text: string, qualifier: string): Interval {
  const tally = new Tally(text);
  if (text[0] === 'P') {
    readIsoDuration(tally);
    return tally.total();
  }
  const tokens = tokenize(text);
  if (!tokens) throw tally.malformed();
  if (tokens.length === 1 && /^[+-]?infinity$/.test(tokens[0].text)) {
    return infiniteInterval(tokens[0].text[0] === '-' ? -1 : 1);
  }
  new QuantityReader(tally, qualifier).readAll(tokens);
  return tally.total();
}

export function parseInterval(text: string): Interval {
  return parseQualifiedInterval(text, '');
}
