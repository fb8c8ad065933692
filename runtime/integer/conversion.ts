import { malformedText, outOfRange, wrongJsValue } from '../errors.js';
import type { Wide } from '../values.js';
import { checkInt2, checkInt4, checkInt8 } from './arithmetic.js';

const INTEGER = /^[ \t-\r]*([+-]?)(\d+(?:_\d+)*|0x(?:_?[\da-f])+|0o(?:_?[0-7])+|0b(?:_?[01])+)[ \t-\r]*$/i;

function parseInteger(text: string, type: string): Wide {
  // Up to 15 plain digits are exact in a double, and are nearly all that real data holds.
  let value = 0;
  let read = 0;
  for (; read < text.length; read++) {
    const digit = text.charCodeAt(read) - 48;
    if (digit < 0 || digit > 9) break;
    value = value * 10 + digit;
  }
  if (read === text.length && read > 0 && read <= 15) return value;

  const match = INTEGER.exec(text);
  if (!match) throw malformedText(type, text);
  const magnitude = BigInt(match[2].replaceAll('_', ''));
  const exact = match[1] === '-' ? -magnitude : magnitude;
  if (BigInt.asIntN(64, exact) !== exact) throw outOfRange(type);
  return checkInt8(exact);
}

export function parseInt2(text: string): number {
  return checkInt2(parseInteger(text, 'smallint'));
}

export function parseInt4(text: string): number {
  return checkInt4(parseInteger(text, 'integer'));
}

export function parseInt8(text: string): Wide {
  return parseInteger(text, 'bigint');
}

/** A number beyond 2^53 is refused: it has already lost digits. */
function integerFromJs(value: unknown, type: string): Wide {
  if (Number.isSafeInteger(value)) return (value as number) + 0;
  if (typeof value === 'bigint') return checkInt8(value);
  if (typeof value === 'string') return parseInteger(value, type);
  throw wrongJsValue(type, value);
}

export function int2FromJs(value: unknown): number {
  return checkInt2(integerFromJs(value, 'smallint'));
}

export function int4FromJs(value: unknown): number {
  return checkInt4(integerFromJs(value, 'integer'));
}

export function int8FromJs(value: unknown): Wide {
  return integerFromJs(value, 'bigint');
}
