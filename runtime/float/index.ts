export { checkFloatProduct, checkFloatQuotient, checkFloatSum, floatToInt8, roundHalfEven } from './arithmetic.js';
export { float4FromJs, float8FromJs, float8ToFloat4, parseFloat4, parseFloat8 } from './input.js';
export { compareFloat } from './order.js';
export { formatFloat4, formatFloat8 } from './output.js';
