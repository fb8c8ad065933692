// The build generates this module from path.ohm: see scripts/build-grammars.js.

/** The JSON from which ohm makes the grammar. */
export const recipe: string;
