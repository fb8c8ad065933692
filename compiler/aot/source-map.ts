// Maps each line of a module to the SQL that it came from.
import { addSegment, GenMapping, setSourceContent, toEncodedMap } from '@jridgewell/gen-mapping';
import type { Node } from 'estree';
import { type Located } from '../emit/code/module.js';
import { walk } from '../emit/code/quote.js';
import type * as ast from '../syntax/ast/index.js';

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
  return [0, ...Array.from(text.matchAll(/\r\n?|\n/g), ({ 0: ending, index }) => index + ending.length)];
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

/** The JSON of a source map, given an offset into `text` for each generated line that has one. */
export function sourceMap(offsets: (number | undefined)[], name: string, text: string): string {
  const starts = lineStarts(text);
  const map = new GenMapping();
  setSourceContent(map, name, text);
  offsets.forEach((at, generatedLine) => {
    if (at === undefined) return;
    const line = lineOf(starts, at);
    addSegment(map, generatedLine, 0, name, line, at - starts[line]);
  });
  return JSON.stringify(toEncodedMap(map));
}
