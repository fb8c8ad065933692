import type { Builtin } from '../entry.js';
import { floatArithmetic } from './arithmetic.js';

export const floatBuiltins: Builtin[] = [...floatArithmetic];
