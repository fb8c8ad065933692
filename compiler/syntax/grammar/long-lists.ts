/**
 * ohm remembers every attempt at every position, so a list of 200,000 rows would not fit in memory. All but the first
 * item of a long VALUES, IN or ARRAY list are therefore folded into one token, to be matched one at a time. Items
 * that differ only in their constants then share a single match.
 */
import { codeOf } from '../lexer/alphabet.js';
import type { Tokens } from '../lexer/tokens.js';

const SHORTEST_FOLDED = 8;

const [OPEN, CLOSE, OPEN_BRACKET, CLOSE_BRACKET, COMMA, DOT] = ['(', ')', '[', ']', ',', '.'].map(codeOf);
const [VALUES, IN, ARRAY, MORE_ITEMS] = ['values', 'in', 'array', '<more items>'].map(codeOf);
/** Commas that follow one of these belong to a subquery. */
const QUERY_WORDS = new Set(['select', 'values', 'with', 'order', 'for'].map(codeOf));

/** The index after the token at `index`, or after the whole of the brackets that open there. */
function skip(codes: number[], index: number): number {
  let depth = 0;
  let next = index;
  do {
    const code = codes[next++];
    if (code === OPEN || code === OPEN_BRACKET) depth++;
    else if (code === CLOSE || code === CLOSE_BRACKET) depth--;
  } while (depth > 0 && next < codes.length);
  return next;
}

function rowBounds(codes: number[], first: number): number[] {
  const bounds: number[] = [];
  let next = first;
  do {
    next = skip(codes, next) + 1;
    bounds.push(next);
  } while (codes[next - 1] === COMMA && codes[next] === OPEN);
  return bounds;
}

function itemBounds(codes: number[], first: number): number[] {
  const bounds: number[] = [];
  for (let index = first; index < codes.length && !QUERY_WORDS.has(codes[index]); index = skip(codes, index)) {
    if (codes[index] === COMMA) bounds.push(index + 1);
    else if (codes[index] === CLOSE || codes[index] === CLOSE_BRACKET) return [...bounds, index + 1];
  }
  return [];
}

/** If the keyword at `index` starts a list, the index one past the end of each of its items. */
function listBounds(codes: number[], index: number): number[] | undefined {
  const code = codes[index];
  if ((code !== VALUES && code !== IN && code !== ARRAY) || codes[index - 1] === DOT) return undefined;
  if (codes[index + 1] !== (code === ARRAY ? OPEN_BRACKET : OPEN)) return undefined;
  return code === VALUES ? rowBounds(codes, index + 1) : itemBounds(codes, index + 2);
}

export function foldLongLists(tokens: Tokens): Tokens {
  const { codes, values, starts } = tokens;
  if (codes.length < 2 * SHORTEST_FOLDED) return tokens;
  const folded: Tokens['folded'] = new Map();
  const result: Tokens = { text: tokens.text, codes: [], values: [], starts: [], end: tokens.end, folded };
  // The long lists whose first item is being copied, innermost last.
  const open: number[][] = [];
  for (let index = 0; index < codes.length;) {
    const bounds = open.at(-1)?.[0] === index + 1 ? open.pop() : undefined;
    if (bounds) folded.set(result.codes.length, { tokens, bounds });
    result.codes.push(bounds ? MORE_ITEMS : codes[index]);
    result.values.push(values[index]);
    result.starts.push(starts[index]);
    const list = listBounds(codes, index);
    if (list && list.length >= SHORTEST_FOLDED) open.push(list);
    index = bounds ? bounds[bounds.length - 1] - 1 : index + 1;
  }
  return result;
}
