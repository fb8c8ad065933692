import type { Builtin } from '../entry.js';
import { numericAggregates } from './aggregates.js';
import { numericArithmetic } from './arithmetic.js';
import { numericFunctions } from './functions.js';
import { numberPictures } from './pictures.js';

export const numericBuiltins: Builtin[] = [
  ...numericArithmetic,
  ...numericFunctions,
  ...numberPictures,
  ...numericAggregates,
];
