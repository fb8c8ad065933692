// The build generates this module from the .ohm files beside it: see scripts/build-grammars.js.

/** Each is the JSON of an ohm recipe, without its parent grammar. */
export const queries: string;
export const commands: string;
export const plpgsql: string;
