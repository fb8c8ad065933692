// Constructors for the common nodes.
import type { Value } from '../../runtime/values.js';
import { scalar, type ScalarFunction } from '../builtins/entry.js';
import { bool, type Field, type Range, type SqlType, voidType } from '../types/index.js';
import { declaredCollation, inheritedCollation } from './collation.js';
import { Column } from './column.js';
import type { Call, ColumnRef, Const, Expr } from './expression.js';
import type { Computed, Frame, Join, Plan, Selected, SortKey } from './plan.js';
import { rangeOf } from './range.js';

export function constant(value: Value, type: SqlType): Const {
  return { kind: 'Const', value, type, args: [] };
}

export const TRUE = constant(true, bool);
export const FALSE = constant(false, bool);

export function ref(column: Column, at?: number): ColumnRef {
  return { kind: 'Column', column, type: column.type, modifiers: column.modifiers, args: [], at };
}

export function call(fn: ScalarFunction, args: Expr[], type = fn.returns): Call {
  return { kind: 'Call', fn, args, type };
}

/** A call of a template that is not in the table of built-ins. `name` labels it in plans. */
export function inline(
  name: string,
  code: string,
  args: Expr[],
  type: SqlType,
  options?: Partial<ScalarFunction>,
): Call {
  return call(
    scalar(
      name,
      args.map((arg) => arg.type),
      type,
      code,
      options,
    ),
    args,
  );
}

export function and(args: Expr[]): Expr {
  return args.length > 1 ? { kind: 'And', args, type: bool } : (args[0] ?? TRUE);
}

export function or(args: Expr[]): Expr {
  return args.length > 1 ? { kind: 'Or', args, type: bool } : (args[0] ?? FALSE);
}

export function not(arg: Expr): Expr {
  return arg.kind === 'Not' ? arg.args[0] : { kind: 'Not', args: [arg], type: bool };
}

export function isNull(arg: Expr): Expr {
  return { kind: 'IsNull', args: [arg], type: bool };
}

export function isNotNull(arg: Expr): Expr {
  return not(isNull(arg));
}

export function choose(condition: Expr, result: Expr, otherwise: Expr = constant(null, result.type)): Expr {
  return { kind: 'Case', args: [condition, result, otherwise], type: result.type };
}

export function field(record: Expr, index: number): Expr {
  const { type, modifiers } = (record.type.fields ?? record.type.base!.fields!)[index];
  return { kind: 'Field', args: [record], index, type, modifiers };
}

export function exists(plan: Plan): Expr {
  return { kind: 'Subquery', form: 'exists', plan, args: [], type: bool };
}

/** Builds an expression that names `value` several times, but evaluates it once. */
export function share(value: Expr, use: (shared: Expr) => Expr): Expr {
  if (value.args.length === 0 && value.kind !== 'Subquery' && value.kind !== 'Call') return use(value);
  const column = columnFor('value', value);
  const body = use(ref(column, value.at));
  return { kind: 'Let', column, args: [value, body], type: body.type, modifiers: body.modifiers };
}

/** A new column fit to hold `value`. */
export function columnFor(name: string, value: Expr): Column {
  return new Column(name, value.type, value.modifiers, rangeOf(value), inheritedCollation([value]));
}

export function columnForField(definition: Field): Column {
  const { name, type, modifiers } = definition;
  return new Column(name, type, modifiers, undefined, declaredCollation(definition));
}

/** A new column for the result of a call. */
export function resultColumn(name: string, type: SqlType, args: Expr[], range?: Range): Column {
  return new Column(name, type, undefined, range, inheritedCollation(args));
}

export function handleFor(name: string): Column {
  return new Column(name, voidType);
}

export const SINGLE_ROW: Plan = { kind: 'SingleRow' };

export const DEFAULT_FRAME: Frame = {
  unit: 'range',
  start: { side: 'unbounded preceding' },
  end: { side: 'current row' },
};

export function conjunctsOf(predicate: Expr): Expr[] {
  return predicate.kind === 'And' ? predicate.args.flatMap(conjunctsOf) : [predicate];
}

export function filter(input: Plan, predicates: Expr[]): Plan {
  return predicates.length === 0 ? input : { kind: 'Filter', input, predicates: predicates.flatMap(conjunctsOf) };
}

export function compute(input: Plan, items: Computed[]): Plan {
  return items.length === 0 ? input : { kind: 'Compute', input, items };
}

export function join(type: Join['type'], left: Plan, right: Plan, on: Expr[] = []): Plan {
  return { kind: 'Join', type, left, right, on: on.flatMap(conjunctsOf) };
}

export function sort(input: Plan, keys: SortKey[]): Plan {
  return keys.length === 0 ? input : { kind: 'Sort', input, keys };
}

export function ascending(column: Column): SortKey {
  return { column, descending: false, nullsFirst: false };
}

export function selectAll(columns: Column[]): Selected[] {
  return columns.map((column, index) => ({ column, index }));
}
