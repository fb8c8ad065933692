// Separated values. A library would not tell "" from an empty field, nor say on which line a value is.
import * as errors from '../errors.js';
import type { Block, Cell, RecordParser } from './blocks.js';

export interface Dialect {
  delimiter: string;
  quote: string;
  /** What comes before a quote within quotes, if not another quote. */
  escape?: string;
  keepSpaces: boolean;
}

const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;
const TAB = 0x09;

export const INCOMPLETE = -1;

/** Reads one record at a time. */
export class RecordReader {
  /** Of the last record. An empty field without quotes is null. */
  readonly cells: Cell[] = [];
  readonly offsets: number[] = [];
  count = 0;
  private readonly delimiter: number;
  private readonly quote: number;

  constructor(private readonly dialect: Dialect) {
    this.delimiter = dialect.delimiter.charCodeAt(0);
    this.quote = dialect.quote === 'none' ? -1 : dialect.quote.charCodeAt(0);
  }

  /** Returns where the next record begins, or INCOMPLETE. */
  read(block: Block, start: number, isLast: boolean): number {
    const { text } = block;
    const { cells, offsets, delimiter, quote } = this;
    const { length } = text;
    let count = 0;
    for (let at = start; ; at++) {
      const fieldStart = at;
      const first = (at = this.skipBlanks(text, at));
      if (at < length && text.charCodeAt(at) === quote) {
        const end = this.closingQuote(text, at);
        if (end < 0) return isLast ? block.fail(at, errors.unclosedQuote()) : INCOMPLETE;
        cells[count] = this.unescaped(text.slice(at + 1, end));
        at = this.skipBlanks(text, end + 1);
        if (at < length && !this.endsField(text.charCodeAt(at)))
          block.fail(at, errors.textAfterQuote(text[end - 1] === '\\'));
      } else {
        while (at < length && !this.endsField(text.charCodeAt(at))) at++;
        let [from, to] = [first, at];
        if (this.dialect.keepSpaces) from = fieldStart;
        else while (to > from && this.isBlank(text.charCodeAt(to - 1))) to--;
        cells[count] = to > from ? text.slice(from, to) : null;
      }
      offsets[count++] = first;
      this.count = count;
      if (at === length) return isLast ? at : INCOMPLETE;
      const code = text.charCodeAt(at);
      if (code !== delimiter) return at + (code === RETURN && text.charCodeAt(at + 1) === LINE_FEED ? 2 : 1);
    }
  }

  /** How many fields the last record has, up to the last one that holds anything. */
  get filled(): number {
    let { count } = this;
    while (count > 0 && !this.cells[count - 1]) count--;
    return count;
  }

  private endsField(code: number): boolean {
    return code === this.delimiter || code === LINE_FEED || code === RETURN;
  }

  private isBlank(code: number): boolean {
    return (code === SPACE || code === TAB) && code !== this.delimiter;
  }

  private skipBlanks(text: string, start: number): number {
    let at = start;
    while (at < text.length && this.isBlank(text.charCodeAt(at))) at++;
    return at;
  }

  private unescaped(inner: string): string {
    const { quote, escape = quote } = this.dialect;
    if (!inner.includes(escape)) return inner;
    if (escape === quote) return inner.replaceAll(quote + quote, quote);
    return inner
      .split(escape + escape)
      .map((part) => part.replaceAll(escape + quote, quote))
      .join(escape);
  }

  private closingQuote(text: string, opening: number): number {
    const { quote, escape = quote } = this.dialect;
    if (escape !== quote) {
      let at = opening + 1;
      while (at < text.length && text[at] !== quote) at += text[at] === escape ? 2 : 1;
      return at < text.length ? at : -1;
    }
    let at = text.indexOf(this.dialect.quote, opening + 1);
    while (at >= 0 && at + 1 < text.length && text.charCodeAt(at + 1) === this.quote)
      at = text.indexOf(this.dialect.quote, at + 2);
    return at;
  }
}

export interface CsvLayout extends Dialect {
  names: string[];
  /** How many characters come before the first row of data. */
  preamble: number;
  /** Whether some column has numbers such as 3,50. */
  hasDecimalCommas: boolean;
}

export class CsvParser implements RecordParser {
  readonly names: string[];
  private readonly reader: RecordReader;

  constructor(
    layout: CsvLayout,
    private readonly nulls: readonly string[],
  ) {
    this.names = layout.names;
    this.reader = new RecordReader(layout);
  }

  parse(block: Block, isLast: boolean): number {
    const { reader, nulls } = this;
    const columns = this.names.map((_, i): Cell[] => (block.columns[i] = []));
    let at = 0;
    while (at < block.text.length) {
      const end = reader.read(block, at, isLast);
      if (end === INCOMPLETE) break;
      const { cells, count, filled } = reader;
      // A lone "" is how a row with one empty value is told from a blank line.
      if (filled > 0 || (columns.length === 1 && cells[0] === '')) {
        if (count < columns.length || filled > columns.length) this.failCount(block, at, end);
        for (let i = 0; i < columns.length; i++)
          columns[i].push(nulls.length > 0 && nulls.includes(cells[i]!) ? null : cells[i]);
        block.starts.push(at);
      }
      at = end;
    }
    return at;
  }

  offsetOf(block: Block, start: number, column: number): number {
    this.reader.read(block, start, true);
    return this.reader.offsets[column] ?? start;
  }

  private failCount(block: Block, start: number, end: number): never {
    const { count, offsets } = this.reader;
    const expected = this.names.length;
    const offset = count > expected ? offsets[expected] : start + block.text.slice(start, end).trimEnd().length;
    return block.fail(offset, errors.wrongFieldCount(count, expected));
  }
}
