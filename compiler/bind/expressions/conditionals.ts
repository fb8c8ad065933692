import { comparisonCode } from '../../builtins/comparison.js';
import { baseOf, unknown } from '../../types/index.js';
import { choose, constant, inline, share } from '../../ir/build.js';
import type { Expr } from '../../ir/expression.js';
import type * as ast from '../../syntax/ast/index.js';
import { inClause, type Scope } from '../scope.js';
import { asCondition, settle } from '../typing/coerce.js';
import { collated, sharedCollation } from '../typing/collation.js';
import { unify } from '../typing/common-type.js';
import { applyOperator, asKey } from '../typing/operators.js';
import { bindExpression } from './index.js';

/** A set cannot be evaluated conditionally. */
function withoutSets(scope: Scope, construct: string): Scope {
  return scope.clause.sets ? inClause(scope, { ...scope.clause, name: construct, sets: false }) : scope;
}

export function bindCase(node: ast.Case, outer: Scope): Expr {
  const scope = withoutSets(outer, 'CASE');
  const build = (subject?: Expr): Expr => {
    const conditions = node.branches.map(({ when }) => {
      const value = bindExpression(when, scope);
      return asCondition('WHEN', subject ? applyOperator('=', [subject, value], when.at) : value);
    });
    const results = node.branches.map(({ result }) => bindExpression(result, scope));
    // ELSE comes first because it weighs most in the choice of type.
    const { type, modifiers, exprs } = unify('CASE', [
      node.otherwise ? bindExpression(node.otherwise, scope) : constant(null, unknown),
      ...results,
    ]);
    return {
      kind: 'Case',
      args: [...conditions.flatMap((condition, i) => [condition, exprs[i + 1]]), exprs[0]],
      type,
      modifiers,
    };
  };
  return node.subject ? share(settle(bindExpression(node.subject, scope)), build) : build();
}

export function bindConditional({ name, args, at }: ast.Conditional, outer: Scope): Expr {
  const scope = name === 'coalesce' ? withoutSets(outer, 'COALESCE') : outer;
  const values = args.map((arg) => bindExpression(arg, scope));
  if (name === 'nullif') return nullIf(values, at);
  const { type, modifiers, exprs } = unify(name.toUpperCase(), values);
  if (name === 'coalesce') return { kind: 'Coalesce', args: exprs, type, modifiers };

  asKey(exprs[0]);
  const ordered = collated(exprs[0], sharedCollation(exprs)).type;
  const secondWins = comparisonCode(baseOf(ordered), name === 'greatest' ? '>' : '<', '$2', '$1');
  const code = `$1 === null || ($2 !== null && ${secondWins}) ? $2 : $1`;
  return exprs.reduce((best, next) => inline(name, code, [best, next], type, { strict: false, neverFails: true }));
}

function nullIf(values: Expr[], at: number): Expr {
  const equality = applyOperator('=', values, at);
  const [converted, other] = equality.args;
  return share(converted, (value) => {
    const result = choose(
      asCondition('NULLIF', { ...equality, args: [value, other] }),
      constant(null, value.type),
      value,
    );
    // PostgreSQL compares integers of different sizes as they are, so the result keeps the first one's type.
    const original = baseOf(values[0].type);
    if (!original.range || !value.type.range || original === value.type) return result;
    return inline(original.catalogName, '$1', [result], original, {
      notation: 'cast',
      neverNull: true,
      neverFails: true,
    });
  });
}
