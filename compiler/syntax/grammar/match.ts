import type { Grammar } from 'ohm-js';
import { nestedTooDeeply, statementTooLong } from '../errors.js';
import { codeOf } from '../lexer/alphabet.js';
import { sliceTokens, type Tokens } from '../lexer/tokens.js';
import { diagnose } from './diagnose.js';
import { instantiate } from './instantiate.js';
import { foldLongLists } from './long-lists.js';
import * as recipes from './recipes.js';
import { shapeOf, type Shape } from './shape.js';
import { Syntax } from './syntax.js';

/** Of parentheses, brackets and CASE together. */
export const MAX_NESTING = 100;
/** In one match, that is, with long lists folded. */
export const MAX_TOKENS = 100_000;

const LONGEST_CACHED = 200;
const MOST_CACHED = 500;

const [OPEN, CLOSE, OPEN_BRACKET, CLOSE_BRACKET, CASE, END] = ['(', ')', '[', ']', 'case', 'end'].map(codeOf);

let sql: Grammar | undefined;
const shapes = new Map<string, Shape>();

function checkNesting({ codes, starts }: Tokens): void {
  let brackets = 0;
  // CASE and END can also be labels, so those left open do not outlast the brackets around them.
  const cases: number[] = [];
  for (let index = 0; index < codes.length; index++) {
    const code = codes[index];
    if (code === OPEN || code === OPEN_BRACKET) brackets++;
    else if (code === CASE) cases.push(brackets);
    else if (code === END && cases.at(-1) === brackets) cases.pop();
    else if (code === CLOSE || code === CLOSE_BRACKET) {
      while (cases.at(-1) === brackets) cases.pop();
      brackets--;
    }
    if (brackets + cases.length > MAX_NESTING) throw nestedTooDeeply(MAX_NESTING, starts[index]);
  }
}

function encode(codes: number[]): string {
  const chunk = 4096;
  if (codes.length <= chunk) return String.fromCharCode(...codes);
  let input = '';
  for (let from = 0; from < codes.length; from += chunk)
    input += String.fromCharCode(...codes.slice(from, from + chunk));
  return input;
}

function matchAfresh(tokens: Tokens, rule: string, input: string): Shape {
  const grammar = (sql ??= instantiate('Sql', recipes.sql));
  const result = grammar.match(input, rule);
  if (!result.failed()) return shapeOf(result, rule);
  const index = result.getRightmostFailurePosition();
  const fitsAsName = (): boolean =>
    grammar.match(encode(tokens.codes.with(index, codeOf('<identifier>'))), rule).succeeded();
  throw diagnose(tokens, index, fitsAsName);
}

/** Matches all of the tokens against a rule of SQL, or throws the syntax error. */
export function match(allTokens: Tokens, rule: string): Syntax {
  checkNesting(allTokens);
  const tokens = foldLongLists(allTokens);
  if (tokens.codes.length > MAX_TOKENS) throw statementTooLong(MAX_TOKENS, tokens.starts[MAX_TOKENS]);
  const input = encode(tokens.codes);
  if (input.length > LONGEST_CACHED) return new Syntax(matchAfresh(tokens, rule, input), tokens);
  const key = `${rule} ${input}`;
  let shape = shapes.get(key);
  if (!shape) {
    if (shapes.size >= MOST_CACHED) shapes.clear();
    shapes.set(key, (shape = matchAfresh(tokens, rule, input)));
  }
  return new Syntax(shape, tokens);
}

/** Builds each `rule` of a list that may have been folded. */
export function buildItems<T>(list: Syntax, rule: string, build: (item: Syntax) => T): T[] {
  const items = list.all(rule).map((item) => build(item));
  const folded = list.find('moreItems')?.foldedItems;
  if (!folded) return items;
  const { tokens, bounds } = folded;
  for (let item = 1; item < bounds.length; item++) {
    items.push(build(match(sliceTokens(tokens, bounds[item - 1], bounds[item] - 1), rule)));
  }
  return items;
}
