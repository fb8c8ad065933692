import { outOfRange, wrongJsValue } from '../errors.js';
import { characterCount, compareText, skipCharacters, utf8Length } from './characters.js';
import { textTooLong } from './errors.js';

export const MAX_NAME_BYTES = 63;

export function textFromJs(value: unknown): string {
  if (typeof value === 'string') return value;
  throw wrongJsValue('text', value);
}

export function trimPadding(text: string): string {
  let end = text.length;
  while (end > 0 && text.charCodeAt(end - 1) === 32) end--;
  return text.slice(0, end);
}

export function compareBpchar(left: string, right: string): number {
  return compareText(trimPadding(left), trimPadding(right));
}

/** Assignment may cut off only spaces. */
function cutTo(text: string, limit: number, explicit: boolean, type: string): string {
  if (text.length <= limit) return text;
  const end = skipCharacters(text, 0, limit);
  if (!explicit && trimPadding(text).length > end) throw textTooLong(type, limit);
  return text.slice(0, end);
}

export function fitVarchar(text: string, limit: number, explicit: boolean): string {
  return cutTo(text, limit, explicit, 'character varying');
}

export function fitBpchar(text: string, length: number, explicit: boolean): string {
  const cut = cutTo(text, length, explicit, 'character');
  return cut + ' '.repeat(length - characterCount(cut));
}

export function parseName(text: string): string {
  if (text.length * 3 <= MAX_NAME_BYTES) return text;
  let bytes = 0;
  let end = 0;
  for (const character of text) {
    bytes += utf8Length(character);
    if (bytes > MAX_NAME_BYTES) break;
    end += character.length;
  }
  return text.slice(0, end);
}

export function nameFromJs(value: unknown): string {
  return parseName(textFromJs(value));
}

// A "char" is one byte, held as the character with that code, or as the empty string for zero.

function charOfByte(byte: number): string {
  return byte === 0 ? '' : String.fromCharCode(byte);
}

export function parseChar(text: string): string {
  if (/^\\[0-7]{3}$/.test(text)) return charOfByte(parseInt(text.slice(1), 8) & 255);
  return text < '\x80' ? text.slice(0, 1) : charOfByte(new TextEncoder().encode(text)[0]);
}

export function formatChar(value: string): string {
  return value < '\x80' ? value : `\\${value.charCodeAt(0).toString(8)}`;
}

export function charFromJs(value: unknown): string {
  return parseChar(textFromJs(value));
}

export function charFromInt4(value: number): string {
  if (value < -128 || value > 127) throw outOfRange('"char"');
  return charOfByte(value & 255);
}
