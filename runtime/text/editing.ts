import { characterCount, hasSurrogates } from './characters.js';
import { checkResultLength } from './errors.js';
import { BLOCK_LENGTH, changedBlocks, mapCharacters } from './growth.js';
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
  if (text.length > 64 || hasSurrogates(text))
    return changedBlocks(text, (block) => Array.from(block).reverse().join(''))
      .reverse()
      .join('');
  let reversed = '';
  for (let offset = text.length - 1; offset >= 0; offset--) reversed += text[offset];
  return reversed;
}

function replaceInBlocks(text: string, sought: string, replacement: string): string {
  let result = '';
  for (let done = 0; done < text.length;) {
    const end = done + BLOCK_LENGTH + 2 * sought.length;
    const pieces = text.slice(done, end).split(sought);
    // A match may begin near the end of the last piece, so that much is left for the next block.
    const last = pieces.pop()!;
    const left = end < text.length ? Math.min(last.length, sought.length - 1) : 0;
    checkResultLength(result.length + pieces.length * replacement.length);
    result += [...pieces, last.slice(0, last.length - left)].join(replacement);
    done = end - left;
  }
  return result;
}

export function replaceText(text: string, sought: string, replacement: string): string {
  if (sought === '') return text;
  if (text.length > BLOCK_LENGTH) return replaceInBlocks(text, sought, replacement);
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

/** A shift that takes any unit below zero. */
const DROPPED = -0x10000;

/** For a table that holds only characters of one UTF-16 unit. */
function translateUnits(text: string, table: Map<string, string>): string {
  const shifts = new Int32Array(0x10000);
  for (const [from, to] of table)
    shifts[from.charCodeAt(0)] = to === '' ? DROPPED : to.charCodeAt(0) - from.charCodeAt(0);
  return changedBlocks(text, (block) => {
    const kept: number[] = [];
    for (let i = 0; i < block.length; i++) {
      const unit = block.charCodeAt(i);
      const shifted = unit + shifts[unit];
      if (shifted >= 0) kept.push(shifted);
    }
    return String.fromCharCode(...kept);
  }).join('');
}

export function translateText(text: string, table: Map<string, string>): string {
  if (text.length > BLOCK_LENGTH && !hasSurrogates([...table].join())) return translateUnits(text, table);
  return mapCharacters(text, (character) => table.get(character) ?? character);
}
