import type { CreateFunction, Expression, ObjectName, Statement, TypeName } from './ast/index.js';
import { command } from './build/commands.js';
import { commentOn, isKeptComment } from './build/comments.js';
import { routineName } from './build/objects.js';
import { expression } from './build/operators.js';
import { recognizeByOutline } from './build/outline.js';
import { createFunction } from './build/routines.js';
import { functionType } from './build/types.js';
import { dataStatement } from './build/writes.js';
import { UnsupportedSyntax, nestedTooDeeply } from './errors.js';
import { MAX_NESTING, match } from './grammar/match.js';
import type { Syntax } from './grammar/syntax.js';
import { codeOf } from './lexer/alphabet.js';
import { tokenize, type Tokens } from './lexer/tokens.js';
import { splitScript, type Span, type StatementSource } from './split.js';

const DATA_STATEMENT_STARTS = new Set(
  ['select', 'with', 'values', 'table', '(', 'insert', 'update', 'delete', 'merge'].map(codeOf),
);

/** Turns an overflow of the stack into an error about the tokens. */
export function guardingDepth<T>(tokens: Tokens, parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    // Prefix operators and joins nest without brackets, and the caller may have used much of the stack already.
    const overflowed = error instanceof RangeError || (error instanceof Error && error.name === 'InternalError');
    throw overflowed ? nestedTooDeeply(MAX_NESTING, tokens.starts[0]) : error;
  }
}

/** Matches the tokens against a rule and builds its node. */
export function parseTokens<T>(tokens: Tokens, rule: string, build: (node: Syntax) => T): T {
  return guardingDepth(tokens, () => build(match(tokens, rule)));
}

export function statementFromTokens(tokens: Tokens): Statement {
  try {
    if (DATA_STATEMENT_STARTS.has(tokens.codes[0])) return parseTokens(tokens, 'dataStatement', dataStatement);
    if (isKeptComment(tokens)) return parseTokens(tokens, 'commentOn', commentOn);
    return recognizeByOutline(tokens) ?? parseTokens(tokens, 'command', command);
  } catch (error) {
    if (!(error instanceof UnsupportedSyntax)) throw error;
    return { kind: 'Unsupported', at: error.at ?? tokens.starts[0], command: error.feature };
  }
}

/** Parses one statement of a script. Every `at` is an offset into the whole of `text`. */
export function parseStatement(text: string, source: Span & Pick<StatementSource, 'copyData'>): Statement {
  const statement = statementFromTokens(tokenize(text, source.start, source.end));
  if (statement.kind !== 'Copy' || !source.copyData) return statement;
  const { start, end } = source.copyData;
  return { ...statement, data: text.slice(start, end), dataAt: start };
}

export function parseScript(text: string): Statement[] {
  return splitScript(text).map((source) => parseStatement(text, source));
}

/** Parses the text, or a span of it, as one expression. */
export function parseExpression(text: string, span?: Span): Expression {
  return parseTokens(tokenize(text, span?.start, span?.end), 'expr', expression);
}

/** Parses the text, or a span of it, as a type's name or as `table.column%TYPE`. */
export function parseTypeName(text: string, span?: Span): TypeName {
  return parseTokens(tokenize(text, span?.start, span?.end), 'functionType', functionType);
}

/** Parses what would follow CREATE FUNCTION. */
export function parseSignature(text: string): CreateFunction {
  const tokens = tokenize(text);
  for (const word of ['function', 'create']) {
    tokens.codes.unshift(codeOf(word));
    tokens.values.unshift(word);
    tokens.starts.unshift(0);
  }
  return parseTokens(tokens, 'createFunction', createFunction);
}

/** Parses a function's name, which its argument types may follow. */
export function parseRoutineName(text: string): ObjectName {
  return parseTokens(tokenize(text), 'routineName', routineName);
}
