import { notSupported, SqlError } from '../../runtime/errors.js';
import type { ScalarFunction } from '../builtins/entry.js';

/**
 * How values are held, in a variable and in a column. `wide` is a number or, beyond 2^53, a bigint;
 * `float64` is any number; `object` is anything else.
 */
export type Layout = 'boolean' | 'int32' | 'float64' | 'wide' | 'text' | 'numeric' | 'array' | 'object';

export type Category =
  | 'array'
  | 'bits'
  | 'boolean'
  | 'composite'
  | 'datetime'
  | 'enum'
  | 'network'
  | 'numeric'
  | 'pseudo'
  | 'range'
  | 'string'
  | 'timespan'
  | 'unknown'
  | 'other';

/** What follows a type's name: `(12, 2)`, or an interval's `day to second`. */
export interface Modifiers {
  values: number[];
  intervalFields?: string;
}

/**
 * What generated code does with a type. Each entry is JavaScript source for a function, in which free names are
 * exports of the runtime: `parseInt4`, or `arrayParser(parseInt4)`. None of them ever sees NULL.
 */
export interface TypeCode {
  /** `(text) => value` */
  parse: string;
  /** `(value) => text` */
  format: string;
  /** `(left, right) => number`. Absent for a type without order or equality. */
  compare?: string;
  /** `(value) => Key`, present whenever `compare` is. `identity` where the value is its own key. */
  key?: string;
  /** `(anything) => value`, which checks what it is given. */
  fromJs: string;
  /** `(value) => what the caller receives` */
  toJs: string;
  /** `(value) => json` and `(value) => jsonb`, for a type that becomes more than a string there. */
  toJson?: string;
  toJsonb?: string;
}

export interface Field {
  name: string;
  type: SqlType;
  modifiers?: Modifiers;
  /** The name after COLLATE. */
  collation?: string;
}

/** Types are compared by identity. */
export interface SqlType {
  /** As `format_type` spells it: `integer`. */
  name: string;
  /** As the catalog knows it: `int4`. */
  catalogName: string;
  /** Of a type that is not built in. */
  schema?: string;
  category: Category;
  /** Wins among the types of its category when an overload is chosen. */
  preferred?: boolean;
  layout: Layout;
  code: TypeCode;
  /** JavaScript's own `===` and `<` agree with SQL's. */
  nativeOrder?: boolean;
  /** Reading or writing its text depends on the session or the clock, so neither is done while compiling. */
  sessionDependent?: boolean;
  /** Of such a type: the literals that mean the same in every session all the same. */
  fixedText?: RegExp;
  /** TypeScript for what `fromJs` accepts and what `toJs` returns. */
  typescript: { input: string; output: string };
  /** The values that an integer type can hold. */
  range?: Range;
  /** Checks the modifiers, and returns a template that fits `$1` to them. An explicit cast may cut what assignment refuses. */
  fit?(modifiers: Modifiers, explicit: boolean): string;
  /** Stands in for `code.parse` where the modifiers change how text is read. */
  parseWith?(modifiers: Modifiers): string;
  /** Of an array. */
  element?: SqlType;
  /** Of a composite type, and of a `record` whose fields the compiler knows. */
  fields?: Field[];
  /** Of a range or a multirange. */
  family?: RangeFamily;
  /** Of an enum, in order. A value is its label. */
  labels?: string[];
  /** Of an enum that has been committed: the labels added since, which cannot be used yet. */
  pendingLabels?: string[];
  /** It is not built, and its values are only their text. */
  carried?: boolean;
  /** Of an extension's type: its operators, which apply wherever a value of it goes. */
  operators?: ScalarFunction[];
  /** Of a map from text to text: templates for `$1[$2]`, and for a copy of `$1` in which that is `$3`. */
  subscripts?: { get: string; set: string };
  /** Of a column that was set aside: the error for any use of it. */
  refusal?(at?: number): Error;
  /** Of a domain. */
  base?: SqlType;
  /** The name after a domain's COLLATE. */
  collation?: string;
}

/** A range type, its multirange type, and the type of their bounds. */
export interface RangeFamily {
  range: SqlType;
  multirange: SqlType;
  subtype: SqlType;
  /** The subtype, or a twin of it that orders as the range's collation does. */
  ordered: SqlType;
  /** Of a discrete subtype: `(value) => the next one`. */
  successor?: string;
}

/** Inclusive limits of an integer. Beyond 2^53 they are only approximate. */
export interface Range {
  min: number;
  max: number;
}

/** The type under any domains. */
export function baseOf(type: SqlType): SqlType {
  return type.base ? baseOf(type.base) : type;
}

/** Whether a value of `type` is one of `target`, or may hold one. */
export function containsType(type: SqlType, target: SqlType): boolean {
  if (type === target) return true;
  const inner = type.base ?? type.element ?? type.family?.subtype;
  return inner ? containsType(inner, target) : (type.fields ?? []).some((field) => containsType(field.type, target));
}

export function compareCode(type: SqlType): string {
  if (type.code.compare === undefined) throw notComparable(type);
  return type.code.compare;
}

export function keyCode(type: SqlType): string {
  if (type.code.key === undefined) throw notComparable(type);
  return type.code.key;
}

/** The error for an operation that was not found, if that is because one of its types is not built. */
export function notComputable(types: SqlType[], at?: number): SqlError | undefined {
  const type = types.map((each) => baseOf(each.element ?? each)).find(({ carried }) => carried);
  return type && notSupported(`computing with values of type ${type.name}`, at);
}

export function notComparable(type: SqlType, at?: number): SqlError {
  return notComputable([type], at) ?? new SqlError('42883', `values of type ${type.name} cannot be compared`, { at });
}
