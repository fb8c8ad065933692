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
  const fullest = Math.max(...rows.filter(({ cells }) => cells.length === width).map(filledCount));
  const index = rows.findIndex((row) => filledCount(row) > fullest / 2);
  if (index <= 0) return 0;
  const { cells } = rows[index];
  const names = cells.filter((cell) => cell !== null);
  const isHeader = names.every((name) => /^(19|20)\d\d$/.test(name) || !looksLikeValue(name));
  return isHeader && cells.length === width && names.length >= fullest - 1 ? index : 0;
}

/** How well a dialect explains a sample: by the rows that have as many fields as the header. */
function fitOf(rows: SampleRow[], hasHeader: boolean): number {
  if (rows.length === 0) return 0;
  const index = hasHeader ? headerIndex(rows) : 0;
  const width = rows[index].cells.length;
  if (width === 1) return 0;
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
  const { quote = '"', keepSpaces = false, columns, skip } = options;
  // Excel's own way of naming the separator.
  const declared = skip === undefined ? /^"?sep=(.)"?(\r\n?|\n)/i.exec(block.text) : null;
  const start = declared?.[0].length ?? afterLines(block.text, skip ?? 0);
  const findsHeader = !columns && skip === undefined;

  const known = options.delimiter ?? declared?.[1];
  const [{ dialect, rows }] = (known ? [known] : DELIMITERS)
    .map((delimiter) => {
      const dialect = { delimiter, quote, keepSpaces };
      const rows = sampleRows(block, start, isWhole, dialect);
      // With one column, only a comma or the file's extension counts as a separator.
      const fallback = delimiter === (/\.(tsv|tab)(\.gz)?$/i.test(options.name ?? '') ? '\t' : ',') ? 0.5 : 0;
      return { dialect, rows, fit: fitOf(rows, findsHeader) || fallback };
    })
    .sort((left, right) => right.fit - left.fit);

  if (columns) return { ...dialect, names: distinctNames(columns), preamble: start };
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
  return { ...dialect, names: namesOf(header, rows.slice(index)), preamble: header.end };
}
