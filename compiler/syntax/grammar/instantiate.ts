// Makes an ohm grammar from what scripts/build-grammars.js wrote.
import { type Grammar, makeRecipe, type MatchState, type PExpr, pexprs, type Recipe } from 'ohm-js';

interface RuleRecipe {
  body: Recipe;
  /** The lowest and highest character of each range that can start the rule. Absent if it can match no tokens. */
  starts?: string;
}

/** ohm's declarations leave out its argument. */
const Apply = pexprs.Apply as new (rule: string) => PExpr;

/**
 * Applies a rule only if the next token can start it. Most applications fail at their first token, and ohm would
 * otherwise try each alternative of the rule and allocate a memo entry to learn that.
 */
class PredictedApply extends Apply {
  constructor(
    rule: string,
    private readonly starts: string,
  ) {
    super(rule);
  }

  override eval(state: MatchState): boolean {
    const { starts } = this;
    const position = state.inputStream.pos;
    const code = position < state.input.length ? state.input.charCodeAt(position) : -1;
    for (let index = 0; index < starts.length && code >= starts.charCodeAt(index); index += 2) {
      if (code <= starts.charCodeAt(index + 1)) return super.eval(state);
    }
    state.processFailure(position, this);
    return false;
  }

  /** No rule skips spaces. ohm would work that out from the rule's name again before each token. */
  isSyntactic(): boolean {
    return false;
  }
}

/** A program uses few of the rules, so each is built when it is first applied. */
class LazyRule {
  readonly formals = [];
  private built: PExpr | undefined;

  constructor(private readonly build: () => PExpr) {}

  get body(): PExpr {
    return (this.built ??= this.build());
  }
}

/** The rules join an empty grammar, since ohm would otherwise repeat the checks that it made in the build. */
export function instantiate(name: string, json: string): Grammar {
  const rules = JSON.parse(json) as Record<string, RuleRecipe>;
  return makeRecipe(function () {
    const applications = new Map<string, PExpr>();
    this.app = (rule) => {
      const { starts } = rules[rule];
      if (!applications.has(rule))
        applications.set(rule, starts === undefined ? new Apply(rule) : new PredictedApply(rule, starts));
      return applications.get(rule)!;
    };
    const grammar = this.grammar(null, name, null, null, {});
    for (const rule in rules)
      Object.assign(grammar.rules, { [rule]: new LazyRule(() => this.fromRecipe(rules[rule].body)) });
    return grammar;
  });
}
