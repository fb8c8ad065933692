import { malformedText, outOfRange, wrongJsValue } from '../errors.js';
import type { Wide } from '../values.js';

export function checkOid(value: Wide): number {
  if (value < 0 || value >= 2 ** 32) throw outOfRange('oid');
  return Number(value);
}

/** As in C, `0x` starts hexadecimal digits and `0` octal ones. A negative integer stands for its unsigned twin. */
export function parseOid(text: string): number {
  const match = /^[ \t-\r]*([+-]?)(0x[\da-f]+|0[0-7]*|[1-9]\d*)[ \t-\r]*$/i.exec(text);
  if (!match) throw malformedText('oid', text);
  const size = Number(match[2].replace(/^0(?=\d)/, '0o'));
  return match[1] === '-' && size <= 2 ** 31 ? -size >>> 0 : checkOid(match[1] === '-' ? -size : size);
}

export function oidFromJs(value: unknown): number {
  if (typeof value === 'string') return parseOid(value);
  if (typeof value !== 'bigint' && !Number.isInteger(value)) throw wrongJsValue('oid', value);
  return checkOid(value as Wide);
}
