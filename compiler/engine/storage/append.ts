// Copies a whole column into a builder. Each kind has a loop of its own, in which V8 sees one kind of array.
import {
  type Builder,
  DictionaryBuilder,
  Int32Builder,
  NumberBuilder,
  NumericBuilder,
} from '../../../runtime/columns/builders.js';
import { type Column, FlatColumn, NumericColumn, TextColumn } from '../../../runtime/columns/column.js';
import type { Wide } from '../../../runtime/values.js';

function appendInt32s(builder: Int32Builder, { values, nulls }: FlatColumn, length: number): void {
  for (let row = 0; row < length; row++) {
    if (nulls?.[row]) builder.pushNull();
    else builder.push(values[row] as number);
  }
}

function appendNumbers(builder: NumberBuilder, { values, nulls }: FlatColumn, length: number): void {
  for (let row = 0; row < length; row++) {
    if (nulls?.[row]) builder.pushNull();
    else builder.push(values[row] as Wide);
  }
}

function appendNumerics(builder: NumericBuilder, { digits, scales, nulls }: NumericColumn, length: number): void {
  for (let row = 0; row < length; row++) {
    if (nulls?.[row]) builder.pushNull();
    else builder.push({ digits: digits[row], scale: scales[row] });
  }
}

function appendWords(builder: DictionaryBuilder, { words, codes, nulls }: TextColumn, length: number): void {
  for (let row = 0; row < length; row++) {
    if (nulls?.[row]) builder.pushNull();
    else builder.push(words[codes[row]]);
  }
}

export function appendColumn(builder: Builder, column: Column, length: number): void {
  const isTyped = column instanceof FlatColumn && ArrayBuffer.isView(column.values);
  if (isTyped && builder instanceof Int32Builder) appendInt32s(builder, column, length);
  else if (isTyped && builder instanceof NumberBuilder) appendNumbers(builder, column, length);
  else if (column instanceof NumericColumn && builder instanceof NumericBuilder)
    appendNumerics(builder, column, length);
  else if (column instanceof TextColumn && builder instanceof DictionaryBuilder) appendWords(builder, column, length);
  else for (let row = 0; row < length; row++) builder.add(column.get(row));
}
