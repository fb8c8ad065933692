// Unicode's simple case mappings: one character to one, whatever its neighbours. JavaScript applies the full
// mappings, which differ only where they lengthen the text, and for a sigma at the end of a word.

import { mapCharacters } from './growth.js';

function upperCharacter(character: string): string {
  const upper = character.toUpperCase();
  if (upper.length === character.length) return upper;
  // Greek vowels with an iota below are the only ones left that have a capital of one character.
  const code = character.charCodeAt(0);
  if (code >= 0x1f80 && code <= 0x1faf) return String.fromCharCode(code | 8);
  return code === 0x1fb3 || code === 0x1fc3 || code === 0x1ff3 ? String.fromCharCode(code + 9) : character;
}

export function upperText(text: string): string {
  const upper = text.toUpperCase();
  return upper.length === text.length ? upper : mapCharacters(text, upperCharacter);
}

export function lowerText(text: string): string {
  const lower = text.toLowerCase();
  if (lower.length === text.length && !lower.includes('ς')) return lower;
  return mapCharacters(text, (character) => (character === 'İ' ? 'i' : character.toLowerCase()));
}

export function capitalizeWords(text: string): string {
  return text.replace(
    /([\p{Alpha}\d])([\p{Alpha}\d]*)/gu,
    (_, first: string, rest: string) => upperCharacter(first) + lowerText(rest),
  );
}

/** The characters that do not fold to the small form of their capital. */
const ODD_FOLDS: Record<string, string | undefined> = {
  '\u0130': '\u0130',
  '\u0131': '\u0131',
  '\u1fd3': '\u0390',
  '\u1fe3': '\u03b0',
  '\ufb05': '\ufb06',
};

function foldCharacter(character: string): string {
  const upper = upperCharacter(character);
  // Cherokee folds to its capitals, which Unicode had first.
  return ODD_FOLDS[character] ?? (upper >= '\u13a0' && upper <= '\u13f5' ? upper : lowerText(upper));
}

export function foldCase(text: string): string {
  return /[^ -~]/.test(text) ? mapCharacters(text, foldCharacter) : text.toLowerCase();
}
