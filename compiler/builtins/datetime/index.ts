import type { Builtin } from '../entry.js';
import { datetimeArithmetic } from './arithmetic.js';
import { datetimeCasts } from './casts.js';
import { clockFunctions } from './clock.js';

export const datetimeBuiltins: Builtin[] = [...datetimeArithmetic, ...datetimeCasts, ...clockFunctions];
