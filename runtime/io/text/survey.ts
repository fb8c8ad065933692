// Notices what is odd about a file whose types are being inferred, since none of it is an error.
import { option } from '../errors.js';
import { RecordReader } from './csv.js';
import { looksLikeValue, type Remark } from './profile.js';
import type { Reading, TextFormat } from './reading.js';
import type { Records } from './records.js';

const VALUES_TO_JUDGE_BY = 100;

/** Values that stay text, though a person would take them for something else, and what can be done about each. */
const LOOKALIKES: [pattern: RegExp, kind: string, advice: string][] = [
  [
    /^\d\d?([-/.])\d\d?\1\d\d(,? \d\d?:\d\d.*)?$/,
    'dates with two-digit years',
    `${option('dateOrder')} reads them as dates`,
  ],
  [
    /^(\d\d?[- ]?[a-z]{3,9}\.?[- ]?\d\d(\d\d)?|([a-z]{3,9},? ){1,2}\d\d?(st|nd|rd|th)?,? .*\d{4}.*|[a-z]{3},? \d\d? [a-z]{3} \d{4}.*|\d{4}([-/.])\d\d?\5\d\d?([ T].*)?)$/i,
    'dates',
    'declare its type, or convert it with to_date or to_timestamp',
  ],
  [/^\d{1,3}:\d\d(:\d\d([.,]\d+)?)? ?([ap]m|z|[-+]\d\d(:?\d\d)?)?$/i, 'times', 'declare it as time or interval'],
  [
    /^[-+−]?\d+,\d+$|^[-+−]?\d{1,3}(\.\d{3})+,\d+$/,
    'numbers with a comma',
    `${option('decimal')} names the decimal mark`,
  ],
  [/^\+[\d.,]{1,8}$/, 'numbers with a plus sign', 'declare it as a number'],
  [
    /^(?=.*\d)[-+−(]?((\p{Sc}|R\$|US\$|USD|EUR|GBP|CHF)\s?[-−]?[\d.,'\s]+|[\d.,'\s]+(\p{Sc}|%|USD|EUR|GBP|CHF|kr|zł|Kč))\)?$|^\([\d.,]+\)$|^\d[\d.,]*-$|^-?\d{1,3}( \d{3})+[.,]\d+$/u,
    'amounts',
    'remove the marks with translate, and cast it, to compare or add them',
  ],
];

const REMARKS: Record<Remark, string> = {
  thousands: `is read as a number whose commas set off thousands; ${option('decimal')} or a declared type reads it otherwise`,
  exponent: 'is read as a number with an exponent; declare the column as text if it is a code',
  rounded: 'is rounded to microseconds',
};

interface Tally {
  values: string[];
  /** How many of them are numbers or dates. */
  typed: number;
  odd?: { cell: string; line: number };
}

export class Survey {
  private readonly tallies: Tally[] = [];
  private last?: Records;
  private rows = 0;

  constructor(
    private readonly reading: Reading,
    private readonly format: TextFormat,
  ) {}

  /** The columns' profiles have already seen these records. */
  add(records: Records): void {
    this.last = records;
    this.rows += records.length;
    if (this.format.layout) for (const column of this.reading.columns()) this.tally(records, column);
  }

  report(isWhole: boolean): void {
    const { layout, notify } = this.format;
    this.tallies.forEach((tally, column) => {
      for (const notice of this.columnNotices(tally, column))
        notify(`column "${this.reading.parser.names[column]}"${notice}`);
    });
    const notice = isWhole && this.last && (layout ? this.totalsNotice(this.last) : this.wrapperNotice(this.last));
    if (notice) notify(notice);
  }

  private tally(records: Records, column: number): void {
    const tally = (this.tallies[column] ??= { values: [], typed: 0 });
    const { values } = tally;
    for (const limit of [VALUES_TO_JUDGE_BY, Infinity]) {
      if (values.length >= VALUES_TO_JUDGE_BY) break;
      const cells = records.cells(column, limit).slice(limit === Infinity ? VALUES_TO_JUDGE_BY : 0);
      for (const cell of cells) {
        if (!cell || values.length >= VALUES_TO_JUDGE_BY) continue;
        values.push(cell);
        if (looksLikeValue(cell)) tally.typed++;
      }
    }
    if (tally.odd || this.format.conventions.profile(column).type !== 'text' || tally.typed * 2 <= values.length)
      return;
    const cells = records.cells(column);
    // Digits that are no number are a code with a leading zero, and text is just what they should be.
    const row = cells.findIndex((cell) => cell && !looksLikeValue(cell) && !/^(\d+|NaN|-?Infinity|-?inf)$/.test(cell));
    if (row >= 0) tally.odd = { cell: cells[row]!, line: this.reading.placeOf(records, row, column).line };
  }

  private *columnNotices({ odd, values, typed }: Tally, column: number): Iterable<string> {
    const { type, remarks } = this.format.conventions.profile(column);
    if (type !== 'text') {
      for (const [remark, cell] of remarks) yield `: ${JSON.stringify(cell)} ${REMARKS[remark]}`;
    } else if (odd) {
      yield ` is read as text because of ${JSON.stringify(odd.cell)} on line ${odd.line}; ${option('nulls')} can make that NULL`;
    } else {
      const found = LOOKALIKES.map(([pattern, kind, advice]) => ({
        kind,
        advice,
        cells: values.filter((cell) => pattern.test(cell)),
      }));
      const best = found.find(({ cells }) => cells.length > 0 && (cells.length + typed) * 2 > values.length);
      if (best)
        yield ` is read as text, though it holds ${best.kind} such as ${JSON.stringify(best.cells[0])}; ${best.advice}`;
    }
  }

  private totalsNotice(last: Records): string | undefined {
    const { block, start } = last.find(last.length - 1);
    const reader = new RecordReader(this.format.layout!);
    reader.read(block, start, true);
    const { nulls = [] } = this.format.options;
    const [label, ...rest] = reader.cells.filter((cell) => cell && !nulls.includes(cell)) as string[];
    if (!/^((grand )?totals?|sum):?$/i.test(label) || rest.length === 0 || !rest.every(looksLikeValue))
      return undefined;
    return `line ${block.placeOf(start).line} looks like a row of totals, and is read as data like any other`;
  }

  private wrapperNotice(only: Records): string | undefined {
    if (this.rows > 1 || this.format.options.rowsKey !== undefined) return undefined;
    const key = this.reading.parser.names.find((_, column) => /^\[\s*\{/.test(only.cells(column)[0] ?? ''));
    return (
      key && `the file is read as one row; if its rows are under "${key}", name that key with ${option('rowsKey')}`
    );
  }
}
