// Operators, and the tests that are spelt out in terms of them.
import { arrayOf, baseOf, bool, isAnonymousRecord, unknown } from '../../types/index.js';
import {
  and,
  choose,
  FALSE,
  field,
  isNotNull,
  isNull,
  not,
  or,
  ref,
  resultColumn,
  share,
  TRUE,
} from '../../ir/build.js';
import type { Expr } from '../../ir/expression.js';
import { referencesOf } from '../../ir/references.js';
import type { Extensions } from '../../catalog/extensions.js';
import type * as ast from '../../syntax/ast/index.js';
import * as errors from '../errors.js';
import type { Scope } from '../scope.js';
import { asBase, asCondition, canCoerce, coerce, settle } from '../typing/coerce.js';
import { findCommonType } from '../typing/common-type.js';
import { applyOperator, comparisonOf, notDistinct } from '../typing/operators.js';
import { conformResult } from '../typing/unchecked.js';
import { bindExpression } from './index.js';
import { evaluatedEachTime, evaluatedOnce } from './sharing.js';
import { bindRowSubquery, bindQuantifiedSubquery } from './subqueries.js';

/** An operand, with its fields if it was written as a row, since two such rows compare field by field. */
export interface Operand {
  value: Expr;
  fields?: Expr[];
}

function bindOperand(node: ast.Expression, scope: Scope): Operand {
  const value = bindExpression(node, scope);
  return { value, fields: node.kind === 'Row' ? value.args : undefined };
}

function pairUp(left: Expr[], right: Expr[], at: number): Expr[][] {
  if (left.length !== right.length) throw errors.unequalRows(at);
  return left.map((value, i) => [value, right[i]]);
}

export function compareRows(symbol: string, left: Expr[], right: Expr[], at: number): Expr {
  const pairs = pairUp(left, right, at);
  if (pairs.length === 0) throw errors.emptyRowComparison(at);
  const test = (operator: string, pair: Expr[]): Expr =>
    asCondition('a row comparison', applyOperator(operator, pair, at));
  const tests = pairs.map((pair) => test(symbol, pair));
  if (symbol === '=' || pairs.length === 1) return and(tests);
  if (symbol === '<>') return or(tests);
  if (!['<', '<=', '>', '>='].includes(comparisonOf(symbol))) throw errors.notRowComparison(symbol, at);
  // The first pair that is not equal decides, and gives NULL if it holds one.
  return pairs
    .slice(0, -1)
    .reduceRight(
      (rest, pair) => evaluatedOnce(pair, (shared) => choose(test('=', shared), rest, test(symbol, shared))),
      tests.at(-1)!,
    );
}

/** Builds a test that compares each of `operands` several times. */
function repeating(operands: Operand[], use: (operands: Operand[]) => Expr): Expr {
  const partsOf = ({ value, fields }: Operand): Expr[] => fields ?? [value];
  return evaluatedEachTime(operands.flatMap(partsOf), (shared) => {
    const rest = [...shared];
    return use(
      operands.map((operand) => {
        const parts = rest.splice(0, partsOf(operand).length);
        return operand.fields ? { value: { ...operand.value, args: parts }, fields: parts } : { value: parts[0] };
      }),
    );
  });
}

function compare(symbol: string, left: Operand, right: Operand, at: number, extensions?: Extensions): Expr {
  if (left.fields && right.fields) return compareRows(symbol, left.fields, right.fields, at);
  const call = applyOperator(symbol, [left.value, right.value], at, extensions);
  return conformResult(call.fn, call);
}

export function bindOperator({ symbol, args, at }: ast.Operator, scope: Scope): Expr {
  const { extensions } = scope.context.catalog;
  if (args.length === 1) return applyOperator(symbol, [bindExpression(args[0], scope)], at, extensions);
  const left = bindOperand(args[0], scope);
  const [, right] = args;
  if (left.fields && right.kind === 'Subquery' && right.form === 'scalar')
    return bindRowSubquery(symbol, left.fields, right, scope, at);
  return compare(symbol, left, bindOperand(right, scope), at, extensions);
}

export function bindIsTest({ arg, test, negated }: ast.IsTest, scope: Scope): Expr {
  const value = bindExpression(arg, scope);
  if (test === 'null') return nullTest(value, negated);
  const condition = asCondition(`IS ${test.toUpperCase()}`, value);
  const holds: Expr =
    test === 'unknown'
      ? isNull(condition)
      : { kind: 'Coalesce', args: [test === 'true' ? condition : not(condition), FALSE], type: bool };
  return negated ? not(holds) : holds;
}

/** A row IS NULL if all its fields are, and IS NOT NULL if none is. */
function nullTest(value: Expr, negated: boolean): Expr {
  const test = negated ? isNotNull : isNull;
  const { fields } = baseOf(value.type);
  if (!fields) return test(value);
  if (value.kind === 'Row') return and(value.args.map(test));
  return share(asBase(value), (row) =>
    choose(isNull(row), negated ? FALSE : TRUE, and(fields.map((_, i) => test(field(row, i))))),
  );
}

export function bindIsDistinct(node: ast.IsDistinct, scope: Scope): Expr {
  const [left, right] = [bindOperand(node.left, scope), bindOperand(node.right, scope)];
  const isNullLiteral = ({ value }: Operand): boolean =>
    value.kind === 'Const' && value.value === null && value.type === unknown;
  let same: Expr;
  if (isNullLiteral(left) || isNullLiteral(right)) same = isNull(isNullLiteral(left) ? right.value : left.value);
  else if (left.fields && right.fields)
    same = and(pairUp(left.fields, right.fields, node.at).map(([a, b]) => notDistinct(a, b, node.at)));
  else same = notDistinct(left.value, right.value, node.at);
  return node.negated ? same : not(same);
}

export function bindBetween(node: ast.Between, scope: Scope): Expr {
  const operands = [node.arg, node.low, node.high].map((operand) => bindOperand(operand, scope));
  const within = (value: Operand, from: Operand, to: Operand): Expr =>
    and(
      [compare('>=', value, from, node.at), compare('<=', value, to, node.at)].map((test) =>
        asCondition('BETWEEN', test),
      ),
    );
  const between = node.symmetric
    ? repeating(operands, ([value, low, high]) => or([within(value, low, high), within(value, high, low)]))
    : repeating([operands[0]], ([value]) => within(value, operands[1], operands[2]));
  return node.negated ? not(between) : between;
}

export function bindInList({ arg, items, negated, at }: ast.InList, scope: Scope): Expr {
  const left = bindOperand(arg, scope);
  let listed = items.map((item) => bindOperand(item, scope));
  const tests: ((left: Operand) => Expr)[] = [];

  // The items that do not depend on the row become one array, of their common type if they have one.
  const fixed = listed.filter(({ value }) => referencesOf(value).size === 0).map(({ value }) => value);
  const types = [left.value, ...fixed].map((value) => value.type);
  const type = findCommonType(types);
  if (
    fixed.length > 1 &&
    !Array.isArray(type) &&
    !isAnonymousRecord(type) &&
    !type.element &&
    types.every((each) => canCoerce(each, type, 'implicit'))
  ) {
    const array: Expr = {
      kind: 'Array',
      args: fixed.map((value) => coerce(value, type, 'implicit')),
      type: arrayOf(type),
    };
    tests.push(({ value }) => quantify('=', 'any', value, array, at));
    listed = listed.filter(({ value }) => referencesOf(value).size > 0);
  }
  for (const item of listed) tests.push((value) => asCondition('IN', compare('=', value, item, at)));
  const found =
    tests.length === 1 ? tests[0](left) : repeating([left], ([value]) => or(tests.map((test) => test(value))));
  return negated ? not(found) : found;
}

export function bindQuantified(node: ast.Quantified, scope: Scope): Expr {
  const { symbol, quantifier, right, at } = node;
  const left = bindOperand(node.left, scope);
  if (right.kind === 'Query') return bindQuantifiedSubquery(node, left.fields ?? [left.value], right, scope);
  return quantify(symbol, quantifier, left.value, bindExpression(right, scope), at, scope.context.catalog.extensions);
}

/** ALL is "not any that fails", and `<> ALL` is `NOT = ANY`, which can be hashed. */
export function asAnyTest(symbol: string, quantifier: 'any' | 'all', test: (symbol: string) => Expr): Expr {
  if (quantifier === 'any') return test(symbol);
  return symbol === '<>' ? test('=') : not(test(symbol));
}

function quantify(
  symbol: string,
  quantifier: 'any' | 'all',
  left: Expr,
  right: Expr,
  at: number,
  extensions?: Extensions,
): Expr {
  let array = asBase(right);
  if (array.type === unknown) {
    const wanted = applyOperator(
      symbol,
      [left, { kind: 'Const', value: null, type: unknown, args: [] }],
      at,
      extensions,
    ).args[1].type;
    array = coerce(array, arrayOf(wanted), 'implicit');
  }
  const { element } = array.type;
  if (!element) throw errors.needsArray(array.type, at);

  const column = resultColumn('element', element, [array]);
  const any = share(left, (value): Expr => {
    const test = asAnyTest(symbol, quantifier, (operator) =>
      applyOperator(operator, [value, ref(column)], at, extensions),
    );
    if (test.type !== bool)
      throw errors.wrongKindOfFunction(symbol, 'does not give a boolean, as ANY and ALL need', at);
    return { kind: 'AnyElement', column, args: [settle(array), test], type: bool };
  });
  return quantifier === 'any' ? any : not(any);
}
