// Arithmetic in a path, which is numeric's.
import { absNumeric, addNumeric, multiplyNumeric, negateNumeric, subtractNumeric } from '../../numeric/arithmetic.js';
import { divideNumeric, remainderNumeric } from '../../numeric/division.js';
import { ceilNumeric, floorNumeric } from '../../numeric/rounding.js';
import type { Numeric } from '../../numeric/value.js';
import { asNumeric, jsonbNumber } from '../value.js';
import { cannotApply, needsOneNumber, signNeedsNumber } from './errors.js';
import { type Found, isPathNumber, type Item, pathType } from './items.js';

function calculate(
  symbol: string,
  operate: (left: Numeric, right: Numeric) => Numeric,
  left: Found,
  right: Found,
): Item {
  if (!isPathNumber(left) || !isPathNumber(right)) throw needsOneNumber(symbol);
  return jsonbNumber(operate(asNumeric(left), asNumeric(right)));
}

export function pathAdd(left: Found, right: Found): Item {
  return calculate('+', addNumeric, left, right);
}

export function pathSubtract(left: Found, right: Found): Item {
  return calculate('-', subtractNumeric, left, right);
}

export function pathMultiply(left: Found, right: Found): Item {
  return calculate('*', multiplyNumeric, left, right);
}

export function pathDivide(left: Found, right: Found): Item {
  return calculate('/', divideNumeric, left, right);
}

export function pathRemainder(left: Found, right: Found): Item {
  return calculate('%', remainderNumeric, left, right);
}

export function pathSigned(item: Item, negates: boolean): Item {
  if (!isPathNumber(item)) throw signNeedsNumber(pathType(item));
  return negates ? jsonbNumber(negateNumeric(asNumeric(item))) : item;
}

function applyToNumber(method: string, operate: (value: Numeric) => Numeric, item: Item): Item {
  if (!isPathNumber(item)) throw cannotApply(method, `an item of type ${pathType(item)}`);
  return jsonbNumber(operate(asNumeric(item)));
}

export function pathAbs(item: Item): Item {
  return applyToNumber('abs', absNumeric, item);
}

export function pathFloor(item: Item): Item {
  return applyToNumber('floor', floorNumeric, item);
}

export function pathCeiling(item: Item): Item {
  return applyToNumber('ceiling', ceilNumeric, item);
}
