import 'ohm-js';

// What ohm-js has but leaves out of its own declarations.
declare module 'ohm-js' {
  export interface RecipeBuilder {
    fromRecipe(recipe: unknown[]): Grammar;
  }

  export interface MatchState {
    input: string;
    inputStream: { pos: number };
    processFailure(position: number, expression: object): void;
  }

  export function makeRecipe(recipe: (this: RecipeBuilder) => Grammar): Grammar;
}
