// The pieces of SQL inside a body, each handed to the SQL grammars.
import type { Expression, Index, Name, Query, Statement, TypeName } from '../ast/index.js';
import { dottedParts } from '../build/names.js';
import { expressions } from '../build/operators.js';
import { query } from '../build/queries.js';
import { typeName } from '../build/types.js';
import { assignmentTarget } from '../build/writes.js';
import { UnsupportedSyntax } from '../errors.js';
import type { Syntax } from '../grammar/syntax.js';
import { codeOf } from '../lexer/alphabet.js';
import { sliceTokens, type Tokens } from '../lexer/tokens.js';
import { parseTokens, statementFromTokens } from '../parse.js';
import type { PlExpression, PlUnsupported } from './ast.js';
import { notAnExpression } from './errors.js';

function tokensOf({ tokens, shape }: Syntax): Tokens {
  return sliceTokens(tokens, shape.start, shape.end);
}

/** The match's tokens, less the first `dropped`, behind one that the SQL grammar needs. */
function startingWith(terminal: string, node: Syntax, dropped = 0): Tokens {
  const tokens = tokensOf(node);
  tokens.codes.splice(0, dropped, codeOf(terminal));
  tokens.values.splice(0, dropped, terminal);
  tokens.starts.splice(0, dropped, node.at);
  return tokens;
}

export function dottedName(node: Syntax): Name {
  return { at: node.at, parts: dottedParts(node) };
}

export function value(node: Syntax): PlExpression {
  const selected = parseTokens(startingWith('select', node), 'query', query);
  const { body } = selected;
  if (body.kind !== 'Select') throw notAnExpression('UNION, INTERSECT or EXCEPT', body.at);
  if (body.into) throw notAnExpression('INTO', body.into.name.at);
  const clauses = [body.distinct, body.where, body.groupBy, body.having, selected.limit, selected.offset];
  const lists = [body.from, body.windows, selected.orderBy];
  const isBare = !clauses.some(Boolean) && lists.every(({ length }) => length === 0) && body.targets.length === 1;
  return isBare && body.targets[0].value.kind !== 'Star' ? body.targets[0].value : selected;
}

export function valueList(node: Syntax): Expression[] {
  return parseTokens(tokensOf(node), 'exprList', expressions);
}

export function performed(node: Syntax): Query {
  return parseTokens(startingWith('select', node, 1), 'query', query);
}

export function type(node: Syntax): TypeName {
  return parseTokens(tokensOf(node), 'typeName', typeName);
}

export function path(node: Syntax): (string | Index[])[] {
  return parseTokens(startingWith('<identifier>', node), 'assignmentTarget', assignmentTarget).path;
}

export function statement(node: Syntax, without?: Syntax): Statement {
  const tokens = tokensOf(node);
  if (without) {
    const { start, end } = without.shape;
    for (const list of [tokens.codes, tokens.values, tokens.starts]) list.splice(start - node.shape.start, end - start);
  }
  return statementFromTokens(tokens);
}

/** SQL that setof cannot represent is an error only for the statement that holds it. */
export function orUnsupported<T>(build: () => T): T | PlUnsupported {
  try {
    return build();
  } catch (error) {
    if (!(error instanceof UnsupportedSyntax)) throw error;
    return { kind: 'Unsupported', at: error.at ?? 0, command: error.feature };
  }
}
