// JSON_OBJECT, JSON_ARRAY, their aggregates, JSON(), JSON_SCALAR, JSON_SERIALIZE and IS JSON.
import { type AggregateFunction, NEVER_NULL } from '../../builtins/entry.js';
import { arrayConstructorCode, objectConstructorCode } from '../../builtins/json/builders.js';
import { baseOf, bool, json, jsonb, type SqlType, text } from '../../types/index.js';
import { inline, ref, resultColumn } from '../../ir/build.js';
import type { Expr, Subquery } from '../../ir/expression.js';
import type { Plan } from '../../ir/plan.js';
import type * as ast from '../../syntax/ast/index.js';
import { locating } from '../errors.js';
import { applyCall } from '../expressions/calls.js';
import { bindExpression } from '../expressions/index.js';
import { bindSubquery } from '../expressions/subqueries.js';
import type { Scope } from '../scope.js';
import { asBase, coerce, settle } from '../typing/coerce.js';
import { resolveCall, type ResolvedCall } from '../typing/functions.js';
import * as errors from './errors.js';
import { asText, bindInput, formatted, isJsonType, isTextual, resolveOutput, returned } from './formats.js';

function builtIn(name: string, args: Expr[], { context }: Scope, at: number): ResolvedCall {
  return resolveCall({ name: ['pg_catalog', name], args, at }, context.catalog)!;
}

function aggregateName({ name, uniqueKeys, skipsNulls }: ast.JsonConstructor, target: SqlType): string {
  const container = name === 'json_objectagg' ? '_object' : '';
  return `${target.name}${container}_agg${uniqueKeys ? '_unique' : ''}${skipsNulls ? '_strict' : ''}`;
}

/** Without RETURNING, the result is jsonb if any argument is. */
function container(node: ast.JsonConstructor, args: Expr[], scope: Scope, build: (target: SqlType) => Expr): Expr {
  if (!node.returning) return build(args.some(({ type }) => type === jsonb) ? jsonb : json);
  const output = resolveOutput(node.returning, scope);
  return returned(build(output.type === jsonb ? jsonb : json), output);
}

function bindArrayOfQuery(node: ast.JsonConstructor, query: ast.Query, scope: Scope): Expr {
  const { at } = node;
  const rows = bindSubquery({ kind: 'Subquery', form: 'scalar', query, at }, scope) as Subquery;
  const element = formatted(rows.args[0], node.format);
  return container(node, [element], scope, (target) => {
    const { fn, args } = builtIn(aggregateName(node, target), [element], scope, at);
    const column = resultColumn(node.name, target, args);
    const calls = [{ column, fn: fn as AggregateFunction, args, distinct: false, order: [] }];
    const plan: Plan = { kind: 'Aggregate', input: rows.plan, keys: [], calls };
    return { kind: 'Subquery', form: 'scalar', plan, args: [ref(column)], type: target };
  });
}

function bindContainer(node: ast.JsonConstructor, scope: Scope): Expr {
  const { name, keys, at, skipsNulls, uniqueKeys } = node;
  const args = node.values.flatMap((value, i) => [
    ...(keys[i] ? [settle(bindExpression(keys[i], scope))] : []),
    bindInput(value, scope),
  ]);
  return container(node, args, scope, (target) => {
    if (name.endsWith('agg')) return applyCall(builtIn(aggregateName(node, target), args, scope, at), node.call, scope);
    const types = args.map(({ type }) => type);
    const code = locating(at, () =>
      name === 'json_array'
        ? arrayConstructorCode(target, types, skipsNulls)
        : objectConstructorCode(target, types, uniqueKeys, skipsNulls),
    );
    const volatility = types.some((type) => baseOf(type).sessionDependent) ? 'stable' : 'immutable';
    return inline(name, code, args, target, { ...NEVER_NULL, strict: false, volatility });
  });
}

function asJson(value: Expr): Expr {
  return coerce(isTextual(value.type) ? asText(value) : value, json, 'explicit');
}

function bindParse({ values: [input], uniqueKeys, at }: ast.JsonConstructor, scope: Scope): Expr {
  if (!uniqueKeys) return asJson(bindInput(input, scope));
  const value = settle(bindExpression(input.value, scope));
  if (!isTextual(value.type)) throw errors.unfitType('WITH UNIQUE KEYS', 'text or bytea', value.type, at);
  return inline('json', 'checkUniqueKeys($1)', [asJson(formatted(value, input.format))], json, NEVER_NULL);
}

function bindSerialize({ values: [input], returning, at }: ast.JsonConstructor, scope: Scope): Expr {
  const value = bindInput(input, scope);
  if (!isTextual(value.type) && !isJsonType(value.type))
    throw errors.unfitType('JSON_SERIALIZE', 'text, bytea, json or jsonb', value.type, at);
  const output = returning ? resolveOutput(returning, scope) : { type: text };
  if (!isTextual(output.type)) throw errors.unfitType("JSON_SERIALIZE's RETURNING", 'text or bytea', output.type, at);
  return returned(asJson(value), output);
}

export function bindJsonConstructor(node: ast.JsonConstructor, scope: Scope): Expr {
  switch (node.name) {
    case 'json':
      return bindParse(node, scope);
    case 'json_scalar':
      return applyCall(builtIn('to_json', [bindInput(node.values[0], scope)], scope, node.at), node.call, scope);
    case 'json_serialize':
      return bindSerialize(node, scope);
    default:
      return node.query ? bindArrayOfQuery(node, node.query, scope) : bindContainer(node, scope);
  }
}

export function bindIsJson({ arg, wanted, uniqueKeys, at }: ast.IsJson, scope: Scope): Expr {
  const value = asBase(settle(bindExpression(arg, scope)));
  if (!isTextual(value.type) && !isJsonType(value.type))
    throw errors.unfitType('IS JSON', 'text, bytea, json or jsonb', value.type, at);
  return value.type === jsonb
    ? inline('is json', `isJsonKind(jsonbKind($1), '${wanted}')`, [value], bool, NEVER_NULL)
    : inline('is json', `isJsonText($1, '${wanted}', ${uniqueKeys})`, [asText(value)], bool, NEVER_NULL);
}
