import type { Builtin } from '../entry.js';

export const textBuiltins: Builtin[] = [];
