import type { Builtin } from '../entry.js';
import { arrayAggregates } from './aggregates.js';
import { arrayFunctions } from './functions.js';
import { arraySets } from './sets.js';

export const arrayBuiltins: Builtin[] = [...arrayAggregates, ...arrayFunctions, ...arraySets];
