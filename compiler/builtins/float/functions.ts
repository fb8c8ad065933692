import { float8, int4, int8, type Range, voidType } from '../../types/index.js';
import { type Builtin, NEVER_NULL, operator, scalar, TOTAL } from '../entry.js';
import { floatProductCode } from './arithmetic.js';

const ONE = [float8];
const TWO = [float8, float8];
const RADIANS_PER_DEGREE = String(Math.PI / 180);

const TOTAL_FUNCTIONS = {
  round: 'roundHalfEven($1)',
  trunc: 'Math.trunc($1)',
  floor: 'Math.floor($1)',
  ceil: 'Math.ceil($1)',
  ceiling: 'Math.ceil($1)',
  sign: '$1 > 0 ? 1 : $1 < 0 ? -1 : 0',
  cbrt: 'Math.cbrt($1)',
  atan: 'Math.atan($1)',
  atand: `Math.atan($1) / ${RADIANS_PER_DEGREE}`,
  sinh: 'Math.sinh($1)',
  cosh: 'Math.cosh($1)',
  tanh: 'Math.tanh($1)',
  asinh: 'Math.asinh($1)',
  erf: 'errorFunction($1)',
  erfc: 'complementaryErrorFunction($1)',
};

const PARTIAL_FUNCTIONS = {
  sqrt: 'sqrtFloat8($1)',
  exp: 'expFloat8($1)',
  ln: 'Math.log(checkLogarithm($1))',
  log: 'Math.log10(checkLogarithm($1))',
  log10: 'Math.log10(checkLogarithm($1))',
  degrees: floatProductCode(float8, '$1', '/', RADIANS_PER_DEGREE),
  radians: floatProductCode(float8, '$1', '*', RADIANS_PER_DEGREE),
  sin: "Math.sin(checkAngle('sin', $1))",
  cos: "Math.cos(checkAngle('cos', $1))",
  tan: "Math.tan(checkAngle('tan', $1))",
  cot: "1 / Math.tan(checkAngle('cot', $1))",
  sind: "sinDegrees(checkAngle('sind', $1))",
  cosd: "cosDegrees(checkAngle('cosd', $1))",
  tand: "tanDegrees(checkAngle('tand', $1))",
  cotd: "cotDegrees(checkAngle('cotd', $1))",
  asin: "Math.asin(checkDomain('asin', $1, -1, 1))",
  acos: "Math.acos(checkDomain('acos', $1, -1, 1))",
  asind: "asinDegrees(checkDomain('asind', $1, -1, 1))",
  acosd: "acosDegrees(checkDomain('acosd', $1, -1, 1))",
  acosh: "Math.acosh(checkDomain('acosh', $1, 1, Infinity))",
  atanh: "Math.atanh(checkDomain('atanh', $1, -1, 1))",
  gamma: 'gammaFunction($1)',
  lgamma: 'logGamma($1)',
};

const VOLATILE = { neverNull: true, volatility: 'volatile' } as const;

const randomFunctions: Builtin[] = [
  scalar('random', [], float8, 'randomFloat8()', { ...VOLATILE, neverFails: true }),
  ...[int4, int8].map((type) =>
    scalar('random', [type, type], type, 'randomBetween($1, $2)', {
      ...VOLATILE,
      names: ['min', 'max'],
      range: ([low, high]): Range => ({ min: Math.min(low.min, high.max), max: high.max }),
    }),
  ),
  scalar('random_normal', TWO, float8, 'randomNormal($1, $2)', {
    ...VOLATILE,
    neverFails: true,
    names: ['mean', 'stddev'],
    defaults: ['0', '1'],
  }),
  scalar('setseed', ONE, voidType, 'seedRandom($1)', VOLATILE),
];

export const floatFunctions: Builtin[] = [
  ...Object.entries(TOTAL_FUNCTIONS).map(([name, code]) => scalar(name, ONE, float8, code, TOTAL)),
  ...Object.entries(PARTIAL_FUNCTIONS).map(([name, code]) => scalar(name, ONE, float8, code, NEVER_NULL)),
  scalar('pi', [], float8, 'Math.PI', TOTAL),
  scalar('atan2', TWO, float8, 'Math.atan2($1, $2)', TOTAL),
  scalar('atan2d', TWO, float8, `Math.atan2($1, $2) / ${RADIANS_PER_DEGREE}`, TOTAL),
  scalar('power', TWO, float8, 'powerFloat8($1, $2)', NEVER_NULL),
  scalar('pow', TWO, float8, 'powerFloat8($1, $2)', NEVER_NULL),
  operator('^', TWO, float8, 'powerFloat8($1, $2)', NEVER_NULL),
  operator('|/', ONE, float8, PARTIAL_FUNCTIONS.sqrt, NEVER_NULL),
  operator('||/', ONE, float8, TOTAL_FUNCTIONS.cbrt, TOTAL),
  scalar('width_bucket', [float8, float8, float8, int4], int4, 'widthBucketFloat8($1, $2, $3, $4)', NEVER_NULL),
  ...randomFunctions,
];
