import type { Builtin } from '../entry.js';
import { numericArithmetic } from './arithmetic.js';

export const numericBuiltins: Builtin[] = [...numericArithmetic];
