// A column that was read by its type alone may still not suit modifiers such as those of varchar(3) or numeric(5, 2).
import { type ArrayBuilder, TextBuilder } from '../columns/builders.js';
import { ArrayColumn, type Column, NumericColumn, TextColumn } from '../columns/column.js';
import type { DataType } from '../columns/data-type.js';
import type { ColumnSpec } from '../columns/spec.js';
import { Numeric } from '../numeric/value.js';
import type { Datum } from '../values.js';
import { isSqlError } from './errors.js';

const UNMODIFIED = ['smallint', 'integer', 'bigint', 'real', 'double precision', 'boolean', 'date'];

/** What holds for the largest value of a scale holds for the others. */
function numericsFit({ digits, scales, nulls }: NumericColumn, length: number, { fromJs }: ColumnSpec): boolean {
  const largest: number[] = [];
  for (let row = 0; row < length; row++) {
    const value = digits[row];
    if (typeof value !== 'number') return false;
    if (!nulls?.[row]) largest[scales[row]] = Math.max(largest[scales[row]] ?? 1, Math.abs(value));
  }
  const isKept = (value: number, scale: number): boolean => {
    const fitted = fromJs(`${value}e-${scale}`);
    return fitted instanceof Numeric && fitted.digits === value && fitted.scale === scale;
  };
  return largest.every((value, scale) => isKept(value, scale) && isKept(1, scale));
}

function fittedText(column: TextColumn, length: number, spec: ColumnSpec): Column | undefined {
  const { words, codes, nulls } = column;
  if (!(spec.builder() instanceof TextBuilder)) return undefined;
  const fitted = new Array<string | null>(words.length).fill(null);
  let isSame = true;
  for (let row = 0; row < length; row++) {
    const code = codes[row];
    if (nulls?.[row] || fitted[code] !== null) continue;
    if ((fitted[code] = spec.fromJs(words[code]) as string) !== words[code]) isSame = false;
  }
  return isSame ? column : new TextColumn(fitted, codes, nulls, null);
}

function itemsFit(
  { items, offsets }: ArrayColumn,
  length: number,
  { name, holds, builder, fromJs }: ColumnSpec,
): boolean {
  const itemSpec: ColumnSpec = {
    name,
    holds: (holds as { element: DataType }).element,
    builder: () => (builder() as ArrayBuilder).items,
    fromJs: (item) => (fromJs([item]) as Datum[])[0],
  };
  return fitted(items, offsets[length], itemSpec) === items;
}

/** Undefined where the values must be converted one by one, which also finds the row of any that is wrong. */
export function fitted(column: Column, length: number, spec: ColumnSpec): Column | undefined {
  const { type, holds } = spec;
  if (type !== undefined || UNMODIFIED.includes(holds as string)) return column;
  try {
    if (column instanceof ArrayColumn) return itemsFit(column, length, spec) ? column : undefined;
    if (column instanceof NumericColumn) return numericsFit(column, length, spec) ? column : undefined;
    if (column instanceof TextColumn) return fittedText(column, length, spec);
    if (typeof holds !== 'string' || !holds.startsWith('timestamp')) return undefined;
    return spec.fromJs('1970-01-01 00:00:00.000001Z') === 1 ? column : undefined;
  } catch (error) {
    if (isSqlError(error)) return undefined;
    throw error;
  }
}
