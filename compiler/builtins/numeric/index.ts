import type { Builtin } from '../entry.js';

export const numericBuiltins: Builtin[] = [];
