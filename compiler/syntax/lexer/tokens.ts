import { invalidBytes } from '../errors.js';
import { Scanner } from './scanner.js';

/** Items of a long list that were set aside: item `i` runs from `bounds[i]` to the comma before `bounds[i + 1]`. */
export interface FoldedItems {
  tokens: Tokens;
  bounds: number[];
}

/** A run of tokens, as parallel arrays. `Scanner` says what a code and a value are. */
export interface Tokens {
  /** The whole text, which `starts` and `end` are offsets into. */
  text: string;
  codes: number[];
  values: string[];
  starts: number[];
  /** Where whatever follows the run starts. */
  end: number;
  /** What each `<more items>` token stands for, by its index. */
  folded?: Map<number, FoldedItems>;
}

export function tokenize(text: string, start = 0, end = text.length): Tokens {
  const zero = text.slice(start, end).indexOf('\0');
  if (zero >= 0) throw invalidBytes(start + zero);
  const tokens: Tokens = { text, codes: [], values: [], starts: [], end };
  for (const scanner = new Scanner(text, start); scanner.advance(end);) {
    tokens.codes.push(scanner.code);
    tokens.values.push(scanner.value);
    tokens.starts.push(scanner.start);
  }
  return tokens;
}

export function sliceTokens({ text, codes, values, starts, end }: Tokens, from: number, to: number): Tokens {
  return {
    text,
    codes: codes.slice(from, to),
    values: values.slice(from, to),
    starts: starts.slice(from, to),
    end: starts[to] ?? end,
  };
}

/** The token at an offset as it was written, or nothing at the end of the text. */
export function spellingAt(text: string, at: number): string {
  const scanner = new Scanner(text, at);
  return scanner.advance(text.length) ? text.slice(scanner.start, scanner.end) : '';
}
