// SQL's regexp functions, over either engine.
import { checkCount } from '../../array/bounds.js';
import type { SqlArray } from '../../values.js';
import { characterCount, positionAt, skipCharacters, widthAt } from '../characters.js';
import { badRegexArgument, checkResultLength, globalFlagRefused } from '../errors.js';
import { extendText } from '../growth.js';
import type { Match, Matcher } from './matcher.js';

export function withoutGlobalFlag(flags: string): string {
  if (flags.includes('g')) throw globalFlagRefused();
  return flags;
}

function atLeast(least: number, parameter: string, value: number): number {
  if (value < least) throw badRegexArgument(parameter, value);
  return value;
}

/** Steps through the matches in a text, from a position in characters. */
export class RegexMatches {
  match!: Match;
  private readonly text: string;
  private readonly matcher: Matcher;
  private readonly global: boolean;
  private from: number;

  constructor(text: string, matcher: Matcher, global: boolean, start = 1) {
    this.text = text;
    this.matcher = matcher;
    this.global = global;
    const skipped = atLeast(1, 'start', start) - 1;
    this.from = skipped > 0 && skipped > characterCount(text) ? Infinity : skipCharacters(text, 0, skipped);
  }

  advance(): boolean {
    const { text } = this;
    const match = this.from <= text.length ? this.matcher.find(text, this.from) : null;
    if (match === null) return false;
    this.match = match;
    this.from = this.global ? match.index + (match[0].length || widthAt(text, match.index)) : Infinity;
    return true;
  }
}

/** Steps through what lies between the matches. An empty match at either end, or just after another, splits nothing. */
export class RegexFields {
  field = '';
  private readonly text: string;
  private readonly matches: RegexMatches;
  private start = 0;

  constructor(text: string, matcher: Matcher) {
    this.text = text;
    this.matches = new RegexMatches(text, matcher, true);
  }

  advance(): boolean {
    const { text, matches, start } = this;
    if (start < 0) return false;
    while (matches.advance()) {
      const { index } = matches.match;
      const end = index + matches.match[0].length;
      if (index === text.length || end === start) continue;
      this.field = text.slice(start, index);
      this.start = end;
      return true;
    }
    this.field = text.slice(start);
    this.start = -1;
    return true;
  }
}

export function regexSplit(text: string, matcher: Matcher): string[] {
  const fields: string[] = [];
  for (const source = new RegexFields(text, matcher); source.advance();) checkCount(fields.push(source.field));
  return fields;
}

/** What the groups captured, or the whole match where there are none. */
export function regexGroups(match: Match | null): SqlArray<string> | null {
  if (match === null) return null;
  if (match.length === 1) return [match[0]];
  const groups: SqlArray<string> = [];
  for (let group = 1; group < match.length; group++) groups.push(match[group] ?? null);
  return groups;
}

/** What the first group captured, or the whole match where there is none. */
export function regexExtract(text: string, matcher: Matcher): string | null {
  const match = matcher.find(text, 0);
  return match && (match[match.length > 1 ? 1 : 0] ?? null);
}

export function regexCount(text: string, matcher: Matcher, start: number): number {
  let count = 0;
  for (const matches = new RegexMatches(text, matcher, true, start); matches.advance();) count++;
  return count;
}

function nthMatch(text: string, matcher: Matcher, start: number, nth: number): Match | null {
  const matches = new RegexMatches(text, matcher, true, start);
  for (let left = atLeast(1, 'N', nth); left > 0; left--) if (!matches.advance()) return null;
  return matches.match;
}

/** In a pattern without groups, group 1 is the whole match. */
function groupIn(match: Match | null, group: number): number {
  return atLeast(0, 'subexpr', group) === 1 && match?.length === 1 ? 0 : group;
}

export function regexSubstring(
  text: string,
  matcher: Matcher,
  start: number,
  nth: number,
  group: number,
): string | null {
  const match = nthMatch(text, matcher, start, nth);
  const wanted = groupIn(match, group);
  return match?.[wanted] ?? null;
}

export function regexPosition(
  text: string,
  matcher: Matcher,
  start: number,
  nth: number,
  side: number,
  group: number,
): number {
  if (side !== 0 && side !== 1) throw badRegexArgument('endoption', side);
  const match = nthMatch(text, matcher, start, nth);
  const wanted = groupIn(match, group);
  if (match === null) return 0;
  const offset = wanted === 0 ? match.index + side * match[0].length : match.indices![wanted]?.[side];
  return offset === undefined ? 0 : positionAt(text, offset);
}

/** Literal text, and the numbers of the groups to put between it. */
export type Replacement = (string | number)[];

export function parseReplacement(replacement: string): Replacement {
  if (!replacement.includes('\\')) return [replacement];
  return replacement
    .split(/\\([1-9&\\])/)
    .map((piece, i) => (i % 2 === 0 || piece === '\\' ? piece : piece === '&' ? 0 : Number(piece)))
    .filter((piece) => piece !== '');
}

/** Replaces the nth match, or all of them for 0. */
export function regexReplace(
  text: string,
  matcher: Matcher,
  replacement: Replacement,
  start: number,
  nth: number,
): string {
  atLeast(0, 'N', nth);
  let result = '';
  let done = 0;
  let seen = 0;
  for (const matches = new RegexMatches(text, matcher, true, start); matches.advance();) {
    if (++seen < nth) continue;
    const { match } = matches;
    result = extendText(result, text.slice(done, match.index));
    done = match.index + match[0].length;
    for (const piece of replacement) {
      const inserted = typeof piece === 'string' ? piece : (match[piece] ?? '');
      checkResultLength(result.length + inserted.length + text.length - done);
      result = extendText(result, inserted);
    }
    if (seen === nth) break;
  }
  return result + text.slice(done);
}
