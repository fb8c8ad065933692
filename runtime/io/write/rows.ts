// Rows of JavaScript values as text, in pieces that a stream can take at its own pace.
import { Table } from '../../columns/table.js';
import { formatBytea } from '../../text/index.js';
import { csvLine, type Framing, jsonArray, jsonLines } from './text.js';

type Rows = Iterable<object> | AsyncIterable<object>;

export interface CsvOptions {
  /** The header. By default it is a Table's fields, or the keys of the first row. */
  columns?: readonly string[];
  /** Puts an apostrophe before each cell that a spreadsheet would take for a formula. */
  spreadsheetSafe?: boolean;
}

const PIECE_CHARACTERS = 1 << 16;

async function* pieces(rows: Rows, lineOf: (row: object) => string, end: () => string): AsyncGenerator<string, void> {
  let pending = '';
  // There is no telling when the next of these will come, so none is held back.
  if (Symbol.asyncIterator in rows) for await (const row of rows) yield lineOf(row);
  else {
    for (const row of rows) {
      pending += lineOf(row);
      if (pending.length < PIECE_CHARACTERS) continue;
      yield pending;
      pending = '';
    }
  }
  pending += end();
  if (pending) yield pending;
}

/** The text of a value that has no parts. */
function scalarText(value: unknown): string | undefined {
  if (value instanceof Date) return value.toISOString();
  if (value instanceof Uint8Array) return formatBytea(value);
  return typeof value === 'object' ? undefined : String(value);
}

/** Unlike JSON.stringify, it keeps every digit of a bigint, and NaN and the infinities as strings. */
export function jsonOf(value: unknown): string {
  if (value === null || value === undefined) return 'null';
  if (typeof value === 'bigint' || typeof value === 'boolean' || Number.isFinite(value)) return String(value);
  const text = scalarText(value);
  if (text !== undefined) return JSON.stringify(text);
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return `[${Array.from(value as unknown[], jsonOf).join(',')}]`;
  return `{${Object.entries(value)
    .map(([key, member]) => `${JSON.stringify(key)}:${jsonOf(member)}`)
    .join(',')}}`;
}

export function cellOf(value: unknown): string | null {
  return value === null || value === undefined ? null : (scalarText(value) ?? jsonOf(value));
}

/** Arrays and objects are written as JSON. */
export function writeCsv(
  rows: Rows,
  { columns, spreadsheetSafe = false }: CsvOptions = {},
): AsyncGenerator<string, void> {
  let names = columns ?? (rows instanceof Table ? rows.fields.map(({ name }) => name) : undefined);
  let hasHeader = false;
  const header = (): string => {
    if (hasHeader || !names) return '';
    hasHeader = true;
    return csvLine(names, spreadsheetSafe);
  };
  const lineOf = (row: object): string => {
    names ??= Object.keys(row);
    return (
      header() +
      csvLine(
        names.map((name) => cellOf((row as Record<string, unknown>)[name])),
        spreadsheetSafe,
      )
    );
  };
  return pieces(rows, lineOf, header);
}

function framed(rows: Rows, framing: Framing): AsyncGenerator<string, void> {
  return pieces(rows, (row) => framing.row(jsonOf(row)), framing.end);
}

/** One array of objects. */
export function writeJson(rows: Rows): AsyncGenerator<string, void> {
  return framed(rows, jsonArray());
}

/** One object a line. */
export function writeNdjson(rows: Rows): AsyncGenerator<string, void> {
  return framed(rows, jsonLines());
}
