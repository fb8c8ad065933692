import { makeRecipe, pexprs, type Grammar, type MatchState } from 'ohm-js';

const Apply = pexprs.Apply as unknown as new (rule: string) => { eval(state: MatchState): boolean };

/**
 * Applies a rule only if the next token can start it. Most applications fail at their first token, and ohm would
 * otherwise try each alternative of the rule and allocate a memo entry to learn that.
 */
class PredictedApply extends Apply {
  /** The lowest and highest character of each range that can start the rule. */
  private readonly ranges: string;

  constructor(rule: string, ranges: string) {
    super(rule);
    this.ranges = ranges;
  }

  override eval(state: MatchState): boolean {
    const { ranges } = this;
    const position = state.inputStream.pos;
    const code = position < state.input.length ? state.input.charCodeAt(position) : -1;
    for (let index = 0; index < ranges.length && code >= ranges.charCodeAt(index); index += 2) {
      if (code <= ranges.charCodeAt(index + 1)) return super.eval(state);
    }
    state.processFailure(position, this);
    return false;
  }
}

/** Makes a grammar from what scripts/build-grammars.js wrote. */
export function instantiate(json: string, parent?: Grammar): Grammar {
  const [name, rules, firstTokens] = JSON.parse(json) as [string, object, Record<string, string>];
  return makeRecipe(function () {
    const builder = Object.assign(this, { predict: (rule: string) => new PredictedApply(rule, firstTokens[rule]) });
    return builder.fromRecipe(['grammar', null, name, parent, null, rules]);
  });
}
