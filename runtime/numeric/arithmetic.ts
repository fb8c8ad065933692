// Each operator is a small path on doubles, which V8 inlines and so allocates nothing, and a call for all the rest.
import { SAFE } from '../integer/wide.js';
import { digitsAt, isSpecial, MAX_SCALE, numericOf, shifted, smallPower, standIn } from './digits.js';
import { Numeric } from './value.js';

export function addNumeric(left: Numeric, right: Numeric): Numeric {
  let a = left.digits;
  let b = right.digits;
  if (typeof a === 'number' && typeof b === 'number') {
    const gap = left.scale - right.scale;
    if (gap > 0) b *= smallPower(gap);
    else if (gap < 0) a *= smallPower(-gap);
    if (Math.abs(a) + Math.abs(b) <= SAFE) return new Numeric(a + b, gap > 0 ? left.scale : right.scale);
  }
  return addLargeNumeric(left, right);
}

export function subtractNumeric(left: Numeric, right: Numeric): Numeric {
  let a = left.digits;
  let b = right.digits;
  if (typeof a === 'number' && typeof b === 'number') {
    const gap = left.scale - right.scale;
    if (gap > 0) b *= smallPower(gap);
    else if (gap < 0) a *= smallPower(-gap);
    if (Math.abs(a) + Math.abs(b) <= SAFE) return new Numeric(a - b, gap > 0 ? left.scale : right.scale);
  }
  return subtractLargeNumeric(left, right);
}

export function subtractLargeNumeric(left: Numeric, right: Numeric): Numeric {
  return addLargeNumeric(left, negateNumeric(right));
}

export function addLargeNumeric(left: Numeric, right: Numeric): Numeric {
  if (isSpecial(left) || isSpecial(right)) return new Numeric(standIn(left) + standIn(right), 0);
  const scale = Math.max(left.scale, right.scale);
  return numericOf(digitsAt(left, scale) + digitsAt(right, scale), scale);
}

export function multiplyNumeric(left: Numeric, right: Numeric): Numeric {
  const a = left.digits;
  const b = right.digits;
  const scale = left.scale + right.scale;
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a * b) <= SAFE && scale < 1000) {
    return new Numeric(a * b + 0, scale);
  }
  return multiplyLargeNumeric(left, right);
}

export function multiplyLargeNumeric(left: Numeric, right: Numeric): Numeric {
  if (isSpecial(left) || isSpecial(right)) return new Numeric(standIn(left) * standIn(right), 0);
  const exactScale = left.scale + right.scale;
  const scale = Math.min(exactScale, MAX_SCALE);
  return numericOf(shifted(BigInt(left.digits) * BigInt(right.digits), scale - exactScale), scale);
}

export function negateNumeric({ digits, scale }: Numeric): Numeric {
  return new Numeric(typeof digits === 'number' ? 0 - digits : -digits, scale);
}

export function absNumeric(value: Numeric): Numeric {
  return value.digits < 0 ? negateNumeric(value) : value;
}

export function signNumeric({ digits }: Numeric): Numeric {
  return new Numeric(Math.sign(Number(digits)), 0);
}
