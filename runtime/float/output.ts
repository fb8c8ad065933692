import { nearestReal } from './input.js';

/** `toExponential` with `precision` digits in all, except that an exact half goes to the even digit. */
export function exponentialText(value: number, precision: number): string {
  if (/[02468]\.?5e/.test(value.toExponential(precision))) {
    const exactHalf = /^(.*?)\.?50{30}(e.*)$/.exec(value.toExponential(precision + 30));
    if (exactHalf) return exactHalf[1] + exactHalf[2];
  }
  return value.toExponential(precision - 1);
}

/**
 * Whether a decimal lies exactly between a large `value` and its neighbour. It reads back as `value` only by the rule
 * for ties, and PostgreSQL prints more digits instead.
 */
function isHalfway(text: string, value: number, round: (value: number) => number): boolean {
  const [mantissa, exponent] = text.split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  const zeros = Number(exponent) - fraction.length;
  if (zeros <= 0) return false;
  const opposite = 2n * BigInt(whole + fraction + '0'.repeat(zeros)) - BigInt(value);
  const neighbour = round(Number(opposite));
  return neighbour !== value && Number.isFinite(neighbour) && BigInt(neighbour) === opposite;
}

/** An exponent has at least two digits. */
export function padExponent(text: string): string {
  return text.replace(/(e[+-])(\d)$/, '$10$2');
}

function formatSpecial(value: number): string {
  return Object.is(value, -0) ? '-0' : String(value);
}

export function formatFloat8(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e-4 && size < 1e15) return String(value);
  if (size === 0 || !Number.isFinite(size)) return formatSpecial(value);
  let text = value.toExponential();
  if (size > Number.MAX_SAFE_INTEGER) {
    let precision = text.indexOf('e') - (value < 0 ? 2 : 1);
    while (Number(text) !== value || isHalfway(text, value, Number)) text = exponentialText(value, ++precision);
  }
  return padExponent(text);
}

function identifiesReal(text: string, value: number): boolean {
  return (
    nearestReal(text, Number(text)) === value && !(Math.abs(value) >= 2 ** 24 && isHalfway(text, value, Math.fround))
  );
}

/** The next decimal of the same length, away from zero. */
function nextDecimal(text: string, precision: number): string {
  const unit = Number(`1e${Number(text.split('e')[1]) - precision + 1}`);
  return (Number(text) + Math.sign(Number(text)) * unit).toExponential(precision - 1);
}

function shortestReal(value: number): number {
  // Up to six digits survive the trip through a real, unless it is subnormal, so a shorter answer shows as zeros.
  for (let precision = Math.abs(value) < 2 ** -126 ? 1 : 6; precision < 9; precision++) {
    const nearest = exponentialText(value, precision);
    if (identifiesReal(nearest, value)) return Number(nearest);
    // A power of two has twice as much room above it as below.
    if (!Number.isInteger(Math.log2(Math.abs(value)))) continue;
    const above = nextDecimal(nearest, precision);
    if (identifiesReal(above, value)) return Number(above);
  }
  return Number(exponentialText(value, 9));
}

export function formatFloat4(value: number): string {
  if (value === 0 || !Number.isFinite(value)) return formatSpecial(value);
  const decimal = shortestReal(value);
  const size = Math.abs(decimal);
  return size >= 1e-4 && size < 1e6 ? String(decimal) : padExponent(decimal.toExponential());
}

/** `toFixed` for a value of any size, except that an exact half goes to the even digit and -0 keeps its sign. */
export function fixedText(value: number, places: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value < 0 || Object.is(value, -0)) return `-${fixedText(-value, places)}`;
  if (value >= 1e21) return String(BigInt(value)) + (0).toFixed(places).slice(1);
  const isHalf = (value * 2 ** (places + 1)) % 2 === 1;
  const roundedDown = isHalf ? /^(.*[02468])\.?5$/.exec(value.toFixed(places + 1)) : null;
  return roundedDown ? roundedDown[1] : value.toFixed(places);
}
