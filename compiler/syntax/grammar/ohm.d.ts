import 'ohm-js';

// What ohm-js has but leaves out of its own declarations. package.json holds it to one minor version for that reason.
declare module 'ohm-js' {
  export type Recipe = [operator: string, ...operands: unknown[]];

  export interface RecipeBuilder {
    grammar(source: null, name: string, parent: null, startRule: null, rules: object): Grammar;
    app(rule: string): PExpr;
    fromRecipe(recipe: Recipe): PExpr;
  }

  export interface MatchState {
    input: string;
    inputStream: { pos: number };
    processFailure(position: number, expression: PExpr): void;
  }

  export interface PExpr {
    eval(state: MatchState): boolean;
  }

  export function makeRecipe(recipe: string | ((this: RecipeBuilder) => Grammar)): Grammar;
}
