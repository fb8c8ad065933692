// Roots, exponentials and logarithms of any precision. A fixed-point value is a bigint that stands for itself / 2^bits.
import type { Wide } from '../values.js';
import { bigPower, digitCount, magnitudeOf, roundedQuotient } from './digits.js';
import type { Numeric } from './value.js';

const GUARD_BITS = 80;
const GUESS_BITS = 32;

/** Enough bits for so many decimal digits to outlast every rounding on the way to them. */
export function bitsFor(decimalDigits: number): bigint {
  const bits = Math.ceil(Math.max(decimalDigits, 0) * Math.log2(10));
  return BigInt(bits + halvingsFor(bits) + GUARD_BITS);
}

function halvingsFor(bits: number): number {
  return Math.ceil(Math.sqrt(bits));
}

export function toFixedPoint({ digits, scale }: Numeric, bits: bigint): bigint {
  return (BigInt(digits) << bits) / bigPower(scale);
}

/** The digits of a fixed-point value at a decimal scale. `bits` may be negative. */
export function fromFixedPoint(value: bigint, bits: bigint, scale: number): bigint {
  const scaled = value * bigPower(scale);
  return bits > 0n ? roundedQuotient(scaled, 1n << bits) : scaled << -bits;
}

/** The common logarithm of the magnitude, as a double. It is exact for powers of ten. */
export function roughLog10(digits: Wide, scale: number): number {
  const count = digitCount(digits);
  const kept = Math.min(count, 16);
  const leading =
    count === kept ? Math.abs(Number(digits)) : Number(magnitudeOf(BigInt(digits)) / bigPower(count - kept));
  return Math.log10(leading / Number(bigPower(kept - 1))) + (count - scale - 1);
}

/** Rounded down. */
export function integerSquareRoot(value: bigint): bigint {
  if (value < 1n << 52n) return BigInt(Math.floor(Math.sqrt(Number(value))));
  // The root of the upper half is right in half of its bits, and each of Newton's steps doubles that.
  const dropped = BigInt(value.toString(16).length - 1);
  let root = (integerSquareRoot(value >> (2n * dropped)) + 1n) << dropped;
  do root = (root + value / root) >> 1n;
  while (root * root > value);
  return root;
}

/** e^power as a fixed-point `mantissa` times 2^`shift`, for a power within a million of zero. */
export function exponential(power: bigint, bits: bigint): { mantissa: bigint; shift: bigint } {
  const one = 1n << bits;
  const halvings = halvingsFor(Number(bits)) + Math.ceil(Math.log2(Math.abs(Number(power >> bits)) + 1));
  const small = power >> BigInt(halvings);

  let mantissa = one;
  for (let term = small, n = 2n; term !== 0n; term = ((term * small) >> bits) / n++) mantissa += term;

  let shift = 0n;
  for (let i = 0; i < halvings; i++) {
    const square = (mantissa * mantissa) >> bits;
    const excess = square < one ? -1n : square >> bits > 1n ? 1n : 0n;
    mantissa = square >> excess;
    shift = 2n * shift + excess;
  }
  return { mantissa, shift };
}

/** Of a value above zero. A double makes a guess, and the series of atanh corrects it. */
export function naturalLogarithm({ digits, scale }: Numeric, bits: bigint): bigint {
  const rough = roughLog10(digits, scale) * Math.LN10;
  const guess = BigInt(Math.round(rough * 2 ** GUESS_BITS)) << (bits - BigInt(GUESS_BITS));
  const { mantissa, shift } = exponential(-guess, bits);
  const ratio = ((BigInt(digits) * mantissa) << shift) / bigPower(scale);

  const one = 1n << bits;
  const gap = ((ratio - one) << bits) / (ratio + one);
  const square = (gap * gap) >> bits;
  let sum = 0n;
  for (let power = magnitudeOf(gap), n = 1n; power !== 0n; power = (power * square) >> bits, n += 2n) sum += power / n;
  return guess + 2n * (gap < 0n ? -sum : sum);
}
