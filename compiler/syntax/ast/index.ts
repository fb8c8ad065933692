export type * from './definitions.js';
export type * from './expressions.js';
export type * from './json.js';
export type * from './queries.js';
export type * from './statements.js';
export type * from './programs.js';
