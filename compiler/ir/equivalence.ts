import type { ScalarFunction } from '../builtins/entry.js';
import { isAnonymousRecord, type SqlType } from '../types/index.js';
import { Column, type ColumnSet } from './column.js';
import type { Expr } from './expression.js';
import type { Frame, Plan } from './plan.js';
import { CALL, routinePartsOf } from './program.js';
import { outerColumnsOf, referencesOf } from './references.js';

export function sameType(left: SqlType, right: SqlType): boolean {
  if (left === right) return true;
  if (left.element && right.element && !left.base && !right.base) return sameType(left.element, right.element);
  if (!isAnonymousRecord(left) || !isAnonymousRecord(right) || !left.fields || !right.fields) return false;
  return (
    left.fields.length === right.fields.length &&
    left.fields.every((field, i) => sameType(field.type, right.fields![i].type))
  );
}

/** As sameType, but the fields of records must have the same names too. */
export function sameShape(left: SqlType, right: SqlType): boolean {
  if (left === right) return true;
  if (!sameType(left, right)) return false;
  if (left.element) return sameShape(left.element, right.element!);
  return left.fields!.every(
    ({ name, type }, i) => name === right.fields![i].name && sameShape(type, right.fields![i].type),
  );
}

/** A quick test that settles most comparisons. */
function differPlainly(left: Expr, right: Expr): boolean {
  if (left.kind !== right.kind || left.args.length !== right.args.length) return true;
  if (left.kind === 'Const' && right.kind === 'Const') return !sameData(left.value, right.value);
  return left.args.some((arg, i) => differPlainly(arg, right.args[i]));
}

export function sameExpr(left: Expr, right: Expr): boolean {
  if (differPlainly(left, right)) return false;
  if (left.kind === 'Column' && right.kind === 'Column') return left.column === right.column;
  return new Matcher(referencesOf(left), referencesOf(right)).same(left, right);
}

export function sameExprs(left: Expr[], right: Expr[]): boolean {
  return left.length === right.length && left.every((expr, i) => sameExpr(expr, right[i]));
}

/** If the plans differ only in the columns that they define, maps each of `copy`'s to its twin in `original`. */
export function matchPlans(original: Plan, copy: Plan): ReadonlyMap<Column, Column> | undefined {
  const matcher = new Matcher(outerColumnsOf(original), outerColumnsOf(copy));
  return matcher.same(original, copy) ? matcher.twins : undefined;
}

/** Compares nodes field by field, so that a new kind of node needs nothing here. */
class Matcher {
  readonly twins = new Map<Column, Column>();
  private readonly taken = new Set<Column>();

  constructor(
    private readonly leftOuter: ColumnSet,
    private readonly rightOuter: ColumnSet,
  ) {}

  same(left: unknown, right: unknown): boolean {
    if (left instanceof Column && right instanceof Column) return this.sameColumn(left, right);
    if (typeof left !== 'object' || typeof right !== 'object' || left === null || right === null)
      return Object.is(left, right);
    if (left instanceof Map && right instanceof Map) return this.same([...left], [...right]);
    if (left.constructor !== right.constructor) return false;
    const [a, b] = [left, right] as Record<string, unknown>[];
    if (a.kind === 'Const' && b.kind === 'Const')
      return sameType(a.type as SqlType, b.type as SqlType) && sameData(a.value, b.value);
    return Object.keys({ ...a, ...b }).every((key) => this.sameField(key, a[key], b[key]));
  }

  private sameField(key: string, left: unknown, right: unknown): boolean {
    if (key === 'at' || key === 'modifiers') return true;
    if (key === 'table' || key === 'parameter') return left === right;
    if (key === 'fn') return sameFunction(left as ScalarFunction, right as ScalarFunction);
    if (key === 'type' && typeof left === 'object' && typeof right === 'object')
      return sameType(left as SqlType, right as SqlType);
    return this.same(left, right);
  }

  private sameColumn(left: Column, right: Column): boolean {
    if (this.leftOuter.has(left) || this.rightOuter.has(right)) return left === right;
    if (this.twins.has(right) || this.taken.has(left)) return this.twins.get(right) === left;
    this.twins.set(right, left);
    this.taken.add(left);
    return true;
  }
}

/** Functions made on the spot are alike when their code is. */
function sameFunction(left: ScalarFunction | undefined, right: ScalarFunction | undefined): boolean {
  if (left === right) return true;
  return (
    typeof left?.code === 'string' &&
    left.code === right?.code &&
    left.name === right.name &&
    left.external === right.external &&
    routinePartsOf(left).body === routinePartsOf(right).body &&
    routinePartsOf(left).programs?.[CALL] === routinePartsOf(right).programs?.[CALL]
  );
}

/** Identical, which is more than equal: 1.0 is not 1.00. */
function sameData(left: unknown, right: unknown): boolean {
  if (typeof left !== 'object' || typeof right !== 'object' || left === null || right === null)
    return Object.is(left, right);
  // A jsonb object may have a key named `constructor`.
  if (Object.getPrototypeOf(left) !== Object.getPrototypeOf(right)) return false;
  const [a, b] = [left, right] as Record<string, unknown>[];
  return (
    Object.keys(a).length === Object.keys(b).length &&
    Object.keys(a).every((key) => Object.hasOwn(b, key) && sameData(a[key], b[key]))
  );
}

export function sameFrame(left: Frame, right: Frame): boolean {
  const operands = ({ start, end, key }: Frame): Expr[] =>
    [start.offset, end.offset, key].filter((expr) => expr !== undefined);
  const outline = ({ unit, start, end, exclude }: Frame): string => [unit, start.side, end.side, exclude].join();
  return outline(left) === outline(right) && sameExprs(operands(left), operands(right));
}
