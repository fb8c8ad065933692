// flechette trusts a file's lengths and offsets. These checks come first, so that a damaged file cannot hang or mislead.
import type { ArrowChunk } from '../../columns/arrow.js';
import { notSupported } from '../../errors.js';

function check(isSound: boolean, what: string): void {
  if (!isSound) throw new Error(`${what} out of range`);
}

// By the format's own numbers for its types.
const DICTIONARY = -1;
const NULL = 1;
const BOOL = 6;
const STRUCT = 13;
const FIXED_LIST = 16;
const UNREAD = [14, 22, 25, 26];
/** What a column takes no bytes for has no other limit on its length. */
const MOST_ROWS = 2 ** 27;

function bytesPerValue({ type: { typeId, bitWidth, unit = 0 }, stride, values }: ArrowChunk): number {
  const known: Record<number, number | undefined> = {
    [BOOL]: 1 / 8,
    7: bitWidth! / 8,
    11: 4 << unit,
    15: stride,
    23: 16,
    24: 16,
  };
  return known[typeId] ?? (values as Uint8Array).BYTES_PER_ELEMENT;
}

const checked = new WeakSet<ArrowChunk>();

export function checkChunk(chunk: ArrowChunk): void {
  const { type, length, nullCount, validity, offsets, values, children, dictionary } = chunk;
  if (checked.has(chunk)) return;
  if (UNREAD.includes(type.typeId)) throw notSupported("Arrow's unions, list views and run-end encoding");
  check(length >= 0 && length <= Math.max(MOST_ROWS, values?.byteLength ?? 0), "a column's length is");
  if (type.typeId === NULL || length === 0) return;
  check(nullCount === 0 || validity!.length * 8 >= length, 'a count of NULLs is');
  children?.forEach(checkChunk);
  if (offsets) {
    const isOrdered = (): boolean => {
      for (let row = 0; row < length; row++) if (!(offsets[row] <= offsets[row + 1])) return false;
      return true;
    };
    check(offsets[0] >= 0 && offsets[length] <= (children?.[0] ?? values).length && isOrdered(), 'an offset is');
  } else if (type.typeId === STRUCT || type.typeId === FIXED_LIST) {
    const needed = length * (type.typeId === STRUCT ? 1 : chunk.stride);
    check(
      children.every((child) => child.length >= needed),
      "a child's length is",
    );
  } else check(values.byteLength >= length * bytesPerValue(chunk), "a column's length is");
  if (type.typeId === DICTIONARY) {
    const parts = dictionary?.data ?? [];
    parts.forEach(checkChunk);
    const size = parts.reduce((sum, part) => sum + part.length, 0);
    for (let row = 0; row < length; row++) {
      const isNull = nullCount > 0 && (validity![row >> 3] & (1 << (row & 7))) === 0;
      check(isNull || (values[row] >= 0 && values[row] < size), "a dictionary's index is");
    }
  }
  checked.add(chunk);
}
