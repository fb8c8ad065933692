// A generated table as Arrow holds it, in several batches.
import { bool, dateDay, dictionary, float64, int32, int64, list, tableFromArrays, utf8 } from '@uwdata/flechette';
import { textOf } from './data.js';

const BATCH_ROWS = 100;

const NATIVE = {
  int: { type: int32 },
  wide: { type: int64, convert: BigInt },
  float: { type: float64 },
  bool: { type: bool },
  text: { type: () => dictionary(utf8()) },
  date: { type: dateDay, convert: (text) => new Date(text) },
  ints: { type: () => list(int32()) },
  texts: { type: () => list(utf8()) },
};
const AS_TEXT = { type: utf8, convert: textOf };

/** What Arrow has no value for goes as text: NaN in a decimal, an infinite moment, an array with bounds. */
function layoutOf(type, values) {
  const isShaped = (type === 'ints' || type === 'texts') && values.some((value) => typeof value === 'string');
  return isShaped ? AS_TEXT : (NATIVE[type] ?? AS_TEXT);
}

export function asArrow({ columns, rows }) {
  const data = {};
  const types = {};
  for (const column of columns) {
    const values = rows.map((row) => row[column.name]);
    const { type, convert = (value) => value } = layoutOf(column.type, values);
    types[column.name] = type();
    data[column.name] = values.map((value) => (value === null ? null : convert(value)));
  }
  return tableFromArrays(data, { types, maxBatchRows: BATCH_ROWS });
}
