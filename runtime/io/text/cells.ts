// Turns a cell's text into what the column's `fromJs` takes, without losing a digit on the way.
import { type DataType, JsonText } from '../../columns/data-type.js';
import { parseJson } from '../../json/text.js';
import { isSqlError } from '../errors.js';
import { findColumn } from '../file.js';
import { detached } from '../scan/text.js';
import { elementsOf, membersOf, stringOf } from './json.js';
import { plainDecimals } from './spellings.js';

/** Null makes the value NULL. */
export type CellReader = (cell: string) => unknown;

/** Rewrites a column's numbers and dates as SQL writes them. */
export interface Speller {
  number(text: string): string;
  date(text: string): string;
}

const INTEGERS = ['smallint', 'integer', 'bigint'];
const FRACTIONS = ['numeric', 'real', 'double precision'];
const STRINGS = ['text', 'character varying', 'character', 'name', '"char"'];

function isJson(type: DataType): boolean {
  return type === 'json' || type === 'jsonb';
}

/** 12.0 and 1.2e1 are whole numbers too. */
function whole(text: string): string {
  if (plainDecimals(text) === 0) return text;
  const [, sign, units, fraction = '', exponent = '0'] =
    /^(-?)(\d+)(?:\.(\d+))?(?:e([-+]?\d{1,2}))?$/i.exec(text) ?? [];
  if (units === undefined) return text;
  const point = Math.max(units.length + Number(exponent), 0);
  const digits = (units + fraction).padEnd(point, '0');
  return /[1-9]/.test(digits.slice(point)) ? text : `${sign}0${digits.slice(0, point)}`;
}

function scalarReader(type: string, speller: Speller): CellReader {
  if (INTEGERS.includes(type)) return (text) => whole(speller.number(text));
  if (FRACTIONS.includes(type)) return (text) => speller.number(text);
  return /^(date|timestamp)\b/.test(type) ? (text) => speller.date(text) : detached;
}

/** Reads the text of a JSON value. */
export function jsonReader(type: DataType, speller: Speller): CellReader {
  if (isJson(type)) return (cell) => new JsonText(detached(cell));
  if (typeof type === 'string') {
    const read = scalarReader(type, speller);
    const readBare = INTEGERS.includes(type) ? whole : FRACTIONS.includes(type) ? String : read;
    return (cell) => (cell[0] === '"' ? read(stringOf(cell)) : readBare(cell));
  }
  const otherwise = (cell: string): unknown => (cell[0] === '"' ? stringOf(cell) : JSON.parse(cell));
  if ('element' in type) {
    const readElement = jsonReader(type.element, speller);
    const nests = typeof type.element === 'string' && !isJson(type.element);
    const readList = (cell: string): unknown[] =>
      elementsOf(cell).map((item) =>
        item === null ? null : nests && item[0] === '[' ? readList(item) : readElement(item),
      );
    return (cell) => (cell[0] === '[' ? readList(cell) : otherwise(cell));
  }
  const readers = type.fields.map((field) => jsonReader(field.type, speller));
  return (cell) => {
    if (cell[0] !== '{') return otherwise(cell);
    const members = membersOf(cell);
    const memberNamed = (name: string): string | null | undefined =>
      members.has(name) ? members.get(name) : [...members.values()][findColumn([...members.keys()], name)];
    return Object.fromEntries(
      type.fields.map(({ name }, i) => {
        const member = memberNamed(name);
        return [name, member ? readers[i](member) : null];
      }),
    );
  };
}

function isValidJson(text: string): boolean {
  try {
    parseJson(text);
    return true;
  } catch (error) {
    if (isSqlError(error)) return false;
    throw error;
  }
}

/** Reads a CSV field. An array or a record may be written as PostgreSQL writes it, or as JSON. */
export function csvReader(type: DataType, speller: Speller): CellReader {
  if (typeof type === 'string' && STRINGS.includes(type)) return detached;
  let read: CellReader;
  if (isJson(type)) read = (cell) => new JsonText(parseJson(detached(cell)));
  else if (typeof type === 'string') read = scalarReader(type, speller);
  else {
    const [opener, readJson] = ['element' in type ? '[' : '{', jsonReader(type, speller)];
    read = (cell) => (cell[0] === opener && isValidJson(cell) ? readJson(cell) : detached(cell));
  }
  return (cell) => (cell === '' ? null : read(cell));
}
