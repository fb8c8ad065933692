import { divisionByZero, outOfRange } from '../errors.js';
import type { Wide } from '../values.js';
import { addBig, divideBig, multiplyBig, narrow, remainderBig, SAFE, subtractBig } from './wide.js';

export function checkInt2(value: Wide): number {
  if (typeof value === 'number' && value >= -32768 && value <= 32767) return value | 0;
  throw outOfRange('smallint');
}

export function checkInt4(value: Wide): number {
  if (typeof value === 'number' && (value | 0) === value) return value | 0;
  throw outOfRange('integer');
}

/** Narrows an exact result to bigint's representation. */
export function checkInt8(value: Wide): Wide {
  if (typeof value === 'number') return value;
  if (BigInt.asIntN(64, value) !== value) throw outOfRange('bigint');
  return narrow(value);
}

// These repeat the tests of wide.ts rather than call them: V8 keeps one profile per function, and a numeric
// that outgrows a double would otherwise slow every bigint loop in the process.
export function addInt8(left: Wide, right: Wide): Wide {
  if (typeof left === 'number' && typeof right === 'number' && Math.abs(left + right) <= SAFE) return left + right;
  return checkInt8(addBig(left, right));
}

export function subtractInt8(left: Wide, right: Wide): Wide {
  if (typeof left === 'number' && typeof right === 'number' && Math.abs(left - right) <= SAFE) return left - right;
  return checkInt8(subtractBig(left, right));
}

export function multiplyInt8(left: Wide, right: Wide): Wide {
  if (typeof left === 'number' && typeof right === 'number' && Math.abs(left * right) <= SAFE) return left * right + 0;
  return checkInt8(multiplyBig(left, right));
}

export function absInt8(value: Wide): Wide {
  return typeof value === 'number' ? Math.abs(value) : checkInt8(value < 0n ? -value : value);
}

export function nonZero<T extends Wide>(divisor: T): T {
  if (divisor === 0) throw divisionByZero();
  return divisor;
}

// The quotient of two safe integers is at least 1/|divisor| away from the next whole number, which is more than
// its rounding error, so truncating the rounded quotient is exact.
export function divideInt8(dividend: Wide, divisor: Wide): Wide {
  if (typeof dividend === 'number' && typeof divisor === 'number' && divisor !== 0)
    return Math.trunc(dividend / divisor) + 0;
  return checkInt8(divideBig(dividend, nonZero(divisor)));
}

/** Avoids `%`, which on doubles is a call into the C library. */
export function remainderInt8(dividend: Wide, divisor: Wide): Wide {
  if (typeof dividend === 'number' && typeof divisor === 'number' && divisor !== 0) {
    return dividend - Math.trunc(dividend / divisor) * divisor;
  }
  return narrow(remainderBig(dividend, nonZero(divisor)));
}
