import type { Grammar } from 'ohm-js';
import { statementTooLong, unexpectedToken } from '../errors.js';
import { instantiate } from '../grammar/instantiate.js';
import { MAX_TOKENS } from '../grammar/match.js';
import * as recipes from '../grammar/recipes.js';
import { shapeOf } from '../grammar/shape.js';
import { Syntax } from '../grammar/syntax.js';
import { spellingAt, tokenize, type Tokens } from '../lexer/tokens.js';
import { guardingDepth } from '../parse.js';
import { spell } from './alphabet.js';
import type { PlFunction } from './ast.js';
import { bodyEndsTooSoon } from './errors.js';
import { block } from './statements.js';

export type * from './ast.js';

let grammar: Grammar | undefined;

function matchBody(tokens: Tokens): Syntax {
  if (tokens.codes.length > MAX_TOKENS) throw statementTooLong(MAX_TOKENS, tokens.starts[MAX_TOKENS]);
  grammar ??= instantiate('PlPgSql', recipes.plpgsql);
  const result = grammar.match(spell(tokens), 'function');
  if (!result.failed()) return new Syntax(shapeOf(result, 'function'), tokens);
  const at: number | undefined = tokens.starts[result.getRightmostFailurePosition()];
  throw at === undefined ? bodyEndsTooSoon(tokens.end) : unexpectedToken(spellingAt(tokens.text, at), at);
}

/** Parses the body of a function or of DO. Every `at`, an error's too, is an offset into `text`. */
export function parsePlpgsql(text: string): PlFunction {
  const tokens = tokenize(text);
  return guardingDepth(tokens, () => {
    const node = matchBody(tokens);
    const conflict = node.all('option').findLast((option) => option.contains('option_conflict'));
    return {
      variableConflict: (conflict?.values.at(-1) ?? 'error') as PlFunction['variableConflict'],
      block: block(node.get('block'), []),
    };
  });
}
