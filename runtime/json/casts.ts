// jsonb scalars as SQL values. A cast insists on the right kind of scalar; filling a field reads any kind as its text.
import { parseBoolean } from '../boolean.js';
import { parseFloat4, parseFloat8 } from '../float/input.js';
import { parseInt2, parseInt4, parseInt8 } from '../integer/conversion.js';
import { checkInt2, checkInt4, checkInt8 } from '../integer/arithmetic.js';
import { numericToFloat4, numericToFloat8, numericToInteger } from '../numeric/casts.js';
import { parseNumeric } from '../numeric/text.js';
import { Numeric } from '../numeric/value.js';
import type { Wide } from '../values.js';
import { cannotCast } from './errors.js';
import { jsonbText } from './format.js';
import { asNumeric, JSON_NULL, type Jsonb, jsonbKind } from './value.js';

function isNumber(value: Jsonb | null): value is number | Numeric {
  return typeof value === 'number' || value instanceof Numeric;
}

function castFails(value: Jsonb, type: string): null {
  if (value !== JSON_NULL) throw cannotCast(jsonbKind(value), type);
  return null;
}

function rounded(value: number | Numeric, type: string): Wide {
  return typeof value === 'number' ? value : numericToInteger(value, type);
}

export function jsonbToBoolean(value: Jsonb): boolean | null {
  return typeof value === 'boolean' ? value : castFails(value, 'boolean');
}

export function jsonbToInt2(value: Jsonb): number | null {
  return isNumber(value) ? checkInt2(rounded(value, 'smallint')) : castFails(value, 'smallint');
}

export function jsonbToInt4(value: Jsonb): number | null {
  return isNumber(value) ? checkInt4(rounded(value, 'integer')) : castFails(value, 'integer');
}

export function jsonbToInt8(value: Jsonb): Wide | null {
  return isNumber(value) ? checkInt8(rounded(value, 'bigint')) : castFails(value, 'bigint');
}

export function jsonbToNumeric(value: Jsonb): Numeric | null {
  return isNumber(value) ? asNumeric(value) : castFails(value, 'numeric');
}

export function jsonbToFloat4(value: Jsonb): number | null {
  return isNumber(value) ? numericToFloat4(asNumeric(value)) : castFails(value, 'real');
}

export function jsonbToFloat8(value: Jsonb): number | null {
  if (typeof value === 'number') return value;
  return value instanceof Numeric ? numericToFloat8(value) : castFails(value, 'double precision');
}

function throughText<T>(value: Jsonb | null, parse: (text: string) => T): T | null {
  const text = jsonbText(value);
  return text === null ? null : parse(text);
}

export function readJsonbBoolean(value: Jsonb | null): boolean | null {
  return typeof value === 'boolean' ? value : throughText(value, parseBoolean);
}

export function readJsonbInt2(value: Jsonb | null): number | null {
  return typeof value === 'number' ? checkInt2(value) : throughText(value, parseInt2);
}

export function readJsonbInt4(value: Jsonb | null): number | null {
  return typeof value === 'number' ? checkInt4(value) : throughText(value, parseInt4);
}

export function readJsonbInt8(value: Jsonb | null): Wide | null {
  return typeof value === 'number' ? value : throughText(value, parseInt8);
}

export function readJsonbNumeric(value: Jsonb | null): Numeric | null {
  return isNumber(value) ? asNumeric(value) : throughText(value, parseNumeric);
}

export function readJsonbFloat4(value: Jsonb | null): number | null {
  return isNumber(value) ? jsonbToFloat4(value) : throughText(value, parseFloat4);
}

export function readJsonbFloat8(value: Jsonb | null): number | null {
  return isNumber(value) ? jsonbToFloat8(value) : throughText(value, parseFloat8);
}
