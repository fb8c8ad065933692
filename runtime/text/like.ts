import { checkDeadline } from '../operators/loops.js';
import { lowerText } from './case.js';
import { characterCount, widthAt, widthBefore } from './characters.js';
import { badEscapeCharacter, danglingEscape } from './errors.js';

/** What lies between two `%`: literal text, with null for each `_`. */
export type LikeSegment = (string | null)[];

export interface LikePattern {
  segments: LikeSegment[];
  /** The pattern ends in a lone backslash, which is an error only for a text that gets that far. */
  dangling: boolean;
}

export function parseLike(pattern: string): LikePattern {
  let segment: LikeSegment = [];
  const segments = [segment];
  for (let offset = 0; offset < pattern.length; offset++) {
    const character = pattern[offset];
    if (character === '%') segments.push((segment = []));
    else if (character === '_') segment.push(null);
    else {
      if (character === '\\' && ++offset === pattern.length) return { segments, dangling: true };
      const before = typeof segment.at(-1) === 'string' ? segment.pop() : '';
      segment.push(before + pattern[offset]);
    }
  }
  return { segments, dangling: false };
}

/** Where the segment ends if it starts at `start`, or -1. */
function matchAt(text: string, segment: LikeSegment, start: number): number {
  let offset = start;
  for (const piece of segment) {
    if (piece === null ? offset >= text.length : !text.startsWith(piece, offset)) return -1;
    offset += piece === null ? widthAt(text, offset) : piece.length;
  }
  return offset;
}

const MANY_PIECES = 16;

/** Where the segment's first occurrence ends, or -1. */
function search(text: string, segment: LikeSegment, from: number): number {
  const first = segment[0];
  for (let start = from; start <= text.length; start += widthAt(text, start)) {
    if (typeof first === 'string') start = text.indexOf(first, start);
    if (start < 0) break;
    if (segment.length > MANY_PIECES) checkDeadline();
    const end = matchAt(text, segment, start);
    if (end >= 0) return end;
  }
  return -1;
}

function endsWithSegment(text: string, segment: LikeSegment, from: number): boolean {
  let start = text.length;
  for (let i = segment.length - 1; i >= 0; i--) start -= segment[i]?.length ?? widthBefore(text, start);
  return start >= from && matchAt(text, segment, start) === text.length;
}

/** Taking each segment at its first occurrence leaves the most room for the rest, so nothing is ever retried. */
export function matchesLike(text: string, { segments, dangling }: LikePattern): boolean {
  const last = segments.length - 1;
  const searched = dangling ? last : last - 1;
  let offset = matchAt(text, segments[0], 0);
  for (let i = 1; i <= searched && offset >= 0; i++) offset = search(text, segments[i], offset);
  if (offset < 0) return false;
  if (!dangling) return last === 0 ? offset === text.length : endsWithSegment(text, segments[last], offset);
  if (offset < text.length) throw danglingEscape();
  return false;
}

let lastPattern: string | undefined;
let lastParsed: LikePattern;

/** For a pattern that is not a constant. It is most often a parameter, and so the same as on the row before. */
export function likePattern(pattern: string, ignoreCase: boolean): LikePattern {
  const source = ignoreCase ? lowerText(pattern) : pattern;
  if (source !== lastPattern) {
    lastParsed = parseLike(source);
    lastPattern = source;
  }
  return lastParsed;
}

export function checkEscapeCharacter(escape: string): void {
  if (characterCount(escape) > 1) throw badEscapeCharacter();
}

/** Rewrites a pattern to use the backslash as its escape character. */
export function likeEscape(pattern: string, escape: string): string {
  checkEscapeCharacter(escape);
  let result = '';
  let escaped = false;
  for (const character of pattern) {
    const escapes: boolean = !escaped && character === escape;
    result += escapes ? '\\' : character === '\\' && !escaped ? '\\\\' : character;
    escaped = escapes;
  }
  return result;
}
