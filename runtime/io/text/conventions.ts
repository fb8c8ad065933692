// Settles what a file leaves open: which mark is the decimal one, and whether the day or the month comes first.
import * as errors from '../errors.js';
import type { ReadOptions } from '../options.js';
import type { Cell } from './blocks.js';
import { CsvProfile, isNumberType, type Way } from './profile.js';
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

  /** `delimiter` is absent for JSON. */
  constructor(
    { decimal, dateOrder }: ReadOptions,
    private readonly delimiter?: string,
  ) {
    this.numberWay = wayOf(MARKS, decimal ?? ((delimiter ?? ',') === ',' ? '.' : undefined));
    this.dateWay = wayOf(ORDERS, dateOrder);
  }

  profile(column: number): CsvProfile {
    return (this.profiles[column] ??= new CsvProfile(
      (type, way) => way === ((isNumberType(type) ? this.numberWay : this.dateWay) ?? way),
    ));
  }

  /** Whether some of these values are dates or numbers that their columns so far do not explain. */
  isInDoubt(columns: (Cell[] | undefined)[]): boolean {
    return columns.some((cells = [], column) => {
      const { type, way } = this.profile(column);
      if (type === 'text' || way !== undefined) return false;
      return cells.some((cell) => cell && (isNumberType(type) ? /[.,]/.test(cell) : needsOrder(cell)));
    });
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
