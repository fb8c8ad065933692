import { checkInt4 } from '../integer/arithmetic.js';
import { characterCount, positionAt, skipCharacters, widthAt, widthBefore } from './characters.js';
import { negativeSubstringLength } from './errors.js';

export function textFrom(text: string, position: number): string {
  return position <= 1 ? text : text.slice(skipCharacters(text, 0, position - 1));
}

/** Positions before the first count towards the length. */
export function textSlice(text: string, position: number, length: number): string {
  if (length < 0) throw negativeSubstringLength();
  const first = Math.max(position, 1);
  const start = skipCharacters(text, 0, first - 1);
  return text.slice(start, skipCharacters(text, start, Math.max(position + length - first, 0)));
}

export function leftText(text: string, count: number): string {
  const kept = count < 0 ? Math.max(characterCount(text) + count, 0) : count;
  return text.slice(0, skipCharacters(text, 0, kept));
}

export function rightText(text: string, count: number): string {
  return textFrom(text, 1 + (count < 0 ? -count : characterCount(text) - count));
}

export function overlayText(text: string, insert: string, position: number, length = characterCount(insert)): string {
  return textSlice(text, 1, position - 1) + insert + textFrom(text, checkInt4(position + length));
}

export function textPosition(text: string, sought: string): number {
  const offset = text.indexOf(sought);
  return offset < 0 ? 0 : positionAt(text, offset);
}

/** Whether the character from `start` up to `end` is one of `characters`. */
function isAmong(text: string, start: number, end: number, characters: string): boolean {
  if (end - start > 1) return characters.includes(text.slice(start, end));
  const unit = text.charCodeAt(start);
  for (let i = 0; i < characters.length; i++) if (characters.charCodeAt(i) === unit) return true;
  return false;
}

export function trimTextStart(text: string, characters: string): string {
  let start = 0;
  while (start < text.length) {
    const next = start + widthAt(text, start);
    if (!isAmong(text, start, next, characters)) break;
    start = next;
  }
  return text.slice(start);
}

export function trimTextEnd(text: string, characters: string): string {
  let end = text.length;
  while (end > 0) {
    const previous = end - widthBefore(text, end);
    if (!isAmong(text, previous, end, characters)) break;
    end = previous;
  }
  return text.slice(0, end);
}
