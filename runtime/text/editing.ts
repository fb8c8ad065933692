import { characterCount, hasSurrogates } from './characters.js';
import { checkResultLength } from './errors.js';
import { leftText } from './slices.js';

/** PostgreSQL reserves four bytes for each character of a padded result, and refuses on that estimate. */
function padding(text: string, length: number, fill: string): string {
  if (fill === '') return '';
  checkResultLength(length * 2);
  const missing = length - characterCount(text);
  if (missing <= 0) return '';
  const each = characterCount(fill);
  return fill.repeat(Math.floor(missing / each)) + leftText(fill, missing % each);
}

export function padTextStart(text: string, length: number, fill: string): string {
  return length <= 0 ? '' : padding(text, length, fill) + leftText(text, length);
}

export function padTextEnd(text: string, length: number, fill: string): string {
  return length <= 0 ? '' : leftText(text, length) + padding(text, length, fill);
}

export function repeatText(text: string, count: number): string {
  checkResultLength(text.length * count);
  return count > 0 ? text.repeat(count) : '';
}

export function reverseText(text: string): string {
  if (text.length > 64 || hasSurrogates(text)) return Array.from(text).reverse().join('');
  let reversed = '';
  for (let offset = text.length - 1; offset >= 0; offset--) reversed += text[offset];
  return reversed;
}

export function replaceText(text: string, sought: string, replacement: string): string {
  if (sought === '') return text;
  let result = '';
  let done = 0;
  for (let found = text.indexOf(sought); found >= 0; found = text.indexOf(sought, done)) {
    checkResultLength(result.length + replacement.length + text.length - done);
    result += text.slice(done, found) + replacement;
    done = found + sought.length;
  }
  return result + text.slice(done);
}

export function translationTable(from: string, to: string): Map<string, string> {
  const replacements = Array.from(to);
  const table = new Map<string, string>();
  Array.from(from).forEach((character, i) => {
    if (!table.has(character)) table.set(character, replacements[i] ?? '');
  });
  return table;
}

export function translateText(text: string, table: Map<string, string>): string {
  let result = '';
  for (const character of text) result += table.get(character) ?? character;
  return result;
}
