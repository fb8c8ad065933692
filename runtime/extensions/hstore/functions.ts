import { withShape } from '../../array/shape.js';
import { SqlError } from '../../errors.js';
import type { Datum, SqlArray, SqlRecord } from '../../values.js';
import { type Hstore, hstoreItems, hstorePosition, hstoreValue, makeHstore, type Text } from './value.js';

type Texts = SqlArray<string>;

function misshapen(problem: string): SqlError {
  return new SqlError('2202E', `an hstore is made from ${problem}`);
}

export function hstoreOfItems(items: Texts): Hstore {
  const lengths = items.shape?.lengths ?? [];
  if (lengths.length > 2 || (lengths.length === 2 && lengths[1] !== 2) || items.length % 2 !== 0)
    throw misshapen('an array of an even length, or of two columns');
  return makeHstore(
    items.filter((_, i) => i % 2 === 0),
    items.filter((_, i) => i % 2 === 1),
  );
}

export function hstoreOfArrays(keys: Texts, values: Texts | null): Hstore {
  const arrays = values ? [keys, values] : [keys];
  const isLike = ({ length, shape }: Texts): boolean =>
    length === keys.length && (shape?.lengths.length ?? 1) === 1 && shape?.lowers[0] === keys.shape?.lowers[0];
  if (!arrays.every(isLike)) throw misshapen('arrays of one dimension and the same bounds');
  return makeHstore(keys, values ?? []);
}

export function hstoreMatrix(map: Hstore): Texts {
  const { length } = map.keys;
  return length === 0 ? [] : withShape(hstoreItems(map), [length, 2], [1, 1]);
}

/** The result has the shape of `keys`. */
export function hstoreValues(map: Hstore, keys: Texts): Texts {
  const values = keys.map((key) => hstoreValue(map, key));
  return keys.shape ? withShape(values, keys.shape.lengths, keys.shape.lowers) : values;
}

function filterHstore({ keys, values }: Hstore, keep: (key: string, value: Text) => boolean): Hstore {
  const kept = keys.map((key, i) => keep(key, values[i]));
  return { keys: keys.filter((_, i) => kept[i]), values: values.filter((_, i) => kept[i]) };
}

/** Keeps the listed keys, or all the others. */
export function selectHstoreKeys(map: Hstore, keys: Texts, keepListed: boolean): Hstore {
  const listed = new Set(keys);
  return filterHstore(map, (key) => listed.has(key) === keepListed);
}

function hasPair(map: Hstore, key: string, value: Text): boolean {
  const position = hstorePosition(map, key);
  return position >= 0 && map.values[position] === value;
}

export function subtractHstores(left: Hstore, right: Hstore): Hstore {
  return filterHstore(left, (key, value) => !hasPair(right, key, value));
}

export function hstoreContains(outer: Hstore, { keys, values }: Hstore): boolean {
  return keys.every((key, i) => hasPair(outer, key, values[i]));
}

export function concatHstores(left: Hstore, right: Hstore): Hstore {
  return makeHstore(right.keys.concat(left.keys), right.values.concat(left.values));
}

export function hstoreOfRecord(
  record: SqlRecord | null,
  names: string[],
  formats: ((value: Datum) => string)[],
): Hstore {
  return makeHstore(names, record?.map((value, i) => (value === null ? null : formats[i](value))) ?? []);
}

export function populateFromHstore(
  record: SqlRecord | null,
  map: Hstore | null,
  names: string[],
  parsers: ((text: string) => Datum)[],
): SqlRecord | null {
  if (map === null) return record;
  return names.map((name, i) => {
    const position = hstorePosition(map, name);
    if (position < 0) return record?.[i] ?? null;
    const text = map.values[position];
    return text === null ? null : parsers[i](text);
  });
}
