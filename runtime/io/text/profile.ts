// What the values of a column have in common, gathered one value at a time.
import { parseTimestamp } from '../../datetime/input/parse.js';
import { elementsOf } from './json.js';
import { dateType, needsOrder, numberType, orderedDate, plainDecimals, plainNumber } from './spellings.js';

export interface Profile {
  /** `unknown` before any value, and with `[]` after the element's type for an array. */
  readonly type: string;
  /** No value could change it. */
  readonly isFinal: boolean;
  /** A type whose plainest spellings would not change it. */
  readonly plainType?: string;
  /** It has numbers or dates that could be read in two ways, and nothing that tells which. */
  readonly isInDoubt: boolean;
  add(cell: string): void;
}

/** The type that holds the values of two others. */
function wider(left: string, right: string): string {
  if (left === right || right === 'unknown') return left;
  if (left === 'unknown') return right;
  for (const ladder of LADDERS) {
    const [a, b] = [ladder.indexOf(left), ladder.indexOf(right)];
    if (a >= 0 && b >= 0) return ladder[Math.max(a, b)];
  }
  if (left.endsWith('[]') && right.endsWith('[]')) return listOf([left.slice(0, -2), right.slice(0, -2)]);
  return isScalar(left) && isScalar(right) ? 'text' : 'jsonb';
}

const LADDERS = [
  ['integer', 'bigint', 'numeric'],
  ['date', 'timestamp'],
];

function isScalar(type: string): boolean {
  return type !== 'jsonb' && !type.endsWith('[]');
}

/** Whether a column of one type can take the values of another. */
export function holds(type: string, other: string): boolean {
  return wider(type, other) === type;
}

/** Only jsonb keeps a list that is nested, or whose elements are of different kinds. */
function listOf(types: string[]): string {
  const element = types.reduce(wider, 'unknown');
  const isMixed = element === 'text' && types.some((type) => type !== 'text' && type !== 'unknown');
  return isMixed || !isScalar(element) ? 'jsonb' : `${element}[]`;
}

function jsonType(cell: string, isElement = false): string {
  switch (cell[0]) {
    case '"':
      return 'text';
    case '{':
      return 'jsonb';
    case '[':
      return isElement
        ? 'jsonb'
        : listOf(elementsOf(cell).map((item) => (item === null ? 'unknown' : jsonType(item, true))));
    case 't':
    case 'f':
      return 'boolean';
    default:
      return numberType(cell);
  }
}

export class JsonProfile implements Profile {
  type = 'unknown';
  readonly isInDoubt = false;

  get isFinal(): boolean {
    return this.type === 'jsonb';
  }

  get plainType(): string {
    return this.type;
  }

  add(cell: string): void {
    if (this.type !== 'jsonb') this.type = wider(this.type, jsonType(cell));
  }
}

function isRealDate(text: string): boolean {
  try {
    parseTimestamp(text);
    return true;
  } catch {
    return false;
  }
}

/** The type of a value that can be read in only one way. */
function plainType(cell: string): string {
  const type = dateType(cell);
  if (type) return isRealDate(cell) ? type : 'text';
  if (/^(true|false)$/i.test(cell)) return 'boolean';
  if (/^(NaN|-?Infinity|-?inf)$/.test(cell)) return 'numeric';
  return /^([01]?\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d{1,9})?$/.test(cell) ? 'time' : 'text';
}

/** The first way has a decimal point and the month first; the second a decimal comma and the day first. */
export type Way = 0 | 1;

/** A leading zero marks a code, and a plus before whole digits a telephone number. Neither would survive as a number. */
function isCode(number: string): boolean {
  return number.charCodeAt(0) <= 0x30 && /^[-+]?0\d|^\+\d+$/.test(number);
}

function typeInWay(cell: string, way: Way, takesShortYears = false): string {
  const number = plainNumber(cell, way === 0 ? '.' : ',');
  if (number !== undefined) return isCode(number) ? 'text' : numberType(number);
  if (!needsOrder(cell)) return plainType(cell);
  const date = orderedDate(cell, way === 0 ? 'mdy' : 'dmy');
  if (date === undefined) return 'text';
  return plainType(takesShortYears ? date.replace(/^(\d+\/\d+)\/(\d\d)/, '20$2/$1') : date);
}

export function looksLikeValue(cell: string): boolean {
  return /\d/.test(cell) && (typeInWay(cell, 0) !== 'text' || typeInWay(cell, 1) !== 'text');
}

export function isNumberType(type: string): boolean {
  return LADDERS[0].includes(type);
}

/** A way of reading a value that someone might not expect. */
export type Remark = 'thousands' | 'exponent' | 'rounded';

/** What the options and the rest of the file say of a column's values. */
export interface Allowance {
  allows(cell: string, type: string, way: Way): boolean;
  /** With a year of two digits, a date could be in any order or be no date at all, unless the order is given. */
  takesShortYears: boolean;
  /** Nothing but custom says that a comma is not the decimal mark. */
  assumesPoint: boolean;
}

/** A CSV column, read in both ways at once until its values rule one out. */
export class CsvProfile implements Profile {
  readonly types = ['unknown', 'unknown'];
  /** With the first value of each kind. */
  readonly remarks = new Map<Remark, string>();
  private hasTwoReadings = false;

  constructor(private readonly allowance: Allowance) {}

  get isFinal(): boolean {
    return this.types[0] === 'text' && this.types[1] === 'text';
  }

  get plainType(): string | undefined {
    const [first, second] = this.types;
    return first !== 'text' && (second === 'text' || (second === first && first !== 'numeric')) ? first : undefined;
  }

  get isInDoubt(): boolean {
    return this.hasTwoReadings && this.way === undefined && !this.isFinal;
  }

  get type(): string {
    const [first, second] = this.types;
    return first === 'text' ? second : second === 'text' ? first : wider(first, second);
  }

  /** The only way in which all the values can be read, if there is just one. */
  get way(): Way | undefined {
    const [first, second] = this.types;
    return (first === 'text') === (second === 'text') ? undefined : first === 'text' ? 1 : 0;
  }

  add(cell: string): void {
    const { types } = this;
    if (cell === '' || this.isFinal) return;
    const decimals = plainDecimals(cell);
    if (decimals === 0 && !isCode(cell)) {
      const type = numberType(cell);
      types[0] = wider(types[0], type);
      types[1] = wider(types[1], type);
    } else if (decimals > 0 && types[1] === 'text' && !isCode(cell)) {
      types[0] = wider(types[0], 'numeric');
    } else if (!/[.,]/.test(cell) && !needsOrder(cell)) {
      const type = typeInWay(cell, 0);
      if (/^\d+e\d+$/i.test(cell)) this.remark('exponent', cell);
      types[0] = wider(types[0], type);
      types[1] = wider(types[1], type);
    } else {
      for (const way of [0, 1] as const) {
        const type = types[way] === 'text' ? 'text' : typeInWay(cell, way, this.allowance.takesShortYears);
        const isNeutral = !isNumberType(type) && !needsOrder(cell);
        types[way] = isNeutral || this.allowance.allows(cell, type, way) ? wider(types[way], type) : 'text';
        this.hasTwoReadings ||= !isNeutral;
      }
      if (/:\d\d\.\d{6}0*[1-9]/.test(cell)) this.remark('rounded', cell);
      if (this.allowance.assumesPoint && /^[^.]*\d,\d{3}$/.test(cell) && isNumberType(types[0]))
        this.remark('thousands', cell);
    }
  }

  private remark(kind: Remark, cell: string): void {
    if (!this.remarks.has(kind)) this.remarks.set(kind, cell);
  }
}
