// The lines of COPY's text and CSV formats.
import { notSupported } from '../../../runtime/errors.js';
import * as errors from '../errors.js';

export interface CopyLine {
  fields: (string | null)[];
  /** The offset of its start in the data. */
  start: number;
}

const KNOWN_OPTIONS = ['format', 'delimiter', 'null', 'header', 'quote', 'escape', 'freeze', 'encoding'];

export function* copyLines(data: string, options: Map<string, string>, at: number): Generator<CopyLine> {
  const stray = [...options.keys()].find((name) => !KNOWN_OPTIONS.includes(name));
  if (stray) throw notSupported(`the COPY option ${stray}`, at);
  const format = options.get('format')?.toLowerCase() ?? 'text';
  if (format !== 'text' && format !== 'csv') throw notSupported(`COPY in ${format} format`, at);
  const delimiter = options.get('delimiter') ?? (format === 'csv' ? ',' : '\t');
  if (delimiter.length !== 1) throw notSupported('a COPY delimiter of several characters', at);

  const quote = options.get('quote') ?? '"';
  const lines =
    format === 'csv'
      ? csvLines(data, delimiter, options.get('null') ?? '', quote, options.get('escape') ?? quote, at)
      : textLines(data, delimiter, options.get('null') ?? '\\N');
  if (!/^(false|off|0)$/i.test(options.get('header') ?? 'false')) lines.next();
  yield* lines;
}

function* textLines(data: string, delimiter: string, nullText: string): Generator<CopyLine> {
  for (let start = 0; start < data.length;) {
    const found = data.indexOf('\n', start);
    const end = found < 0 ? data.length : found;
    const line = data.slice(start, data[end - 1] === '\r' ? end - 1 : end);
    const raw = line.includes('\\') ? splitUnescaped(line, delimiter) : line.split(delimiter);
    yield { start, fields: raw.map((field) => (field === nullText ? null : unescape(field))) };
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
function unescape(field: string): string {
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

function* csvLines(
  data: string,
  delimiter: string,
  nullText: string,
  quote: string,
  escape: string,
  at: number,
): Generator<CopyLine> {
  for (let i = 0; i < data.length; i++) {
    const line: CopyLine = { start: i, fields: [] };
    let field = '';
    let wasQuoted = false;
    let inQuotes = false;
    const endField = (): void => {
      line.fields.push(field === nullText && !wasQuoted ? null : field);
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
    yield line;
  }
}
