import { FlatColumn } from '../columns/column.js';
import { numberOrder, sortRows } from './sort.js';

/**
 * Finds the rows whose two numbers are each at most a given limit, which is how any pair of inequalities can be put.
 * Rows are sorted by the first number, and a tree holds the least second number under each of its nodes.
 */
export class RangeIndex {
  private readonly rows: Int32Array;
  private readonly firsts: Float64Array;
  private readonly least: Float64Array;
  private readonly leaves: number;

  constructor(first: Float64Array, second: Float64Array) {
    this.rows = sortRows(first.length, [
      { ordering: numberOrder(new FlatColumn(first, null)), descending: false, nullsFirst: false },
    ]);
    this.leaves = 2 ** Math.ceil(Math.log2(Math.max(first.length, 1)));
    this.firsts = new Float64Array(first.length);
    this.least = new Float64Array(2 * this.leaves).fill(Infinity);
    this.rows.forEach((row, i) => {
      this.firsts[i] = first[row];
      this.least[this.leaves + i] = second[row];
    });
    for (let node = this.leaves - 1; node > 0; node--)
      this.least[node] = Math.min(this.least[2 * node], this.least[2 * node + 1]);
  }

  /** In their original order. */
  find(firstLimit: number, secondLimit: number): number[] {
    const found: number[] = [];
    this.collect(1, 0, this.leaves, firstLimit, secondLimit, found);
    return found.length > 1 ? found.sort((a, b) => a - b) : found;
  }

  private collect(
    node: number,
    from: number,
    width: number,
    firstLimit: number,
    secondLimit: number,
    found: number[],
  ): void {
    if (from >= this.firsts.length || this.firsts[from] > firstLimit || this.least[node] > secondLimit) return;
    if (width === 1) {
      found.push(this.rows[from]);
      return;
    }
    const half = width >> 1;
    this.collect(2 * node, from, half, firstLimit, secondLimit, found);
    this.collect(2 * node + 1, from + half, half, firstLimit, secondLimit, found);
  }
}
