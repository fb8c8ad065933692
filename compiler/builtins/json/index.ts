import type { Builtin } from '../entry.js';

export const jsonBuiltins: Builtin[] = [];
