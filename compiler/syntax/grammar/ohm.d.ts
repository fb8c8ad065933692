import 'ohm-js';

// ohm-js exports this, but leaves it out of its own declarations.
declare module 'ohm-js' {
  export function makeRecipe(recipe: unknown[]): Grammar;
}
