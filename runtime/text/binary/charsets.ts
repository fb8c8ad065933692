// Text as bytes in a character set, and back.
import { notSupported } from '../../errors.js';
import { badBytes, checkResultLength, unknownChoice, untranslatable } from '../errors.js';

type Charset = 'UTF8' | 'LATIN1' | 'SQL_ASCII';

const OTHER_CHARSETS =
  /^(latin\d+|iso8859\d+|win(dows)?\d+|euc\w+|koi8[ru]?|sjis|shiftjis\d*|big5|gbk|gb18030|uhc|johab)$/;
const MAX_ARGUMENTS = 8192;

let encoder: InstanceType<typeof TextEncoder> | undefined;
let decoder: InstanceType<typeof TextDecoder> | undefined;

/** One character for each byte, so that the functions of text can serve bytea. */
export function byteString(bytes: Uint8Array): string {
  if (bytes.length <= MAX_ARGUMENTS) return Reflect.apply(String.fromCharCode, undefined, bytes);
  checkResultLength(bytes.length);
  let text = '';
  for (let start = 0; start < bytes.length; start += MAX_ARGUMENTS) {
    text += byteString(bytes.subarray(start, start + MAX_ARGUMENTS));
  }
  return text;
}

export function bytesOfByteString(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

export function utf8Bytes(text: string): Uint8Array {
  // A call to the encoder costs more than copying a short text.
  if (text.length <= 64 && !/[\x80-\uffff]/.test(text)) return bytesOfByteString(text);
  return (encoder ??= new TextEncoder()).encode(text);
}

function charsetNamed(name: string): Charset {
  const key = name.toLowerCase().replace(/[^a-z\d]/g, '');
  if (key === 'utf8' || key === 'unicode') return 'UTF8';
  if (key === 'latin1' || key === 'iso88591') return 'LATIN1';
  if (key === 'sqlascii') return 'SQL_ASCII';
  throw OTHER_CHARSETS.test(key) ? notSupported(`the character set ${name}`) : unknownChoice('character set', name);
}

export function textToCharset(text: string, name: string): Uint8Array {
  if (charsetNamed(name) !== 'LATIN1') return utf8Bytes(text);
  if (/[\u0100-\uffff]/.test(text)) throw untranslatable('LATIN1');
  return bytesOfByteString(text);
}

export function textFromCharset(bytes: Uint8Array, name: string): string {
  const charset = charsetNamed(name);
  if (bytes.includes(0)) throw badBytes(charset);
  if (charset === 'LATIN1') return byteString(bytes);
  decoder ??= new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  try {
    return decoder.decode(bytes);
  } catch {
    throw badBytes('UTF8');
  }
}
