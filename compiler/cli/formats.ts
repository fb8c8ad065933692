// Results as text. Each format is given rows of PostgreSQL's text output.
import { fillTemplate } from '../builtins/entry.js';
import { evaluateCode } from '../builtins/evaluate.js';
import { builtinFunctions } from '../builtins/index.js';
import { constant } from '../ir/build.js';
import { callSite } from '../ir/range.js';
import { baseOf, bool, type Field, json, jsonb, type SqlType } from '../catalog/types/index.js';

export type TextRow = (string | null)[];

export type Format = (fields: Field[], rows: Iterable<TextRow>) => Iterable<string>;

/** As `psql --csv` has it: NULL and the empty string are both nothing. */
function csvLine(cells: TextRow): string {
  const quoted = (cell: string): string => (/[",\r\n]|^\\\.$/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  return `${cells.map((cell) => quoted(cell ?? '')).join(',')}\n`;
}

function* csv(fields: Field[], rows: Iterable<TextRow>): Iterable<string> {
  yield csvLine(fields.map(({ name }) => name));
  for (const row of rows) yield csvLine(row);
}

function* table(fields: Field[], source: Iterable<TextRow>): Iterable<string> {
  const rows = Array.from(source, (row) => row.map((cell) => cell?.replace(/\r?\n/g, '↵') ?? ''));
  const widthOf = (cell: string): number => Array.from(cell).length;
  const widths = fields.map(({ name }, i) =>
    rows.reduce((widest, row) => Math.max(widest, widthOf(row[i])), widthOf(name)),
  );
  const line = (cells: string[]): string => {
    const padded = cells.map((cell, i) => {
      const padding = ' '.repeat(widths[i] - widthOf(cell));
      return baseOf(fields[i].type).category === 'numeric' ? padding + cell : cell + padding;
    });
    return `${` ${padded.join(' | ')}`.trimEnd()}\n`;
  };
  yield line(fields.map(({ name }) => name));
  yield `${widths.map((width) => '-'.repeat(width + 2)).join('+')}\n`;
  for (const row of rows) yield line(row);
  yield `(${rows.length} ${rows.length === 1 ? 'row' : 'rows'})\n`;
}

/** Numbers keep all their digits, which JSON.stringify could not do. */
function jsonWriter(declared: SqlType): (text: string | null) => string {
  const type = baseOf(declared);
  const write = nonNullJsonWriter(type);
  return (text) => (text === null ? 'null' : write(text));
}

function nonNullJsonWriter(type: SqlType): (text: string) => string {
  if (type === bool) return (text) => String(text === 't');
  if (type === json || type === jsonb) return (text) => text.replace(/[\r\n]+/g, ' ');
  if (type.category === 'numeric') return (text) => (/\d$/.test(text) ? text : JSON.stringify(text));
  if (!type.element && !type.fields) return (text) => JSON.stringify(text);
  const [toJson] = builtinFunctions('to_json');
  const template = toJson.kind === 'scalar' ? fillTemplate(toJson.code, callSite([constant(null, type)], json)) : '';
  return evaluateCode(`(text) => ${json.code.format}((($1) => ${template})(${type.code.parse}(text)))`);
}

function* objects(fields: Field[], rows: Iterable<TextRow>): Iterable<string> {
  const writers = fields.map(({ type }) => jsonWriter(type));
  for (const row of rows)
    yield `{${fields.map(({ name }, i) => `${JSON.stringify(name)}:${writers[i](row[i])}`).join(',')}}`;
}

function* ndjson(fields: Field[], rows: Iterable<TextRow>): Iterable<string> {
  for (const object of objects(fields, rows)) yield `${object}\n`;
}

function* jsonArray(fields: Field[], rows: Iterable<TextRow>): Iterable<string> {
  let separator = '[\n';
  for (const object of objects(fields, rows)) {
    yield `${separator}  ${object}`;
    separator = ',\n';
  }
  yield separator === '[\n' ? '[]\n' : '\n]\n';
}

export const FORMATS = new Map<string, Format>([
  ['table', table],
  ['csv', csv],
  ['json', jsonArray],
  ['ndjson', ndjson],
]);
