// The methods that turn an item into a number, a boolean or a string.
import { parseBoolean } from '../../boolean.js';
import { invalidArgument } from '../../errors.js';
import { parseFloat8 } from '../../float/input.js';
import { parseInt4, parseInt8 } from '../../integer/conversion.js';
import { float8ToNumeric, numericToFloat8 } from '../../numeric/casts.js';
import { isSpecial } from '../../numeric/digits.js';
import { fitNumeric } from '../../numeric/rounding.js';
import { parseNumeric } from '../../numeric/text.js';
import type { Numeric } from '../../numeric/value.js';
import { jsonbToInt4, jsonbToInt8 } from '../casts.js';
import { int8ToJsonb } from '../convert.js';
import { formatJsonb } from '../format.js';
import { asNumeric, jsonbNumber } from '../value.js';
import { pathJsonb } from './datetimes.js';
import { cannotApply } from './errors.js';
import { isPathNumber, type Item, pathAttempt, PathDatetime, pathType } from './items.js';

const MAX_PRECISION = 1000;

/** Whatever goes wrong in a conversion is reported as the method's own error. */
function convert<T>(
  method: string,
  item: Item,
  fromText: (text: string) => T | null,
  fromNumber: (value: number | Numeric) => T | null,
): T {
  if (typeof item !== 'string' && !isPathNumber(item)) throw cannotApply(method, `an item of type ${pathType(item)}`);
  const result = pathAttempt(() => (typeof item === 'string' ? fromText(item) : fromNumber(item)));
  if (result === null) throw cannotApply(method, formatJsonb(item));
  return result;
}

function finite(value: Numeric): number | Numeric | null {
  return isSpecial(value) ? null : jsonbNumber(value);
}

/** A number keeps its digits, provided that a double could hold it. */
export function pathDouble(item: Item): Item {
  return convert(
    'double',
    item,
    (text) => finite(float8ToNumeric(parseFloat8(text))),
    (value) => (Number.isFinite(numericToFloat8(asNumeric(value))) ? value : null),
  );
}

export function pathInteger(item: Item): Item {
  return convert('integer', item, parseInt4, jsonbToInt4);
}

export function pathBigint(item: Item): Item {
  return int8ToJsonb(convert('bigint', item, parseInt8, jsonbToInt8));
}

export function pathNumber(item: Item, method = 'number'): number | Numeric {
  return convert(
    method,
    item,
    (text) => finite(parseNumeric(text)),
    (value) => value,
  );
}

export function pathDecimal(item: Item, precision?: number, scale = 0): Item {
  const value = pathNumber(item, 'decimal');
  if (precision === undefined) return value;
  if ((precision | 0) !== precision || (scale | 0) !== scale) throw cannotApply('decimal', 'so large an argument');
  if (precision < 1 || precision > MAX_PRECISION || Math.abs(scale) > MAX_PRECISION)
    throw invalidArgument(`.decimal() takes a precision from 1 to ${MAX_PRECISION}, and a scale no further from zero`);
  const fitted = pathAttempt(() => fitNumeric(asNumeric(value), precision, scale));
  if (fitted === null) throw cannotApply('decimal', formatJsonb(value));
  return jsonbNumber(fitted);
}

export function pathBoolean(item: Item): boolean {
  if (typeof item === 'boolean') return item;
  return convert(
    'boolean',
    item,
    (text) => (text.trim() === text ? parseBoolean(text) : null),
    (value) => parseInt4(formatJsonb(value)) !== 0,
  );
}

export function pathString(item: Item): Item {
  if (typeof item === 'string' || item instanceof PathDatetime) return pathJsonb(item);
  if (typeof item === 'boolean' || isPathNumber(item)) return formatJsonb(item);
  throw cannotApply('string', `an item of type ${pathType(item)}`);
}
