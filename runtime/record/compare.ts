import type { Compare, Datum, Key, SqlRecord } from '../values.js';

/** Inside a record or an array, NULL equals NULL and follows every value. */
export function compareNullsLast<T>(left: T | null, right: T | null, compare: Compare<T>): number {
  if (left === null) return right === null ? 0 : 1;
  return right === null ? -1 : compare(left, right);
}

/** A piece of a longer key. Text carries its length, so nothing in it can be mistaken for the next piece. */
export function keyPart(key: Key | null): string {
  return typeof key === 'string' ? `${key.length}"${key}` : `${key},`;
}

export function recordComparer(comparers: Compare[]): Compare<SqlRecord> {
  return (left, right) => {
    for (let i = 0; i < comparers.length; i++) {
      const order = compareNullsLast(left[i], right[i], comparers[i]);
      if (order !== 0) return order;
    }
    return 0;
  };
}

export function recordKeyer(keyers: ((value: Datum) => Key)[]): (record: SqlRecord) => string {
  return (record) => {
    let key = '';
    for (let i = 0; i < keyers.length; i++) {
      const value = record[i];
      key += keyPart(value === null ? null : keyers[i](value));
    }
    return key;
  };
}
