// Settles what a file leaves open: which mark is the decimal one, and whether the day or the month comes first.
import * as errors from '../errors.js';
import type { ReadOptions } from '../options.js';
import type { CsvLayout } from './csv.js';
import { type Allowance, CsvProfile, isNumberType, type Way } from './profile.js';
import { type DateOrder, type DecimalMark, needsOrder, orderedDate, plainDecimals, plainNumber } from './spellings.js';

const MARKS: DecimalMark[] = ['.', ','];
const ORDERS: DateOrder[] = ['mdy', 'dmy'];

function wayOf<T>(choices: T[], choice: T | undefined): Way | undefined {
  return choice === undefined ? undefined : (choices.indexOf(choice) as Way);
}

export class Conventions {
  private readonly profiles: CsvProfile[] = [];
  /** By column. Once a value has been read in one way, all the rest must be. */
  private readonly settled: (Way | undefined)[] = [];
  private readonly numberWay?: Way;
  private readonly dateWay?: Way;
  private readonly delimiter?: string;
  private readonly allowance: Allowance;

  /** `layout` is absent for JSON. */
  constructor({ decimal, dateOrder }: ReadOptions, layout?: CsvLayout) {
    this.delimiter = layout?.delimiter;
    const assumesPoint = decimal === undefined && (this.delimiter ?? ',') === ',';
    this.numberWay = wayOf(MARKS, assumesPoint ? '.' : decimal);
    this.dateWay = wayOf(ORDERS, dateOrder);
    // Beside 3,50 there is no telling what 1,250 is.
    const isUnclear = (cell: string): boolean =>
      assumesPoint && !!layout?.hasDecimalCommas && /^[^.,]*,\d+$/.test(cell);
    this.allowance = {
      assumesPoint,
      takesShortYears: dateOrder !== undefined,
      allows: (cell, type, way) =>
        isNumberType(type) ? way === (this.numberWay ?? way) && !isUnclear(cell) : way === (this.dateWay ?? way),
    };
  }

  profile(column: number): CsvProfile {
    return (this.profiles[column] ??= new CsvProfile(this.allowance));
  }

  /** Whether a point in this column is known to be the decimal mark. */
  hasPoints(column: number): boolean {
    return (this.numberWay ?? this.settled[column]) === 0;
  }

  /** `learn` shows a column's profile the values around this one, should there be any doubt. */
  number(text: string, column: number, learn: () => void): string {
    const known = this.numberWay ?? this.settled[column];
    const decimals = plainDecimals(text);
    if (decimals === 0 || (decimals > 0 && known === 0)) return text;
    const readings = MARKS.map((mark) => plainNumber(text, mark));
    if (readings[0] === readings[1]) return readings[0] ?? text;
    // Points are taken for thousands without evidence only where semicolons separate the fields.
    const usual = decimals > 0 && this.delimiter !== ';' ? 0 : undefined;
    const way = known ?? this.settle(column, readings, true, learn, usual);
    if (way === undefined) throw errors.ambiguousNumber(text);
    if (readings[way] === undefined) throw errors.otherDecimalMark(text, MARKS[way]);
    return readings[way];
  }

  date(text: string, column: number, learn: () => void): string {
    if (!needsOrder(text)) {
      if (/^\d{5}(\.\d+)?$/.test(text)) throw errors.serialDate(text);
      return text;
    }
    const readings = ORDERS.map((order) => orderedDate(text, order));
    if (readings[0] === readings[1]) return readings[0] ?? text;
    // No country that puts the month first writes its dates with points.
    const usual = /^\d+\./.test(text) ? 1 : undefined;
    const way = this.dateWay ?? this.settled[column] ?? this.settle(column, readings, false, learn, usual);
    if (way === undefined) throw errors.ambiguousDate(text);
    if (readings[way] === undefined) throw errors.otherDateOrder(text, ORDERS[way]);
    return readings[way];
  }

  /** By the value itself, then by its column, then by the other columns of its kind, and last by what is usual. */
  private settle(
    column: number,
    readings: unknown[],
    isNumber: boolean,
    learn: () => void,
    usual?: Way,
  ): Way | undefined {
    if (readings.includes(undefined)) return (this.settled[column] = readings[0] === undefined ? 1 : 0);
    learn();
    const others = new Set(this.profiles.filter(({ type }) => isNumberType(type) === isNumber).map(({ way }) => way));
    others.delete(undefined);
    return (this.settled[column] = this.profile(column).way ?? (others.size === 1 ? [...others][0] : usual));
  }
}
