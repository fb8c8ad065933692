// Notices what is odd about a CSV file whose types are being inferred, since none of it is an error.
import { option } from '../errors.js';
import type { Block, RecordParser } from './blocks.js';
import { looksLikeValue } from './profile.js';

const VALUES_TO_JUDGE_BY = 100;

interface Tally {
  seen: number;
  /** How many were numbers or dates. */
  typed: number;
  odd?: { cell: string; line: number };
}

export class Survey {
  private readonly tallies: Tally[] = [];
  private last?: Block;

  constructor(private readonly parser: RecordParser) {}

  /** `isText` tells whether a column's values, this block's included, have no narrower type. */
  add(block: Block, isText: (column: number) => boolean): void {
    this.last = block;
    block.columns.forEach((cells = [], column) => {
      const tally = (this.tallies[column] ??= { seen: 0, typed: 0 });
      for (let row = 0; row < cells.length && tally.seen < VALUES_TO_JUDGE_BY; row++) {
        if (!cells[row]) continue;
        tally.seen++;
        if (looksLikeValue(cells[row]!)) tally.typed++;
      }
      if (tally.odd || !isText(column) || tally.typed * 2 <= tally.seen) return;
      // Digits that are no number are a code with a leading zero, and text is just what they should be.
      const row = cells.findIndex((cell) => cell && !looksLikeValue(cell) && !/^\d+$/.test(cell));
      if (row < 0) return;
      const place = block.placeOf(this.parser.offsetOf(block, block.starts[row], column));
      tally.odd = { cell: cells[row]!, line: place.line };
    });
  }

  *notices(isWhole: boolean): Iterable<string> {
    for (const [column, { odd }] of this.tallies.entries()) {
      if (!odd) continue;
      yield (
        `column "${this.parser.names[column]}" is read as text because of ${JSON.stringify(odd.cell)} on line ${odd.line}; ` +
        `${option('nulls')} can make that NULL`
      );
    }
    const { last } = this;
    if (!last || !isWhole) return;
    const [label, ...rest] = last.columns.map((cells) => cells?.at(-1)).filter((cell) => cell) as string[];
    if (/^((grand )?totals?|sum):?$/i.test(label) && rest.length > 0 && rest.every(looksLikeValue))
      yield `line ${last.placeOf(last.starts.at(-1)!).line} looks like a row of totals, and is read as data like any other`;
  }
}
