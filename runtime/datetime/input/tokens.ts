// Splits the text of a date, a time or an interval into pieces, by their look alone.
import { roundHalfEven } from '../../float/arithmetic.js';
import { SECOND } from '../calendar.js';
import { isKeyword } from './keywords.js';

/** A `compound` has separators within it: a date, a zone such as `europe/oslo`, or a time and offset as in `0405-08`. */
export type TokenKind = 'clock' | 'compound' | 'number' | 'signed' | 'word';

export interface Token {
  kind: TokenKind;
  text: string;
}

const MOST_TOKENS = 25;
const LONGEST_TOKEN = 255;

const FILLER = /[\t-\r -*,/:-@[-`{-~]*/y;
const LETTERS = /([a-z]+)([\d+]?)/y;
/** The first to match wins. */
const SHAPES: [TokenKind, RegExp][] = [
  ['clock', /\d+:[\d:.]*/y],
  ['compound', /\d+([-/.])\d+\1(?:\d|\1)*/y],
  ['number', /\d+\.\d+|\.\d*/y],
  ['compound', /\d+[-/]\d+|\d+([-/.])(?:[a-z\d]|\1)*/y],
  ['number', /\d+/y],
  ['signed', /[+-][ \t-\r]*\d[\d:.-]*/y],
  ['word', /[+-][ \t-\r]*[a-z]+/y],
  ['compound', /[a-z]+[-/.\d+][\w+/.:-]*/y],
  ['word', /[a-z]+/y],
];

function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}

function tokenAt(text: string, position: number): Token | undefined {
  const letters = matchAt(LETTERS, text, position);
  if (letters?.[2] && isKeyword(letters[1])) return { kind: 'word', text: letters[1] };
  for (const [kind, shape] of SHAPES) {
    const match = matchAt(shape, text, position);
    if (match) return { kind, text: match[0] };
  }
  return undefined;
}

/** Gives the tokens in lower case, or nothing if the text has something that cannot be one. */
export function tokenize(original: string): Token[] | undefined {
  const text = original.toLowerCase();
  const tokens: Token[] = [];
  for (let position = 0; ;) {
    position += matchAt(FILLER, text, position)?.[0].length ?? 0;
    if (position === text.length) return tokens;
    const token = tokenAt(text, position);
    if (!token || token.text.length > LONGEST_TOKEN || tokens.length === MOST_TOKENS) return undefined;
    position += token.text.length;
    tokens.push({ kind: token.kind, text: token.text.replace(/\s+/, '') });
  }
}

/** From the decimals of a second, with their point: `.25`. */
export function fractionInMicroseconds(decimals = ''): number {
  return roundHalfEven(Number(`0${decimals}`) * SECOND);
}

export interface Clock {
  /** As digits, since an interval's may be more than a number holds exactly. */
  hours: string;
  minutes: number;
  seconds: number;
  microseconds: number;
}

/** Two fields are hours and minutes, unless they have decimals or `prefersSeconds` is set. */
export function splitClock(text: string, prefersSeconds = false): Clock | undefined {
  const match = /^(\d+):(\d*)(?::(\d*))?(\.\d*)?$/.exec(text);
  if (!match) return undefined;
  const [, first, second, third, decimals] = match;
  const lacksHours = third === undefined && (prefersSeconds || decimals !== undefined);
  const [hours, minutes, seconds = ''] = lacksHours ? ['0', first, second] : [first, second, third];
  return { hours, minutes: Number(minutes), seconds: Number(seconds), microseconds: fractionInMicroseconds(decimals) };
}
