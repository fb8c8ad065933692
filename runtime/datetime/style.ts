// The setting DateStyle. A session hands it to the functions that read and show dates, so a module has none of this.
import { invalidArgument } from '../errors.js';
import type { Wide } from '../values.js';
import { calendarDate, weekday } from './calendar.js';
import { formatOffset, padNumber, twoDigits } from './digits.js';
import { DAY_NAMES, MONTH_NAMES } from './names.js';
import { formatTime, withEra } from './output.js';
import { dateOfTimestamp, isInfinite, timeOfDay, wholeSeconds } from './timestamp.js';
import { sessionZone } from './zone.js';
import { wallClock } from './zones/conversion.js';

type Output = 'ISO' | 'SQL' | 'Postgres' | 'German';
type Order = 'MDY' | 'DMY' | 'YMD';

const OUTPUTS: [Output, RegExp][] = [
  ['ISO', /^iso$/],
  ['SQL', /^sql$/],
  ['Postgres', /^postgres/],
  ['German', /^german$/],
];
const ORDERS: [Order, RegExp][] = [
  ['MDY', /^(mdy|us|noneuro.*)$/],
  ['DMY', /^(dmy|euro.*)$/],
  ['YMD', /^ymd$/],
];

function mentioned<T>(choices: [T, RegExp][], words: string[]): T[] {
  return choices.filter(([, spelling]) => words.some((word) => spelling.test(word))).map(([choice]) => choice);
}

function isKnown(word: string): boolean {
  return word === '' || word === 'default' || mentioned<string>([...OUTPUTS, ...ORDERS], [word]).length > 0;
}

function shownYear(year: number): string {
  return padNumber(year > 0 ? year : 1 - year, 4);
}

/** Its methods give nothing where ISO's text serves. */
export class DateStyle {
  constructor(
    readonly output: Output = 'ISO',
    readonly order: Order = 'MDY',
  ) {}

  get isDefault(): boolean {
    return this.output === 'ISO' && this.order === 'MDY';
  }

  toString(): string {
    return `${this.output}, ${this.order}`;
  }

  /** What the setting does not mention stays as it is. */
  changedBy(setting: string): DateStyle {
    const words = setting.toLowerCase().split(/[\s,]+/);
    const [outputs, orders] = [mentioned(OUTPUTS, words), mentioned(ORDERS, words)];
    if (outputs.length > 1 || orders.length > 1 || !words.every(isKnown))
      throw invalidArgument(`DateStyle is a style and an order, such as "ISO, DMY", and cannot be "${setting}"`);
    const base = words.includes('default') ? new DateStyle() : this;
    return new DateStyle(outputs[0] ?? base.output, orders[0] ?? (outputs[0] === 'German' ? 'DMY' : base.order));
  }

  date(date: number): string | undefined {
    return this.output === 'ISO' || isInfinite(date) ? undefined : withEra(this.day(date), date);
  }

  timestamp(local: Wide, zone = ''): string | undefined {
    if (this.output === 'ISO' || isInfinite(local)) return undefined;
    const date = dateOfTimestamp(local);
    const time = formatTime(timeOfDay(local));
    if (this.output !== 'Postgres') return withEra(`${this.day(date)} ${time}${zone}`, date);
    const { year, month, day } = calendarDate(date);
    const dayOfYear = this.inOrder(MONTH_NAMES[month - 1].slice(0, 3), twoDigits(day)).join(' ');
    return withEra(`${DAY_NAMES[weekday(date)].slice(0, 3)} ${dayOfYear} ${time} ${shownYear(year)}${zone}`, date);
  }

  instant(instant: Wide): string | undefined {
    if (this.output === 'ISO' || isInfinite(instant)) return undefined;
    const [zone, seconds] = [sessionZone(), wholeSeconds(instant)];
    const name = zone.abbreviationAt(seconds) || formatOffset(zone.offsetAt(seconds));
    return this.timestamp(wallClock(instant, zone), ` ${name}`);
  }

  private inOrder(month: string, day: string): string[] {
    return this.order === 'DMY' || this.output === 'German' ? [day, month] : [month, day];
  }

  private day(date: number): string {
    const { year, month, day } = calendarDate(date);
    const separator = this.output === 'SQL' ? '/' : this.output === 'German' ? '.' : '-';
    return [...this.inOrder(twoDigits(month), twoDigits(day)), shownYear(year)].join(separator);
  }
}
