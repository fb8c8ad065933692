import type { Builtin } from '../entry.js';
import { integerAggregates } from './aggregates.js';
import { integerArithmetic } from './arithmetic.js';
import { integerSeries } from './series.js';

export const integerBuiltins: Builtin[] = [...integerArithmetic, ...integerAggregates, ...integerSeries];
