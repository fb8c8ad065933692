// The build generates this module from the .ohm files beside it: see scripts/build-grammars.js.

/** Each is the JSON of a grammar's rules, as instantiate.ts reads them. */
export const sql: string;
export const plpgsql: string;
