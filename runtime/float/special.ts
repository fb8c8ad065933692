// The error function and the gamma function, which JavaScript lacks. They are good to about 14 digits.
import { floatOverflow } from './errors.js';
import { representable } from './powers.js';

const ROOT_PI = 1.772453850905516;
const ROOT_TWO_PI = 2.5066282746310007;
const STIRLING_FROM = 12;
/** B(2k) / (2k (2k - 1)) for the Bernoulli numbers B, last first. */
const STIRLING_NUMERATORS = [1, -691, 1, -1, 1, -1, 1];
const STIRLING_DENOMINATORS = [156, 360360, 1188, 1680, 1260, 360, 12];

/** e^(-x²), with x split so that the larger part squares exactly. */
function gaussian(x: number): number {
  const head = Math.fround(x);
  return Math.exp(-head * head) * Math.exp((head - x) * (head + x));
}

/** By Maclaurin's series, for |x| < 1. */
function smallErf(x: number): number {
  let sum = 0;
  for (let n = 20; n > 0; n--) sum = ((sum + 1 / (2 * n + 1)) * -x * x) / n;
  return x * (1 + sum) * (2 / ROOT_PI);
}

/** By Laplace's continued fraction, for x ≥ 1. */
function largeErfc(x: number): number {
  if (x > 28) return 0;
  let tail = x;
  for (let n = Math.ceil(220 / (x * x)) + 12; n > 0; n--) tail = x + n / 2 / tail;
  return gaussian(x) / (tail * ROOT_PI);
}

export function errorFunction(x: number): number {
  return Math.abs(x) >= 1 ? Math.sign(x) * (1 - largeErfc(Math.abs(x))) : smallErf(x);
}

export function complementaryErrorFunction(x: number): number {
  if (x >= 1) return largeErfc(x);
  return x <= -1 ? 2 - largeErfc(-x) : 1 - smallErf(x);
}

/** What Stirling's formula leaves out of the logarithm. */
function stirlingCorrection(x: number): number {
  return STIRLING_NUMERATORS.reduce((sum, numerator, i) => sum / (x * x) + numerator / STIRLING_DENOMINATORS[i], 0) / x;
}

/** sin(πx), reduced first so that it stays accurate near the integers. */
function sinePi(x: number): number {
  const nearest = Math.round(x);
  return (nearest % 2 === 0 ? 1 : -1) * Math.sin(Math.PI * (x - nearest));
}

function positiveGamma(x: number): number {
  if (x > 172) return Infinity;
  if (Number.isInteger(x)) {
    let product = 1n;
    for (let factor = 2n; factor < x; factor++) product *= factor;
    return Number(product);
  }
  let divisor = 1;
  let steps = 0;
  for (; x + steps < STIRLING_FROM; steps++) divisor *= x + steps;
  const large = x + steps;
  // The power is taken in halves because the whole of it overflows before the result does.
  const root = large ** (large / 2 - 0.25);
  return (root * Math.exp(-large) * root * ROOT_TWO_PI * Math.exp(stirlingCorrection(large))) / divisor;
}

function checkNotPole(x: number): void {
  if (x <= 0 && Math.floor(x) === x) throw floatOverflow();
}

export function gammaFunction(x: number): number {
  if (Number.isNaN(x) || x === Infinity) return x;
  checkNotPole(x);
  return representable(x > 0 ? positiveGamma(x) : Math.PI / sinePi(x) / positiveGamma(1 - x));
}

/** ln Γ(root + z) for the roots 1 and 2, as differences that vanish with z and so keep their digits. */
function logGammaNear(root: number, z: number): number {
  const far = STIRLING_FROM;
  let result = (far - 0.5) * Math.log1p(z / far) + z * (Math.log(far + z) - 1);
  result += stirlingCorrection(far + z) - stirlingCorrection(far);
  for (let k = root; k < far; k++) result -= Math.log1p(z / k);
  return result;
}

export function logGamma(x: number): number {
  if (!Number.isFinite(x)) return Math.abs(x);
  checkNotPole(x);
  if (Math.abs(x) < 1e-17) return -Math.log(Math.abs(x));
  if (x < 0) return Math.log(Math.PI / Math.abs(sinePi(x))) - logGamma(1 - x);
  if (x >= 0.5 && x < 2.5) return logGammaNear(Math.round(x), x - Math.round(x));
  if (x < STIRLING_FROM) return Math.log(positiveGamma(x));
  return representable((x - 0.5) * (Math.log(x) - 1) + (Math.log(ROOT_TWO_PI) - 0.5) + stirlingCorrection(x));
}
