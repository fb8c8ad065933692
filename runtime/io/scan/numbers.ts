// Numbers from their bytes. Each reader takes only the plainest spelling, and gives up on a column that has another.
import { type Column, FlatColumn, NumericColumn } from '../../columns/column.js';
import { NULL_CELL, nullsOf, type Spans } from './spans.js';

const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;

/** `scales` is absent where there may be no fraction. Leading zeros and -0 are not plain. */
function readDigits(spans: Spans, values: Float64Array, scales: Int32Array | null, largest: number): boolean {
  const { bytes, cells, first, stride, length } = spans;
  for (let row = 0, cell = first; row < length; row++, cell += stride) {
    if (cells[cell + 1] === NULL_CELL) continue;
    let at = cells[cell];
    const end = at + (cells[cell + 1] >> 2);
    const isNegative = bytes[at] === MINUS;
    if (isNegative) at++;
    const start = at;
    let value = 0;
    for (; at < end; at++) {
      const digit = bytes[at] - ZERO;
      if (digit < 0 || digit > 9) break;
      value = value * 10 + digit;
    }
    if (at === start || (bytes[start] === ZERO && at > start + 1)) return false;
    if (at < end) {
      if (scales === null || bytes[at++] !== POINT || at === end) return false;
      scales[row] = end - at;
      for (; at < end; at++) {
        const digit = bytes[at] - ZERO;
        if (digit < 0 || digit > 9) return false;
        value = value * 10 + digit;
      }
    }
    if (value > largest || (isNegative && value === 0)) return false;
    values[row] = isNegative ? -value : value;
  }
  return true;
}

export function readIntegers(spans: Spans, largest: number): Column | undefined {
  const values = new Float64Array(spans.length);
  if (!readDigits(spans, values, null, largest)) return undefined;
  return new FlatColumn(largest < 2 ** 31 ? new Int32Array(values) : values, nullsOf(spans));
}

/** Ten to this power is the last that a double holds exactly. */
const LARGEST_SCALE = 22;

export function readNumerics(spans: Spans): NumericColumn | undefined {
  const [digits, scales] = [new Float64Array(spans.length), new Int32Array(spans.length)];
  if (!readDigits(spans, digits, scales, Number.MAX_SAFE_INTEGER)) return undefined;
  for (let row = 0; row < scales.length; row++) if (scales[row] > LARGEST_SCALE) return undefined;
  return new NumericColumn(digits, scales, nullsOf(spans));
}

/** Both the digits and the power of ten are exact, so their quotient is the nearest double. */
export function readDoubles(spans: Spans): Column | undefined {
  const exact = readNumerics(spans);
  if (!exact) return undefined;
  const powers = Float64Array.from({ length: LARGEST_SCALE + 1 }, (_, scale) => Number(`1e${scale}`));
  const values = exact.digits as Float64Array;
  for (let row = 0; row < values.length; row++) values[row] /= powers[exact.scales[row]];
  return new FlatColumn(values, exact.nulls);
}
