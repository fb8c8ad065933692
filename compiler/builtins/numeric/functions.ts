import { int4, numeric } from '../../types/index.js';
import { type Builtin, type IndexedLoop, NEVER_NULL, operator, scalar, setOf } from '../entry.js';

const ONE = [numeric];
const TWO = [numeric, numeric];
const THREE = [numeric, numeric, numeric];

function series(step: string): IndexedLoop {
  return { length: `numericSeriesLength($1, $2, ${step})`, element: `numericSeriesElement($1, ${step}, $i)` };
}

export const numericFunctions: Builtin[] = [
  scalar('sqrt', ONE, numeric, 'sqrtNumeric($1)', NEVER_NULL),
  scalar('exp', ONE, numeric, 'expNumeric($1)', NEVER_NULL),
  scalar('ln', ONE, numeric, 'lnNumeric($1)', NEVER_NULL),
  scalar('log', ONE, numeric, 'logNumeric(new Numeric(10, 0), $1)', NEVER_NULL),
  scalar('log10', ONE, numeric, 'logNumeric(new Numeric(10, 0), $1)', NEVER_NULL),
  scalar('log', TWO, numeric, 'logNumeric($1, $2)', NEVER_NULL),
  scalar('power', TWO, numeric, 'powerNumeric($1, $2)', NEVER_NULL),
  scalar('pow', TWO, numeric, 'powerNumeric($1, $2)', NEVER_NULL),
  operator('^', TWO, numeric, 'powerNumeric($1, $2)', NEVER_NULL),
  scalar('width_bucket', [...THREE, int4], int4, 'widthBucketNumeric($1, $2, $3, $4)', NEVER_NULL),
  scalar('random', TWO, numeric, 'randomNumeric($1, $2)', {
    neverNull: true,
    volatility: 'volatile',
    names: ['min', 'max'],
  }),
  setOf('generate_series', TWO, numeric, series('new Numeric(1, 0)'), NEVER_NULL),
  setOf('generate_series', THREE, numeric, series('$3'), NEVER_NULL),
];
