// Makes columns from the Arrow arrays that cannot be shared as they are, without going through each value's object.
import { type ArrowChunk, nullsOf, sharedColumn, typeOfArrow } from '../../columns/arrow.js';
import { ArrayColumn, type Column, NumericColumn } from '../../columns/column.js';
import { MOST_TEXT_BYTES, NULL_CELL, QUOTED } from '../scan/spans.js';
import type { TextReader } from '../scan/text.js';

function textOf(chunk: ArrowChunk, reader: TextReader): Column {
  const { offsets, length } = chunk;
  const nulls = nullsOf(chunk);
  const cells = new Int32Array(length * 2);
  for (let row = 0; row < length; row++) {
    cells[row * 2] = Number(offsets![row]);
    cells[row * 2 + 1] = nulls?.[row] ? NULL_CELL : ((Number(offsets![row + 1]) - cells[row * 2]) << 2) | QUOTED;
  }
  return reader.read({ bytes: chunk.values as Uint8Array, cells, first: 0, stride: 2, length });
}

/** Unless one has more digits than a double holds. */
function decimalsOf(chunk: ArrowChunk): Column | undefined {
  const { values, length, type } = chunk;
  const size = type.bitWidth! / 32;
  const words = new Int32Array(values.buffer, values.byteOffset, length * size);
  const digits = new Float64Array(length);
  for (let row = 0; row < length; row++) {
    let value = words[row * size + size - 1];
    for (let i = size - 2; i >= 0; i--) value = value * 2 ** 32 + (words[row * size + i] >>> 0);
    if (Math.abs((digits[row] = value)) > Number.MAX_SAFE_INTEGER) return undefined;
  }
  return new NumericColumn(digits, new Int32Array(length).fill(type.scale!), nullsOf(chunk));
}

/** In the chunk's own type. `text` is kept for all the chunks of a column. */
export function ownColumn(chunk: ArrowChunk, text: TextReader): Column | undefined {
  const { offsets, length, children } = chunk;
  const type = typeOfArrow(chunk.type);
  if (type === 'text' && offsets) return chunk.values.byteLength < MOST_TEXT_BYTES ? textOf(chunk, text) : undefined;
  if (type === 'numeric' && chunk.type.scale! >= 0) return decimalsOf(chunk);
  if (typeof type === 'string') return sharedColumn(chunk, type);
  if (!offsets || !('element' in type)) return undefined;
  const nulls = nullsOf(chunk);
  // A NULL list may still span items, which a loop over the offsets would visit.
  if (nulls?.some((isNull, row) => isNull && offsets[row] !== offsets[row + 1])) return undefined;
  const items = ownColumn(children[0], text);
  const starts =
    offsets instanceof Int32Array ? offsets : Int32Array.from({ length: length + 1 }, (_, row) => Number(offsets[row]));
  return items && new ArrayColumn(starts, items, nulls, null);
}
