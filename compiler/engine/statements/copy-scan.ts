// Reads COPY's data into batches: by the files' scanner where it is plainly written, and otherwise a line at a time.
import type { Batch, Column } from '../../../runtime/columns/column.js';
import { inTable } from '../../../runtime/columns/errors.js';
import { scalarReader, type SpanReader } from '../../../runtime/io/scan/columns.js';
import { CsvScanner, isScannable } from '../../../runtime/io/scan/csv.js';
import {
  BARE,
  ESCAPED,
  markNulls,
  NULL_CELL,
  PADDING,
  QUOTED,
  type Scan,
  type Spans,
  spansOf,
  utf8Bytes,
} from '../../../runtime/io/scan/spans.js';
import { keptStringsOf } from '../../../runtime/io/scan/text.js';
import { SqlError } from '../../../runtime/errors.js';
import type { Datum } from '../../../runtime/values.js';
import { locating } from '../../bind/errors.js';
import { evaluateCode } from '../../builtins/evaluate.js';
import type { TableDefinition } from '../../catalog/table.js';
import type * as ast from '../../syntax/ast/index.js';
import { newBuilder } from '../builders.js';
import * as errors from '../errors.js';
import { type CopyFormat, copyFormatOf, copyLines, dataStart, unescape } from './copy-format.js';

const SLICE_CHARACTERS = 1 << 18;

/** Whether `mark` is in a cell that has no quotes. With `kind`, such cells are given that kind. */
function findInBare(bytes: Uint8Array, { cells }: Scan, count: number, mark: number, kind?: number): boolean {
  for (let cell = 0, next = bytes.indexOf(mark); cell < count * 2 && next >= 0; cell += 2) {
    if (next < cells[cell]) next = bytes.indexOf(mark, cells[cell]);
    if (next < 0 || (cells[cell + 1] & 3) !== BARE || next >= cells[cell] + (cells[cell + 1] >> 2)) continue;
    if (kind === undefined) return true;
    cells[cell + 1] |= kind;
  }
  return false;
}

class CopyReader {
  readonly batches: Batch[] = [];
  private rows = 0;
  private readonly parsers: ((text: string) => Datum)[];
  private readonly readers: (SpanReader | undefined)[];
  private readonly scanner?: CsvScanner;
  private readonly unescape: (written: string) => string;

  constructor(
    private readonly statement: ast.Copy,
    private readonly table: TableDefinition,
    private readonly format: CopyFormat,
  ) {
    const { columns } = table;
    const { isCsv, delimiter, quote, escape, forcedNull, forcedNotNull } = format;
    this.unescape = isCsv ? (written) => written.replaceAll(quote + quote, quote) : unescape;
    this.parsers = columns.map(({ type }) => evaluateCode(type.code.parse));
    this.readers = columns.map(({ type }) => scalarReader(type.name, this.unescape));
    const dialect = isCsv
      ? { delimiter, quote, escape, keepSpaces: true }
      : { delimiter, quote: 'none', keepSpaces: true };
    if (columns.length > 0 && isScannable(dialect) && forcedNull.size + forcedNotNull.size === 0)
      this.scanner = new CsvScanner(dialect, columns.length, [...columns.keys()]);
  }

  /** Reads about a slice, and returns where it stopped. */
  read(start: number): number {
    const { data } = this.statement;
    const end = data.indexOf('\n', start + SLICE_CHARACTERS) + 1 || data.length;
    const scanned = this.scan(data.slice(start, end));
    const [batch, next] = scanned ? [scanned, end] : this.readLines(start, end);
    this.batches.push(batch);
    this.rows += batch.length;
    return next;
  }

  private scan(text: string): Batch | undefined {
    const { scanner, format } = this;
    const escapesEnd = !format.isCsv && ['\n', '\r', format.delimiter].some((end) => text.includes(`\\${end}`));
    if (!scanner || escapesEnd || /\p{Surrogate}/u.test(text)) return undefined;
    const bytes = utf8Bytes(text + '\0'.repeat(PADDING));
    const scan = scanner.scan(bytes, 0, bytes.length - PADDING);
    const { cells, length } = scan;
    const count = length * scanner.width;
    // In COPY a quote may open in the middle of a field.
    if (
      scan.end < bytes.length - PADDING ||
      (format.isCsv && findInBare(bytes, scan, count, format.quote.charCodeAt(0)))
    )
      return undefined;
    if (format.nullText !== '') {
      for (let cell = 1; cell < count * 2; cell += 2) if (cells[cell] === NULL_CELL) cells[cell] = QUOTED;
      markNulls({ bytes, cells, first: 0, stride: 2, length: count }, utf8Bytes(format.nullText), BARE);
    }
    if (!format.isCsv) findInBare(bytes, scan, count, 0x5c, ESCAPED);
    try {
      return { length, columns: this.readers.map((_, i) => this.convert(spansOf(bytes, scan, i, scanner.width), i)) };
    } catch (error) {
      // Reading by lines meets it again, and says where it is.
      if (error instanceof SqlError) return undefined;
      throw error;
    }
  }

  private convert(spans: Spans, column: number): Column {
    const plain = this.readers[column]?.(spans);
    if (plain) return plain;
    const builder = newBuilder(this.table.columns[column].type);
    keptStringsOf(spans).forEach((written, row) => {
      const isEscaped = (spans.cells[spans.first + row * spans.stride + 1] & 3) === ESCAPED;
      builder.add(written === null ? null : this.parsers[column](isEscaped ? this.unescape(written) : written));
    });
    return builder.view();
  }

  private readLines(from: number, to: number): [Batch, next: number] {
    const { data, dataAt, at } = this.statement;
    const { name, columns } = this.table;
    const builders = columns.map(({ type }) => newBuilder(type));
    let [length, next] = [0, data.length];
    for (const { fields, start, end } of copyLines(data, from, this.format, at)) {
      const row = this.rows + length++;
      if (fields.length !== columns.length && !(columns.length === 0 && end === start + 1))
        throw errors.badCopyData(
          `row ${row + 1} for table "${name}" has ${fields.length} fields, not ${columns.length}`,
          dataAt + start,
        );
      locating(dataAt + start, () =>
        builders.forEach((builder, i) => {
          try {
            builder.add(fields[i] === null ? null : this.parsers[i](fields[i]));
          } catch (error) {
            throw inTable(error, name, row, [columns[i].name]);
          }
        }),
      );
      if ((next = end) >= to) break;
    }
    return [{ length, columns: builders.map((builder) => builder.view()) }, next];
  }
}

export function readCopyData(statement: ast.Copy, table: TableDefinition): Batch[] {
  const names = table.columns.map(({ name }) => name);
  const format = copyFormatOf(statement.options, names, statement.at);
  const reader = new CopyReader(statement, table, format);
  for (let at = dataStart(statement, format, names); at < statement.data.length;) at = reader.read(at);
  return reader.batches;
}
