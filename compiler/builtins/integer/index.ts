import type { Builtin } from '../entry.js';
import { integerAggregates } from './aggregates.js';
import { integerArithmetic } from './arithmetic.js';
import { integerBits } from './bits.js';
import { integerSeries } from './series.js';

export const integerBuiltins: Builtin[] = [
  ...integerArithmetic,
  ...integerBits,
  ...integerAggregates,
  ...integerSeries,
];
