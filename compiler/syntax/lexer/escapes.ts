import * as errors from '../errors.js';

/** A run of byte escapes is taken whole, since several may spell one character. */
const BACKSLASH_ESCAPE = /''|(?:\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}))+|\\u[\da-fA-F]{4}|\\U[\da-fA-F]{8}|\\[^]/g;
const CONTROL_CHARACTERS: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

function character(hex: string, at: number): string {
  const codePoint = parseInt(hex, 16);
  if (codePoint === 0 || codePoint > 0x10ffff) throw errors.invalidCodePoint(at);
  return String.fromCodePoint(codePoint);
}

function decodeBytes(escapes: string, at: number): string {
  const bytes = escapes
    .slice(1)
    .split('\\')
    .map((digits) => (digits[0] === 'x' ? parseInt(digits.slice(1), 16) : parseInt(digits, 8) & 0xff));
  if (bytes.includes(0)) throw errors.invalidBytes(at);
  if (bytes.length === 1 && bytes[0] < 0x80) return String.fromCharCode(bytes[0]);
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(Uint8Array.from(bytes));
  } catch {
    throw errors.invalidBytes(at);
  }
}

function withPairedSurrogates(text: string, at: number): string {
  if (/\p{Surrogate}/u.test(text)) throw errors.unpairedSurrogate(at);
  return text;
}

/** The value of what stands between the quotes of E'…'. */
export function decodeBackslashes(content: string, at: number): string {
  const decoded = content.replace(BACKSLASH_ESCAPE, (escape) => {
    const letter = escape[1];
    if (letter === 'u' || letter === 'U') {
      if (escape.length === 2) throw errors.incompleteUnicodeEscape('22025', at);
      return character(escape.slice(2), at);
    }
    if (escape.length > 2 || (letter >= '0' && letter <= '7')) return decodeBytes(escape, at);
    return CONTROL_CHARACTERS[letter] ?? letter;
  });
  return withPairedSurrogates(decoded, at);
}

/** The value of U&'…' or U&"…", whose escapes begin with `marker`. */
export function decodeUnicodeEscapes(content: string, marker: string, at: number): string {
  const literally = `\\x${marker.charCodeAt(0).toString(16).padStart(2, '0')}`;
  const escapes = new RegExp(`${literally}(${literally}|[\\da-fA-F]{4}|\\+[\\da-fA-F]{6})?`, 'g');
  const decoded = content.replace(escapes, (_, rest: string | undefined) => {
    if (rest === undefined) throw errors.incompleteUnicodeEscape('42601', at);
    return rest === marker ? marker : character(rest, at);
  });
  return withPairedSurrogates(decoded, at);
}

/** The binary digits of B'…' or X'…'. */
export function decodeBits(content: string, hexadecimal: boolean, at: number): string {
  const stray = (hexadecimal ? /[^\da-fA-F]/u : /[^01]/u).exec(content);
  if (stray) throw errors.invalidBitDigit(stray[0], hexadecimal ? 'hexadecimal' : 'binary', at);
  return hexadecimal ? content.replace(/./g, (digit) => parseInt(digit, 16).toString(2).padStart(4, '0')) : content;
}
