export {
  absNumeric,
  addLargeNumeric,
  addNumeric,
  multiplyLargeNumeric,
  multiplyNumeric,
  negateNumeric,
  signNumeric,
  subtractLargeNumeric,
  subtractNumeric,
} from './arithmetic.js';
export { float4ToNumeric, float8ToNumeric, numericToFloat4, numericToFloat8, numericToInteger } from './casts.js';
export { divideNumeric, factorial, gcdNumeric, lcmNumeric, remainderNumeric, wholeQuotient } from './division.js';
export { compareNumeric, numericKey } from './order.js';
export {
  ceilNumeric,
  fitNumeric,
  floorNumeric,
  numericScale,
  roundNumeric,
  trimScale,
  truncNumeric,
} from './rounding.js';
export { addToSpilled, alignedSum, checkNumericSum, squareDigits } from './sums.js';
export { formatNumeric, numericFromJs, parseNumeric } from './text.js';
export { Numeric } from './value.js';
export { lnNumeric, logNumeric } from './logarithms.js';
export { expNumeric, powerNumeric } from './powers.js';
export { randomNumeric } from './random.js';
export { sqrtNumeric } from './roots.js';
export { numericSeriesElement, numericSeriesLength, widthBucketNumeric } from './series.js';
export { numericDeviation, numericVariance } from './statistics.js';
export { numberPicture } from './picture/picture.js';
export { floatToChar, int4ToChar, int8ToChar, numericToChar } from './picture/to-char.js';
export { toNumber } from './picture/to-number.js';
