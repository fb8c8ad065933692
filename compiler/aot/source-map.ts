// Maps each line of a module to the SQL that it came from.
import type { Node } from 'estree';
import { type Located } from '../emit/code/module.js';
import { walk } from '../emit/code/quote.js';
import type * as ast from '../syntax/ast/index.js';

const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

function offsetsIn(node: unknown, found = new Set<unknown>()): Set<unknown> {
  if (typeof node !== 'object' || node === null) return found;
  if ('at' in node) found.add(node.at);
  for (const part of Object.values(node)) offsetsIn(part, found);
  return found;
}

/** Code from a view or a function's body has offsets into other texts, so it counts as the statement's own. */
export function attribute(code: (Node & Located)[], statement: ast.Node): void {
  const own = offsetsIn(statement);
  walk(code, (node: Node & Located) => {
    if (node.at !== undefined && !own.has(node.at)) node.at = undefined;
  });
  for (const node of code) node.at ??= statement.at;
}

function lineStarts(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
}

function lineOf(starts: number[], offset: number): number {
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Base 64 VLQ: the sign in the lowest bit, then five bits a digit. */
function encode(value: number): string {
  let digits = '';
  let rest = value < 0 ? -value * 2 + 1 : value * 2;
  for (; rest >= 32; rest >>>= 5) digits += BASE64[(rest & 31) | 32];
  return digits + BASE64[rest];
}

/** The JSON of a source map, given an offset into `text` for each generated line that has one. */
export function sourceMap(offsets: (number | undefined)[], name: string, text: string): string {
  const starts = lineStarts(text);
  let [lastLine, lastColumn] = [0, 0];
  const lines = offsets.map((at) => {
    if (at === undefined) return '';
    const line = lineOf(starts, at);
    const column = at - starts[line];
    const segment = [0, 0, line - lastLine, column - lastColumn].map(encode).join('');
    [lastLine, lastColumn] = [line, column];
    return segment;
  });
  return JSON.stringify({ version: 3, sources: [name], sourcesContent: [text], names: [], mappings: lines.join(';') });
}
