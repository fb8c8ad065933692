import { notSupported, SqlError } from '../../../runtime/errors.js';
import type { SetFunction } from '../../builtins/entry.js';
import { builtinCast } from '../../builtins/index.js';
import { canShare } from '../../ir/effects.js';
import { baseOf, record, type SqlType, unknown } from '../../types/index.js';
import { call, ref, resultColumn } from '../../ir/build.js';
import { sameExprs } from '../../ir/equivalence.js';
import type { Expr } from '../../ir/expression.js';
import { WHOLE_ELEMENT } from '../../ir/plan.js';
import { type RoutineBody, routinePartsOf } from '../../ir/program.js';
import { resultRange } from '../../ir/range.js';
import type * as ast from '../../syntax/ast/index.js';
import * as errors from '../errors.js';
import { kindOf } from '../routines/lookup.js';
import { type Scope, scopesFrom } from '../scope.js';
import { canCoerce, coerce } from '../typing/coerce.js';
import {
  type CallShape,
  checkTemplate,
  resolveCall,
  type ResolvedCall,
  undefinedFunction,
} from '../typing/functions.js';
import { conformResult } from '../typing/unchecked.js';
import { actionOutsideMerge } from '../writes/errors.js';
import { bindAggregate } from './aggregates.js';
import { bindExpression } from './index.js';
import { bindIntrospection } from './introspection.js';
import { findField } from './names.js';
import { bindWindowCall } from './windows.js';

export function bindCall(node: ast.Call, scope: Scope): Expr {
  const resolved = resolveCallNode(node, scope);
  return 'kind' in resolved ? resolved : applyCall(resolved, node, scope);
}

/** The function that a call names, or the expression that it stands for if it is a cast or a field in disguise. */
export function resolveCallNode(node: ast.Call, scope: Scope): ResolvedCall | Expr {
  const { catalog } = scope.context;
  if (node.withinGroup) return bindExpression(node, scope);
  if (node.name.join() === 'merge_action' && node.args.length === 0) return mergeAction(scope, node.at);
  const shape: CallShape = { ...node, args: node.args.map((arg) => bindExpression(arg, scope)) };
  const isPlain = plainCallViolation(node) === undefined && !node.argNames && !node.variadic;
  const resolved =
    resolveCall(shape, catalog) ??
    (isPlain ? (bindIntrospection(shape, catalog) ?? disguised(shape, scope)) : undefined);
  if (!resolved) throw undefinedFunction(shape, catalog);
  if (!('kind' in resolved) && kindOf(resolved.fn) === 'procedure')
    throw errors.wrongKindOfFunction(resolved.fn.name, 'is a procedure, and needs CALL', node.at);
  return resolved;
}

function mergeAction(scope: Scope, at: number): Expr {
  const action = scopesFrom(scope).find((current) => current.mergeAction)?.mergeAction;
  if (!action) throw actionOutsideMerge(at);
  return action;
}

/** `name(row)` may select a field, and `type(value)` may be a cast. */
function disguised({ name, args, at }: CallShape, scope: Scope): Expr | undefined {
  if (args.length !== 1) return undefined;
  const [arg] = args;
  const type = scope.context.catalog.findType(name, at);
  if (type && !type.fields && canCoerce(arg.type, type, 'explicit')) {
    const source = baseOf(arg.type);
    const writesRowAsText = source.fields !== undefined && type.category === 'string';
    if (source === unknown || builtinCast(source, type) || !writesRowAsText) return coerce(arg, type, 'explicit');
  }
  return name.length === 1 ? findField(arg, name[0]) : undefined;
}

/** `row.name` may call a function of the row. */
export function callAsField(name: string, row: Expr, scope: Scope, at: number): Expr | undefined {
  const shape = { name: [name], args: [row], at };
  const resolved = resolveCall(shape, scope.context.catalog);
  return resolved ? applyCall(resolved, { kind: 'Call', name: [name], args: [], at }, scope) : disguised(shape, scope);
}

/** The first thing written on a call that only an aggregate or window function could take. */
export function plainCallViolation(node: ast.Call): string | undefined {
  const clauses = {
    '*': node.star,
    DISTINCT: node.distinct,
    'ORDER BY': node.orderBy?.length,
    FILTER: node.filter,
    OVER: node.over,
  };
  return Object.entries(clauses).find(([, written]) => written)?.[0];
}

export function applyCall(resolved: ResolvedCall, node: ast.Call, scope: Scope): Expr {
  const { fn, args, spread } = resolved;
  const type = resolved.type === record ? inferRecord(resolved, node.at) : resolved.type;
  if (fn.kind === 'scalar' && fn.withinGroup) throw errors.wrongKindOfFunction(fn.name, 'needs WITHIN GROUP', node.at);
  checkTemplate(fn, args, type, spread, node.at);
  if (fn.kind === 'window' || fn.kind === 'aggregate') {
    if (fn.kind === 'aggregate' && args.length === 0 && !node.star)
      throw errors.wrongKindOfFunction(fn.name, 'needs * between its parentheses', node.at);
    if (node.over) return bindWindowCall({ ...resolved, fn }, node, node.over, scope);
    if (fn.kind === 'window')
      throw errors.wrongKindOfFunction(fn.name, 'is a window function, and needs OVER', node.at);
    return bindAggregate({ ...resolved, fn }, node, scope);
  }
  const violation = plainCallViolation(node);
  if (violation)
    throw errors.wrongKindOfFunction(fn.name, `is not an aggregate, so it cannot take ${violation}`, node.at);
  const result = fn.kind === 'set' ? collectSet(fn, args, type, scope, node.at) : { ...call(fn, args, type), spread };
  return conformResult(fn, result);
}

const inferring = new Set<RoutineBody>();

/** Without a column definition list, only the function's body can say what the fields of its `record` are. */
function inferRecord({ fn, args }: ResolvedCall, at: number): SqlType {
  const { body } = routinePartsOf(fn);
  if (!body || inferring.has(body))
    throw notSupported(`${fn.name} outside FROM, where it can have a column definition list`, at);
  inferring.add(body);
  try {
    return body.inferRecord(args.map(({ type }) => type));
  } catch (error) {
    if (error instanceof SqlError) error.at = at;
    throw error;
  } finally {
    inferring.delete(body);
  }
}

function collectSet(fn: SetFunction, args: Expr[], type: SqlType, { clause, level }: Scope, at: number): Expr {
  if (!clause.sets) throw errors.misplacedSet(clause.name, at);
  // Equal calls run in lockstep, so one column serves them all, and GROUP BY and ORDER BY can match it.
  const earlier = level.sets.find((set) => set.fn === fn && sameExprs(set.args, args) && args.every(canShare));
  if (earlier) return ref(earlier.columns[0].column);
  const column = resultColumn(fn.name, type, args, resultRange(fn, args));
  level.sets.push({ fn, args, type, columns: [{ column, index: WHOLE_ELEMENT }] });
  level.owned.add(column);
  return ref(column);
}
