// An outcome is `{ error }` or `{ fields, rows }`, with each row as an array.
import { inspect } from 'node:util';
import { hasOuterOrderBy } from '../../spec/support/answer-files.js';

/** Which of two equal values stands for a group is open, so 1.0 is written as 1, and -0 as 0. */
function canonical(value, type) {
  if (value === null) return '∅';
  if (type === 'numeric') return value.replace(/\.0*$|(\.\d*[1-9])0+$/, '$1');
  if (type === 'double precision') return String(Number(value));
  return typeof value === 'object' ? JSON.stringify(value) : inspect(value, { maxStringLength: null });
}

export function linesOf(text, { error, message, fields, rows }) {
  if (error) return [`error ${error} ${message}`];
  const lines = rows.map((row) => row.map((value, i) => canonical(value, fields[i].type)).join(' | '));
  const heading = fields.map(({ name, type }) => `${name}: ${type}`).join(' | ');
  return [heading, ...(hasOuterOrderBy(text) ? lines : lines.sort())];
}

/** Undefined if they agree. */
export function difference(text, expected, found) {
  const [left, right] = [linesOf(text, expected), linesOf(text, found)];
  const line = left.findIndex((each, i) => each !== right[i]);
  if (line < 0 && left.length === right.length) return undefined;
  const from = Math.max(0, (line < 0 ? left.length : line) - 2);
  const show = (lines) => `${lines.length} lines: ${lines.slice(from, from + 8).join(' / ')}`.slice(0, 1000);
  return `-- expected ${show(left)}\n-- found    ${show(right)}`;
}

export async function outcomeOf(work) {
  try {
    return await work();
  } catch (error) {
    return { error: error.code ?? 'crash', message: error.code ? error.message : error.stack };
  }
}
