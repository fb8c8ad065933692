// Works out from the start of a CSV file what separates its fields, and where its header is.
import * as errors from '../errors.js';
import type { ReadOptions } from '../options.js';
import type { Block, Cell } from './blocks.js';
import { type Dialect, INCOMPLETE, type CsvLayout, RecordReader } from './csv.js';
import { looksLikeValue } from './profile.js';

/** In order of preference: a tab or a semicolon is seldom there by chance, while a comma often is. */
const DELIMITERS = ['\t', ';', ',', '|'];
const SAMPLE_RECORDS = 100;

interface SampleRow {
  cells: Cell[];
  start: number;
  end: number;
}

/** The first rows that are not empty, as far as they can be read in this dialect. */
function sampleRows(block: Block, start: number, isWhole: boolean, dialect: Dialect): SampleRow[] {
  const reader = new RecordReader(dialect);
  const rows: SampleRow[] = [];
  try {
    for (let at = start; at < block.text.length && rows.length < SAMPLE_RECORDS;) {
      const end = reader.read(block, at, isWhole);
      if (end === INCOMPLETE) break;
      if (reader.filled > 0) rows.push({ cells: reader.cells.slice(0, reader.count), start: at, end });
      at = end;
    }
  } catch (error) {
    if (!errors.isSqlError(error)) throw error;
  }
  return rows;
}

/** The commonest number of fields, and how many rows have it. */
function usualWidth(rows: SampleRow[]): { width: number; count: number } {
  let best = { width: 1, count: 0 };
  for (const width of new Set(rows.map(({ cells }) => cells.length))) {
    const count = rows.filter(({ cells }) => cells.length === width).length;
    if (count > best.count || (count === best.count && width > best.width)) best = { width, count };
  }
  return best;
}

function filledCount({ cells }: SampleRow): number {
  return cells.filter(Boolean).length;
}

/** Titles and notes fill at most half of a row. They are passed over only for a row that could be a header. */
function headerIndex(rows: SampleRow[]): number {
  const { width } = usualWidth(rows);
  // A table's first column, which holds the names of its rows, often has no name of its own.
  const [corner, ...others] = rows[0].cells;
  if (!corner && others.length === width - 1 && others.every(Boolean)) return 0;
  const fullest = Math.max(...rows.filter(({ cells }) => cells.length === width).map(filledCount));
  const index = rows.findIndex((row) => filledCount(row) > fullest / 2);
  if (index <= 0) return 0;
  const { cells } = rows[index];
  const names = cells.filter((cell) => cell !== null);
  const isHeader = names.every((name) => /^(19|20)\d\d$/.test(name) || !looksLikeValue(name));
  return isHeader && cells.length === width && names.length >= fullest - 1 ? index : 0;
}

/** Whether these are a name and then phrases with a mark in them, rather than a title and then a table. */
function isOneColumn([first, ...rest]: SampleRow[], delimiter: string): boolean {
  if (!';|'.includes(delimiter) || first.cells.length > 1 || first.end !== rest[0].start) return false;
  const isTabular = rest.every(({ cells }) => cells.length === rest[0].cells.length && cells.length > 2);
  return !isTabular && !rest.some(({ cells }) => cells.some((cell) => cell && looksLikeValue(cell)));
}

/** How well a dialect explains a sample: by the rows that have as many fields as the header. */
function fitOf(rows: SampleRow[], hasHeader: boolean, delimiter: string): number {
  if (rows.length === 0) return 0;
  const index = hasHeader ? headerIndex(rows) : 0;
  const width = rows[index].cells.length;
  if (width === 1) return 0;
  // One that explains every line beats any that must leave some out.
  if (index === 0 && rows.length > 1 && rows.every(({ cells }) => cells.length === width))
    return SAMPLE_RECORDS + rows.length;
  if (index > 0 && isOneColumn(rows, delimiter)) return 0;
  // Of two that fit as well, the one that leaves fewer lines unexplained wins.
  return rows.slice(index).filter(({ cells }) => cells.length === width).length - index / SAMPLE_RECORDS;
}

function distinctNames(cells: readonly Cell[]): string[] {
  const names = new Set<string>();
  const given = cells.map((cell) => cell?.trim());
  for (const [i, cell] of given.entries()) {
    const stem = cell || `column${i + 1}`;
    let name = stem;
    for (let n = 2; names.has(name) || (name !== cell && given.includes(name)); n++) name = `${stem}_${n}`;
    names.add(name);
  }
  return [...names];
}

/** SQL reads only this much of a name. */
const NAME_BYTES = 63;

/** Names that SQL could not tell apart become their start and their column's number. */
function withShortNames(names: string[], notify: (message: string) => void): string[] {
  const startOf = (name: string, size: number): string =>
    name.slice(0, new TextEncoder().encodeInto(name, new Uint8Array(size)).read);
  const starts = names.map((name) => (name.length * 3 < NAME_BYTES ? name : startOf(name, NAME_BYTES)));
  return names.map((name, i) => {
    if (starts[i] === name || starts.indexOf(starts[i]) === starts.lastIndexOf(starts[i])) return name;
    const short = `${startOf(name, NAME_BYTES - 8)}_${i + 1}`;
    notify(`column ${i + 1} is named "${short}", as SQL reads only ${NAME_BYTES} bytes of "${name}"`);
    return short;
  });
}

/** A last column without a name is only a stray separator, unless it has values. */
function namesOf(header: SampleRow, rows: SampleRow[]): string[] {
  let width = header.cells.length;
  while (rows.every(({ cells }) => !cells[width - 1])) width--;
  return distinctNames(header.cells.slice(0, width));
}

function afterLines(text: string, count: number): number {
  const lineBreak = /\r\n?|\n|$/g;
  for (let line = 0; line < count && lineBreak.lastIndex < text.length; line++) lineBreak.exec(text);
  return lineBreak.lastIndex;
}

export function layoutOf(
  block: Block,
  isWhole: boolean,
  options: ReadOptions,
  notify: (message: string) => void,
): CsvLayout {
  const { quote = '"', escape, keepSpaces = false, columns, skip } = options;
  // Excel's own way of naming the separator.
  const declared = skip === undefined ? /^"?sep=(.)"?(\r\n?|\n)/i.exec(block.text) : null;
  const start = declared?.[0].length ?? afterLines(block.text, skip ?? 0);
  const findsHeader = !columns && skip === undefined;

  const isOneDecimal =
    options.decimal === ',' &&
    /^[^,;\t|\r\n]+[\r\n]+([-+−]?[\d.,]+(\s+|$))+$/.test(block.text.slice(start, start + 1000));
  const known = options.delimiter ?? declared?.[1] ?? (isOneDecimal ? ';' : undefined);
  const [{ dialect, rows }] = (known ? [known] : DELIMITERS)
    .map((delimiter) => {
      const dialect = { delimiter, quote, escape, keepSpaces };
      const rows = sampleRows(block, start, isWhole, dialect);
      // With one column, only a comma or the file's extension counts as a separator.
      const fallback = delimiter === (/\.(tsv|tab)(\.gz)?$/i.test(options.name ?? '') ? '\t' : ',') ? 0.5 : 0;
      return { dialect, rows, fit: fitOf(rows, findsHeader, delimiter) || fallback };
    })
    .sort((left, right) => right.fit - left.fit);

  const hasDecimalCommas = rows.some(({ cells }) => cells.some((cell) => /^-?\d+,\d\d?$/.test(cell ?? '')));
  if (options.nulls?.includes('\\N') && rows.some(({ cells }) => cells.some((cell) => /\\[\\nrt]/.test(cell ?? ''))))
    notify("backslashes are read as they are; if this is COPY's text format, load it with \\copy");
  if (columns) return { ...dialect, names: distinctNames(columns), preamble: start, hasDecimalCommas };
  if (rows.length === 0) {
    new RecordReader(dialect).read(block, start, true);
    throw errors.emptyFile();
  }
  const index = findsHeader ? headerIndex(rows) : 0;
  const header = rows[index];
  if (index > 0) {
    const { line } = block.placeOf(header.start);
    notify(
      `line ${line} is taken as the header, and what is above it is left out; ${errors.option('skip')} chooses another`,
    );
  } else if (findsHeader && header.cells.every((cell) => !cell || /^-?[\d.,]+$/.test(cell))) {
    block.fail(header.start, errors.noHeader());
  } else if (findsHeader && header.cells.some((cell) => cell && looksLikeValue(cell) && !/^(19|20)\d\d$/.test(cell))) {
    notify(
      `the first row is taken as the header, though it holds values; if there is none, give ${errors.option('columns')}`,
    );
  }
  const names = namesOf(header, rows.slice(index));
  const mark = names.length === 1 && !known && /[;|]/.exec(rows[1]?.cells[0] ?? '')?.[0];
  if (mark)
    notify(
      `the file is read as one column; if "${mark}" separates its fields, give ${errors.option('delimiter')} and ${errors.option('skip')}`,
    );
  return { ...dialect, names: withShortNames(names, notify), preamble: header.end, hasDecimalCommas };
}
