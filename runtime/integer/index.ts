export * from './arithmetic.js';
export * from './bits.js';
export * from './conversion.js';
export { gcdInt8, lcmInt8 } from './divisors.js';
export * from './series.js';
export { addBig, addWide, multiplyWide, narrow, subtractWide } from './wide.js';
export { checkOid, oidFromJs, parseOid } from './oid.js';
