// The lines of COPY's text and CSV formats.
import { notSupported, SqlError } from '../../../runtime/errors.js';
import type * as ast from '../../syntax/ast/index.js';
import * as errors from '../errors.js';

export interface CopyLine {
  fields: (string | null)[];
  /** The offsets in the data of its start, and of the next line's. */
  start: number;
  end: number;
}

export interface CopyFormat {
  isCsv: boolean;
  delimiter: string;
  nullText: string;
  quote: string;
  escape: string;
  header: boolean | 'match';
  /** The positions of the columns in which a quoted `nullText` is NULL too, and of those in which none is. */
  forcedNull: Set<number>;
  forcedNotNull: Set<number>;
}

const CSV_OPTIONS = ['quote', 'escape', 'force_null', 'force_not_null'];
const KNOWN_OPTIONS = ['format', 'delimiter', 'null', 'header', 'freeze', 'encoding', ...CSV_OPTIONS];

export function copyFormatOf(options: Map<string, string>, columns: string[], at: number): CopyFormat {
  const stray = [...options.keys()].find((name) => !KNOWN_OPTIONS.includes(name));
  if (stray) throw notSupported(`the COPY option ${stray}`, at);
  const format = options.get('format')?.toLowerCase() ?? 'text';
  if (format !== 'text' && format !== 'csv') throw notSupported(`COPY in ${format} format`, at);
  const isCsv = format === 'csv';
  const delimiter = options.get('delimiter') ?? (isCsv ? ',' : '\t');
  if (delimiter.length !== 1) throw notSupported('a COPY delimiter of several characters', at);
  const positions = (option: string): Set<number> => {
    const listed = options.get(option);
    if (listed !== undefined && !isCsv) throw notSupported(`the COPY option ${option} outside CSV`, at);
    const names = listed === '*' ? columns : (listed?.split(',') ?? []);
    const missing = names.find((name) => !columns.includes(name));
    if (missing !== undefined) throw new SqlError('42703', `${option} names "${missing}", which is not copied`, { at });
    return new Set(names.map((name) => columns.indexOf(name)));
  };
  const [quote, header] = [options.get('quote') ?? '"', options.get('header')?.toLowerCase() ?? 'false'];
  return {
    isCsv,
    delimiter,
    nullText: options.get('null') ?? (isCsv ? '' : '\\N'),
    quote,
    escape: options.get('escape') ?? quote,
    header: header === 'match' ? header : !['false', 'off', '0'].includes(header),
    forcedNull: positions('force_null'),
    forcedNotNull: positions('force_not_null'),
  };
}

export function copyLines(data: string, from: number, format: CopyFormat, at: number): Generator<CopyLine, void> {
  return format.isCsv ? csvLines(data, from, format, at) : textLines(data, from, format);
}

/** Where the rows begin, after any header. */
export function dataStart({ data, dataAt, at }: ast.Copy, format: CopyFormat, columns: string[]): number {
  const line = format.header ? copyLines(data, 0, format, at).next().value : undefined;
  if (!line) return 0;
  const isSame = line.fields.length === columns.length && columns.every((name, i) => line.fields[i] === name);
  if (format.header === 'match' && !isSame)
    throw errors.badCopyData(
      `the header has (${line.fields.join(', ')}), but the columns are (${columns.join(', ')})`,
      dataAt,
    );
  return line.end;
}

function isEscaped(data: string, at: number): boolean {
  let first = at;
  while (data[first - 1] === '\\') first--;
  return (at - first) % 2 === 1;
}

function* textLines(data: string, from: number, { delimiter, nullText }: CopyFormat): Generator<CopyLine, void> {
  for (let start = from; start < data.length;) {
    let found = data.indexOf('\n', start);
    while (found >= 0 && isEscaped(data, found)) found = data.indexOf('\n', found + 1);
    const end = found < 0 ? data.length : found;
    const line = data.slice(start, data[end - 1] === '\r' && !isEscaped(data, end - 1) ? end - 1 : end);
    const raw = line.includes('\\') ? splitUnescaped(line, delimiter) : line.split(delimiter);
    yield { start, end: end + 1, fields: raw.map((field) => (field === nullText ? null : unescape(field))) };
    start = end + 1;
  }
}

function splitUnescaped(line: string, delimiter: string): string[] {
  const fields: string[] = [];
  let start = 0;
  for (let i = 0; i < line.length; i++) {
    if (line[i] === '\\') i++;
    else if (line[i] === delimiter) {
      fields.push(line.slice(start, i));
      start = i + 1;
    }
  }
  return [...fields, line.slice(start)];
}

const CONTROL_CHARACTERS: Record<string, string | undefined> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** A run of octal or hexadecimal escapes spells UTF-8 bytes. */
export function unescape(field: string): string {
  if (!field.includes('\\')) return field;
  return field.replace(
    /((?:\\[0-7]{1,3}|\\x[\da-fA-F]{1,2})+)|\\(.)/gs,
    (_, bytes: string | undefined, letter: string) => {
      if (bytes === undefined) return CONTROL_CHARACTERS[letter] ?? letter;
      const values = bytes
        .split('\\')
        .slice(1)
        .map((code) => (code[0] === 'x' ? parseInt(code.slice(1), 16) : parseInt(code, 8)));
      return new TextDecoder().decode(Uint8Array.from(values));
    },
  );
}

function* csvLines(data: string, from: number, format: CopyFormat, at: number): Generator<CopyLine, void> {
  const { delimiter, nullText, quote, escape, forcedNull, forcedNotNull } = format;
  for (let i = from; i < data.length; i++) {
    const line: CopyLine = { start: i, end: i, fields: [] };
    let field = '';
    let wasQuoted = false;
    let inQuotes = false;
    const endField = (): void => {
      const mayBeNull = wasQuoted ? forcedNull.has(line.fields.length) : !forcedNotNull.has(line.fields.length);
      line.fields.push(field === nullText && mayBeNull ? null : field);
      [field, wasQuoted] = ['', false];
    };
    for (; i < data.length && (inQuotes || data[i] !== '\n'); i++) {
      const character = data[i];
      if (inQuotes && character === escape && (data[i + 1] === quote || data[i + 1] === escape)) field += data[++i];
      else if (character === quote) [inQuotes, wasQuoted] = [!inQuotes, true];
      else if (!inQuotes && character === delimiter) endField();
      else if (inQuotes || character !== '\r' || data[i + 1] !== '\n') field += character;
    }
    if (inQuotes) throw errors.badCopyData('a quoted CSV field never ends', at);
    endField();
    yield { ...line, end: i + 1 };
  }
}
