import type { Builtin } from '../entry.js';
import { arraySets } from './sets.js';

export const arrayBuiltins: Builtin[] = [...arraySets];
