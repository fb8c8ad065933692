import type { Builtin } from '../entry.js';

export const datetimeBuiltins: Builtin[] = [];
