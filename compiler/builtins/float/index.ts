import type { Builtin } from '../entry.js';

export const floatBuiltins: Builtin[] = [];
