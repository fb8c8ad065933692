// Bytes to text, in the one place that does it.
import { concatBytes } from '../../text/binary/bytea.js';
import { byteString } from '../../text/binary/charsets.js';
import type { Pieces } from '../bytes.js';
import * as errors from '../errors.js';

/** Windows-1252 from 0x80 to 0x9f, where it differs from Latin-1. Node 20's own decoder gets these wrong. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined;
}

/** Without a mark, UTF-16 shows in the zero half of each ASCII character. */
function unmarkedUtf16([a, b, c, d]: Uint8Array): string | undefined {
  if (a > 0 && b === 0 && c > 0 && d === 0) return 'utf-16le';
  return a === 0 && b > 0 && c === 0 && d > 0 ? 'utf-16be' : undefined;
}

/** Western text has its accents in ones and twos. Other code pages, and damaged UTF-8, do not look like that. */
function looksWestern(bytes: Uint8Array): boolean {
  const text = byteString(bytes);
  if (/[\x81\x8d\x8f\x90\x9d]|[\xc2-\xc5][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}/.test(text)) return false;
  // Windows-1250's ř, ł, ą and ż would be an ø among letters that never go with it, and signs within words.
  if (
    (/[\xf8\xd8]/.test(text) && /[\xec\x9a\x9e\xf9]|\xf8[\xed\xe1]/.test(text)) ||
    /[a-z][\xb3\xb9\xbf\x9c\x9f][a-z]/.test(text.replaceAll(/\x9c(?=[uil])/g, ''))
  )
    return false;
  const count = (pattern: RegExp): number => text.match(pattern)?.join('').length ?? 0;
  return count(/[\x80-\xff]{3,}/g) <= count(/[\x80-\xff]/g) / 10;
}

/** Whether every byte is from 1 to 127. */
function isPlainAscii(bytes: Uint8Array): boolean {
  const start = Math.min(-bytes.byteOffset & 3, bytes.length);
  const count = (bytes.length - start) >> 2;
  const words = count > 0 ? new Int32Array(bytes.buffer, bytes.byteOffset + start, count) : new Int32Array();
  let flags = 0;
  for (let i = 0; i < count; i++) flags |= words[i] | (words[i] - 0x01010101);
  for (const byte of [...bytes.subarray(0, start), ...bytes.subarray(start + count * 4)]) flags |= byte | (byte - 1);
  return (flags & 0x80808080) === 0;
}

const LONGEST_MARK = 4;

export class Decoder {
  private decoder?: InstanceType<typeof TextDecoder>;
  private isSettled = false;
  /** Too few bytes to tell the encoding from, or the last ones that UTF-8 has yet to account for. */
  private held: Uint8Array = new Uint8Array();

  constructor(
    private readonly encoding: string | undefined,
    private readonly notify: (message: string) => void,
  ) {}

  /** `fail` is given the sound text before a fault. */
  decode(piece: Uint8Array, isLast: boolean, fail: (before: string, error: Error) => never): string {
    const text = this.convert(piece, isLast, fail);
    const zero = text.indexOf('\0');
    return zero < 0 ? text : fail(text.slice(0, zero), errors.zeroCharacter());
  }

  /** As `decode`, but to whole characters of UTF-8. */
  toUtf8(piece: Uint8Array, isLast: boolean, fail: (before: string, error: Error) => never): Uint8Array {
    const isAsciiSafe = this.held.length === 0 && /^(utf-8|windows-125\d)$/.test(this.decoder?.encoding ?? '');
    if (isAsciiSafe && !isLast && isPlainAscii(piece)) return piece;
    return new TextEncoder().encode(this.decode(piece, isLast, fail));
  }

  private convert(piece: Uint8Array, isLast: boolean, fail: (before: string, error: Error) => never): string {
    let bytes = this.held.length > 0 ? concatBytes([this.held, piece]) : piece;
    this.held = new Uint8Array();
    if (!this.decoder) {
      if (bytes.length < LONGEST_MARK && !isLast) return this.hold(bytes);
      const known = markedEncoding(bytes) ?? this.encoding ?? unmarkedUtf16(bytes);
      this.decoder = new TextDecoder(known ?? 'utf-8', { fatal: true });
      this.isSettled = known !== undefined;
    }
    const { encoding } = this.decoder;
    if (encoding === 'windows-1252')
      return byteString(bytes).replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
    if (encoding === 'utf-8' && !isLast) {
      // Cutting only after ASCII leaves the decoder holding nothing, should the bytes turn out not to be UTF-8.
      const end = bytes.findLastIndex((byte) => byte < 0x80) + 1;
      if (end > 0 || bytes.length < LONGEST_MARK) {
        this.hold(bytes.subarray(end));
        bytes = bytes.subarray(0, end);
      }
    }
    try {
      const text = this.decoder.decode(bytes, { stream: !isLast });
      this.isSettled ||= text.length !== bytes.length;
      return text;
    } catch {
      if (this.isSettled || !looksWestern(bytes))
        return fail(new TextDecoder(encoding).decode(bytes).split('\ufffd')[0], errors.wrongEncoding(encoding));
      this.notify(`the text is not UTF-8, and is read as Windows-1252; ${errors.option('encoding')} chooses another`);
      this.decoder = new TextDecoder('windows-1252');
      bytes = concatBytes([bytes, this.held]);
      this.held = new Uint8Array();
      return this.convert(bytes, isLast, fail);
    }
  }

  private hold(bytes: Uint8Array): string {
    this.held = bytes;
    return '';
  }
}

/** The pieces, then an empty one that is marked as the last. */
export async function* withEnd(pieces: Pieces): AsyncIterable<[piece: Uint8Array, isLast: boolean]> {
  for await (const piece of pieces) yield [piece, false];
  yield [new Uint8Array(), true];
}
