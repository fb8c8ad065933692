import type { Builtin } from '../entry.js';
import { floatAggregates } from './aggregates.js';
import { floatArithmetic } from './arithmetic.js';
import { floatFunctions } from './functions.js';

export const floatBuiltins: Builtin[] = [...floatArithmetic, ...floatFunctions, ...floatAggregates];
