// JSON_VALUE, JSON_QUERY and JSON_EXISTS, which are also the columns of JSON_TABLE.
import { type Volatility } from '../../builtins/entry.js';
import { followsTimeZone } from '../../builtins/json/path/code.js';
import { OUTCOME, queryFunction, type QuerySpec } from '../../builtins/json/path/queries.js';
import { baseOf, bool, jsonb, jsonpath, text } from '../../types/index.js';
import { and, call, choose, field, inline, share } from '../../ir/build.js';
import type { Expr } from '../../ir/expression.js';
import type * as ast from '../../syntax/ast/index.js';
import { bindExpression } from '../expressions/index.js';
import type { Scope } from '../scope.js';
import { canCoerce, coerce } from '../typing/coerce.js';
import { conform, needsConforming } from '../typing/domains.js';
import { actionOf, asType, bindFallback, checkBehaviors, storedTarget, succeeds } from './behaviors.js';
import * as errors from './errors.js';
import { bindDocument, bindInput, isJsonType, isTextual, resolveOutput } from './formats.js';

/** What a path is evaluated on. */
export interface PathInputs {
  document: Expr;
  variableNames: string[];
  variables: Expr[];
}

const DEFAULT_TYPES = { json_value: text, json_query: jsonb, json_exists: bool };

export function bindPathInputs({ document, passing }: ast.JsonQuery | ast.JsonTable, scope: Scope): PathInputs {
  return {
    document: bindDocument(document, scope),
    variableNames: passing.map(({ name }) => name),
    variables: passing.map((variable) => bindInput(variable, scope)),
  };
}

export function bindPath(node: ast.Expression, scope: Scope): Expr {
  const path = bindExpression(node, scope);
  if (!canCoerce(path.type, jsonpath, 'explicit')) throw errors.unfitType('a path', 'jsonpath', path.type, node.at);
  return coerce(path, jsonpath, 'explicit');
}

/**
 * Dates and times follow the session, and a path that is not a constant may have them. A definition may read its
 * result as one all the same, because PostgreSQL lets an index or a generated column do so.
 */
export function pathVolatility(path: Expr, variables: Expr[], { context }: Scope, result = jsonb): Volatility {
  const isFixed = path.kind === 'Const' && (path.value === null || !followsTimeZone(path.value as string));
  const types = [...variables.map(({ type }) => baseOf(type)), ...(context.stored ? [] : [result])];
  return isFixed && !types.some((type) => type.sessionDependent) ? 'immutable' : 'stable';
}

function checkClauses(node: ast.JsonClauses): void {
  const { name, returning, wrapper = 'none', quotes, at } = node;
  if (name === 'json_value' && returning?.format)
    throw errors.misplacedClause('FORMAT JSON', 'on the result of JSON_VALUE', at);
  if (quotes === 'omit' && wrapper !== 'none') throw errors.misplacedClause('OMIT QUOTES', 'with a wrapper', at);
  checkBehaviors(node);
}

function hasState(outcome: Expr, state: number): Expr {
  return inline('is', `$1 === ${state}`, [field(outcome, 0)], bool, { neverNull: true, neverFails: true });
}

export function bindClauses(
  node: ast.JsonClauses,
  { document, variableNames, variables }: PathInputs,
  scope: Scope,
): Expr {
  checkClauses(node);
  const { name } = node;
  const path = bindPath(node.path, scope);
  const output = node.returning ? resolveOutput(node.returning, scope) : { type: DEFAULT_TYPES[name] };
  if (node.returning?.format && !isTextual(output.type) && !isJsonType(output.type))
    throw errors.unfitOutput(`FORMAT JSON cannot give ${output.type.name}`, node.returning.format.at);
  const target = storedTarget(output);
  const [onEmpty, onError] = [actionOf(node, 'onEmpty'), actionOf(node, 'onError')];
  const isChecked = needsConforming(output.type);
  const spec: QuerySpec = {
    name,
    variableNames,
    target,
    wrapper: node.wrapper ?? 'none',
    omitsQuotes: node.quotes === 'omit',
    failsOnEmpty: onEmpty === 'error',
    failsOnError: onError === 'error',
    tellsOutcome: isChecked || [onEmpty, onError].some((action) => action !== 'null' && action !== 'error'),
  };

  const args = [document, path, ...variables];
  const fn = queryFunction(
    spec,
    args.map(({ type }) => type),
    pathVolatility(path, variables, scope, target.type),
  );
  if (!spec.tellsOutcome) return { ...call(fn, args), modifiers: output.modifiers };

  const result = share(call(fn, args), (outcome) => {
    const value = asType(field(outcome, 1), output.type);
    const fallback = (clause: 'onEmpty' | 'onError'): Expr => bindFallback(node, clause, output, scope);
    const isFound = hasState(outcome, OUTCOME.found);
    const isFit = isChecked && !spec.failsOnError ? and([isFound, succeeds(conform(value))]) : isFound;
    const unlessEmpty = spec.failsOnError ? value : choose(isFit, value, fallback('onError'));
    if (spec.failsOnEmpty || name === 'json_exists') return unlessEmpty;
    return choose(hasState(outcome, OUTCOME.empty), fallback('onEmpty'), unlessEmpty);
  });
  return { ...(spec.failsOnError ? conform(result) : result), modifiers: output.modifiers };
}

export function bindJsonQuery(node: ast.JsonQuery, scope: Scope): Expr {
  return bindClauses(node, bindPathInputs(node, scope), scope);
}
