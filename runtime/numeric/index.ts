export { absNumeric, addNumeric, multiplyNumeric, negateNumeric, signNumeric, subtractNumeric } from './arithmetic.js';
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
export { addToSpilled, alignedSum } from './sums.js';
export { formatNumeric, numericFromJs, parseNumeric } from './text.js';
export { Numeric } from './value.js';
