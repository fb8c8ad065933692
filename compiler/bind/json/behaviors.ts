// ON EMPTY and ON ERROR.
import { fromBoolean, fromJsonb, type Target } from '../../builtins/json/path/conversions.js';
import { isDomain } from '../../catalog/domain.js';
import { bool, int4, jsonb, type SqlType } from '../../types/index.js';
import { choose, constant, inline } from '../../ir/build.js';
import type { Expr } from '../../ir/expression.js';
import { raise } from '../../ir/raise.js';
import { referencesOf } from '../../ir/references.js';
import type * as ast from '../../syntax/ast/index.js';
import { bindExpression } from '../expressions/index.js';
import type { Scope } from '../scope.js';
import { coerce, relabel } from '../typing/coerce.js';
import { conform, needsConforming } from '../typing/domains.js';
import type { ModifiedType } from '../typing/type-name.js';
import * as errors from './errors.js';

type Action = ast.JsonBehavior['action'];
type Clause = 'onEmpty' | 'onError';

const CLAUSE_NAMES = { onEmpty: 'ON EMPTY', onError: 'ON ERROR' };

const ALLOWED: Record<ast.JsonClauses['name'], Action[]> = {
  json_value: ['error', 'null', 'default'],
  json_query: ['error', 'null', 'default', 'empty array', 'empty object'],
  json_exists: ['error', 'true', 'false', 'unknown'],
};

export function checkBehaviors(node: ast.JsonClauses): void {
  for (const clause of ['onEmpty', 'onError'] as const) {
    const behavior = node[clause];
    if (behavior && !ALLOWED[node.name].includes(behavior.action))
      throw errors.misplacedClause(`${behavior.action.toUpperCase()} ${CLAUSE_NAMES[clause]}`, 'here', behavior.at);
  }
}

export function actionOf(node: ast.JsonClauses, clause: Clause): Exclude<Action, 'unknown'> {
  const action = node[clause]?.action ?? (node.name === 'json_exists' && clause === 'onError' ? 'false' : 'null');
  return action === 'unknown' ? 'null' : action;
}

/** The type and modifiers under any domains. */
export function storedTarget({ type, modifiers }: ModifiedType): Target {
  return isDomain(type) ? storedTarget({ type: type.base, modifiers: type.baseModifiers }) : { type, modifiers };
}

/** Gives a value of a domain's base type the domain's, without checking it. */
export function asType(value: Expr, type: SqlType): Expr {
  return value.type === type ? value : relabel(value, type);
}

export function succeeds(value: Expr): Expr {
  return { kind: 'Succeeds', args: [value], type: bool };
}

function hasSubquery(expr: Expr): boolean {
  return expr.kind === 'Subquery' || expr.args.some(hasSubquery);
}

function bindDefault(written: ast.Expression, type: SqlType, scope: Scope): Expr {
  const bound = bindExpression(written, scope);
  if (referencesOf(bound).size > 0 || hasSubquery(bound)) throw errors.variableDefault(written.at);
  if (written.kind === 'Collate' && written.collation.at(-1) !== (type.collation ?? 'default'))
    throw errors.foreignCollation(written.at);
  // A cast to the result's own domain is checked with the result.
  const isOwnCast = written.kind === 'Cast' && bound.type === type && isDomain(type);
  return isOwnCast ? bindExpression(written.arg, scope) : bound;
}

function writtenValue(node: ast.JsonClauses, clause: Clause, output: ModifiedType, scope: Scope): Expr {
  const action = actionOf(node, clause);
  if (action === 'default') return bindDefault(node[clause]!.value!, output.type, scope);
  if (action === 'true' || action === 'false') return constant(action === 'true', bool);
  if (action === 'null') return constant(null, storedTarget(output).type);
  return constant(action === 'empty array' ? [] : {}, jsonb);
}

/** The value that a clause stands for, in the result's type. Under ERROR ON ERROR the caller checks its domains. */
export function bindFallback(node: ast.JsonClauses, clause: Clause, output: ModifiedType, scope: Scope): Expr {
  const target = storedTarget(output);
  const written = writtenValue(node, clause, output, scope);
  const omitsQuotes = node.quotes === 'omit' || node.name === 'json_value';
  // JSON and booleans are converted as the path's own result would be, and only when they are needed.
  const isConverted = (written.type === jsonb || written.type === bool) && written.type !== target.type;
  const code = written.type === bool ? fromBoolean(target, '$1') : isConverted && fromJsonb(target, '$1', omitsQuotes);
  const context = target.type.category === 'string' || /bit$/.test(target.type.catalogName) ? 'assignment' : 'explicit';
  const stored =
    isConverted && code
      ? inline(target.type.catalogName, code, [written], target.type, {
          volatility: target.type === int4 ? 'immutable' : 'stable',
        })
      : coerce(written, target.type, context, target.modifiers);
  const value = asType(stored, output.type);
  if (actionOf(node, 'onError') === 'error' || !(isConverted || needsConforming(output.type))) return value;
  return choose(
    succeeds(conform(value)),
    value,
    raise(errors.unfitFallback(CLAUSE_NAMES[clause], output.type), output.type),
  );
}
