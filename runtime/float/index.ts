export { checkFloatProduct, checkFloatQuotient, checkFloatSum, floatToInt8, roundHalfEven } from './arithmetic.js';
export { float4FromJs, float8FromJs, float8ToFloat4, parseFloat4, parseFloat8 } from './input.js';
export { compareFloat } from './order.js';
export { formatFloat4, formatFloat8 } from './output.js';
export { widthBucketFloat8 } from './histogram.js';
export { growMoment, joinMoments } from './moments.js';
export { checkLogarithm, expFloat8, powerFloat8, sqrtFloat8 } from './powers.js';
export { randomBetween, randomFloat8, randomNormal, seedRandom } from './random.js';
export { complementaryErrorFunction, errorFunction, gammaFunction, logGamma } from './special.js';
export {
  acosDegrees,
  asinDegrees,
  checkAngle,
  checkDomain,
  cosDegrees,
  cotDegrees,
  sinDegrees,
  tanDegrees,
} from './trigonometry.js';
