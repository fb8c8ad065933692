// Bytes written as text, and read back.
import { malformedText, wrongJsValue } from '../../errors.js';
import { isArrayBuffer, isBytes } from '../../kinds.js';
import { badEncodedText, checkResultLength, unknownChoice } from '../errors.js';
import { byteString, bytesOfByteString, utf8Bytes } from './charsets.js';

const HEX_DIGITS = '0123456789abcdef';

export function hexOfBytes(bytes: Uint8Array): string {
  checkResultLength(bytes.length * 2);
  const digits = new Uint8Array(bytes.length * 2);
  for (let i = 0; i < bytes.length; i++) {
    digits[2 * i] = HEX_DIGITS.charCodeAt(bytes[i] >> 4);
    digits[2 * i + 1] = HEX_DIGITS.charCodeAt(bytes[i] & 15);
  }
  return byteString(digits);
}

function hexDigitAt(text: string, offset: number): number {
  if (offset === text.length) throw badEncodedText('hex', 'has an odd number of digits');
  const code = text.charCodeAt(offset);
  if (code >= 48 && code <= 57) return code - 48;
  const letter = code | 32;
  if (letter >= 97 && letter <= 102) return letter - 87;
  throw badEncodedText('hex', `has "${String.fromCodePoint(text.codePointAt(offset)!)}" where a digit belongs`);
}

function bytesOfHex(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length >> 1);
  let count = 0;
  for (let offset = 0; offset < text.length; offset++) {
    if (text.charCodeAt(offset) <= 32 && ' \t\n\r'.includes(text[offset])) continue;
    bytes[count++] = hexDigitAt(text, offset) * 16 + hexDigitAt(text, ++offset);
  }
  return count === bytes.length ? bytes : bytes.slice(0, count);
}

function escapeBytes(bytes: Uint8Array): string {
  return byteString(bytes).replace(/[\0\\\x80-\xff]/g, (byte) =>
    byte === '\\' ? '\\\\' : `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`,
  );
}

function unescapeBytes(text: string): Uint8Array {
  const bytes = utf8Bytes(text);
  if (!text.includes('\\')) return bytes;
  const unescaped = byteString(bytes).replace(/\\(\\|[0-3][0-7]{2})?/g, (_, body: string | undefined) => {
    if (body === undefined) throw malformedText('bytea', text, 'A backslash takes another, or three octal digits.');
    return body === '\\' ? body : String.fromCharCode(parseInt(body, 8));
  });
  return bytesOfByteString(unescaped);
}

function base64OfBytes(bytes: Uint8Array): string {
  checkResultLength(Math.ceil(bytes.length * 1.36));
  return btoa(byteString(bytes)).replace(/[^=]{76}/g, '$&\n');
}

function bytesOfBase64(text: string): Uint8Array {
  const symbols = text.replace(/[ \t\n\r]/g, '');
  if (/[^A-Za-z\d+/=]/.test(symbols)) throw badEncodedText('base64', 'has a symbol from outside its alphabet');
  if (symbols.length % 4 !== 0 || !/^[^=]*={0,2}$/.test(symbols)) throw badEncodedText('base64', 'is wrongly padded');
  return bytesOfByteString(atob(symbols));
}

export function encodeBytes(bytes: Uint8Array, encoding: string): string {
  const name = encoding.toLowerCase();
  if (name === 'hex') return hexOfBytes(bytes);
  if (name === 'base64') return base64OfBytes(bytes);
  if (name === 'escape') return escapeBytes(bytes);
  throw unknownChoice('encoding', encoding);
}

export function decodeBytes(text: string, encoding: string): Uint8Array {
  const name = encoding.toLowerCase();
  if (name === 'hex') return bytesOfHex(text);
  if (name === 'base64') return bytesOfBase64(text);
  if (name === 'escape') return unescapeBytes(text);
  throw unknownChoice('encoding', encoding);
}

export function parseBytea(text: string): Uint8Array {
  return text.startsWith('\\x') ? bytesOfHex(text.slice(2)) : unescapeBytes(text);
}

export function formatBytea(bytes: Uint8Array): string {
  return `\\x${hexOfBytes(bytes)}`;
}

/** Bytes are copied on their way in and out, since the caller can change a Uint8Array and a value must never change. */
export function byteaFromJs(value: unknown): Uint8Array {
  if (isBytes(value)) return new Uint8Array(value);
  if (isArrayBuffer(value)) return new Uint8Array(value.slice(0));
  if (typeof value === 'string') return parseBytea(value);
  throw wrongJsValue('bytea', value);
}
