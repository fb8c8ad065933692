/**
 * The shape of a built-in. The binder, the optimiser and the emitter all read the same entry.
 *
 * Code is given as templates: JavaScript in which
 * - `$1`, `$2`, … are the arguments, each evaluated once however often it is named;
 * - any other free name is a JavaScript global or an export of the runtime, imported only when used;
 * - `once(x)` keeps the value of `x` for good when the arguments in it are constants, and is just `x` otherwise;
 * - `countOf($1)`, `shapeOf($1)` and `itemOf($1, position)` read an array where it lies, without copying it;
 * - `sliceOf(fields)`, as a whole element, is the field that a TextFields is at, cut out only if it has to be;
 * - `lengthOf($1)` is a text's number of characters, which are not counted where its column knows them to be narrow.
 *
 * Text that comes from SQL, such as a field's name, enters a template only through JSON.stringify.
 */
import type { Value } from '../../runtime/values.js';
import type { Field, Layout, Modifiers, Range, SqlType } from '../types/index.js';

/** What is known of one call, with polymorphic types resolved. */
export interface CallSite {
  args: SqlType[];
  result: SqlType;
  /** Each argument's value where it is a constant. */
  constants: (Value | undefined)[];
  /** Each argument's limits where it is an integer. */
  ranges: (Range | undefined)[];
  /** The call marked an array VARIADIC for a variadic "any" parameter. */
  spread: boolean;
}

/** A function may throw a SqlError for a call that it cannot serve. */
export type Template<T = string> = T | ((site: CallSite) => T);

export type Volatility = 'immutable' | 'stable' | 'volatile';

/** What a call may depend on besides its arguments. `formats` are the settings that built-ins follow, as the time zone. */
export type State = 'tables' | 'settings' | 'formats';

export interface Signature {
  name: string;
  args: SqlType[];
  returns: SqlType;
  /** The parameters' names, for named notation. */
  names?: string[];
  /** The text of the last parameters' default values. */
  defaults?: (string | null)[];
  /** The last parameter takes the remaining arguments: packed, if it is an array, or one by one, if it is "any". */
  variadic?: boolean;
  /** `immutable` unless stated. */
  volatility?: Volatility;
  /** It raises no error, so it may be evaluated on rows that the query would not have shown it. */
  neverFails?: Template<boolean>;
  /** It fails only where its result is out of its type's range. Built-in aggregates are taken to. */
  onlyOverflows?: boolean;
  /** Unless stated, nothing if it is immutable, and otherwise `formats`. */
  reads?: readonly State[];
  /** Only a volatile entry writes. */
  writes?: Template<readonly State[]>;
  /** Unless this is false, the template never sees NULL: a scalar gives NULL, a set no rows, and an aggregate skips the row. */
  strict?: boolean;
  /** Its result depends on the order of its arguments' type, and so for strings on their collation. */
  ordersArguments?: boolean;
  /** Its result comes from outside SQL, so the binder is to enforce any domains in it. */
  unchecked?: boolean;
  /** What the templates know as `$external`. */
  external?: External;
}

/** JavaScript from outside: a value that the host gave the JIT, or an import of a compiled module. */
export type External =
  /** With `needsEngine` it is a way into the engine, which a compiled module lacks, and that says what for. */
  { value: unknown; needsEngine?(): string } | { module: string; name: string };

export type Comparison = '=' | '<>' | '<' | '<=' | '>' | '>=';

/** What the optimiser may assume an entry means, so that it never asks for one by name. */
export type Meaning =
  Comparison | 'add' | 'subtract' | 'multiply' | 'divide' | 'negate' | 'remainder' | 'same value' | 'same number';

/** A double that is made from one argument and cannot fail. `code` knows that argument as `$1`. */
export interface Measure {
  /** Counted from 1. */
  position: number;
  code: string;
}

/** The first is at most the second. */
export type Inequality = [Measure, Measure];

export interface ScalarFunction extends Signature {
  kind: 'scalar';
  notation: 'function' | 'operator' | 'cast';
  code: Template;
  /** It gives NULL only because it is strict. Saves a check on every result. */
  neverNull?: boolean;
  /**
   * A comparison is by the argument type's own `compare` and `key`. Arithmetic is exact, on integers or numerics.
   * `same value` is a cast that changes nothing but the type; `same number` one that keeps every small integer.
   */
  meaning?: Meaning;
  /** For a test: inequalities that hold wherever it is true, by which a join can look its rows up. */
  implies?: (site: CallSite) => Inequality[];
  /** For one that returns a new array or jsonb: the same, but free to change `$1` instead where one more argument is true. */
  inPlace?: string;
  /** Its result lies inside `$1`, and is never the whole of it. */
  givesPart?: boolean;
  /** For a function that returns an array: a set of the same arguments that gives its elements. */
  elements?: SetFunction;
  /**
   * It is an aggregate written with WITHIN GROUP, and its last argument is the whole group: the `values` that are not
   * NULL, sorted, or the `rows` among which its other arguments are ranked.
   */
  withinGroup?: 'values' | 'rows';
  /** The limits of an integer result, before any overflow check. */
  range?(args: Range[]): Range | undefined;
}

export type CastContext = 'implicit' | 'assignment' | 'explicit';

export interface CastFunction extends ScalarFunction {
  context: CastContext;
  /** Stands in for `code` where the target's modifiers change the conversion itself. */
  sized?(modifiers: Modifiers): string;
}

/** The state is a few named variables: locals without GROUP BY, and otherwise arrays indexed by group. */
export interface Accumulator {
  state: Record<string, { layout: Layout; initial: string }>;
  /** Statements that take in one row. */
  step: string;
  /**
   * Statements that take in the state of later rows, named `other.x`, without changing it or keeping a part of it
   * that `step` would change. With this, a sliding window frame costs O(1) a row.
   */
  merge?: string;
  /** The result. It must leave the state usable. */
  final: string;
  /** Where `final` hands out an object that `step` changes, a window uses this template, which copies it. */
  snapshot?: string;
}

export interface AggregateFunction extends Signature {
  kind: 'aggregate';
  accumulator: Template<Accumulator>;
  /** The order of the rows shows in the result, as in array_agg. */
  orderSensitive?: boolean;
  /** Its state grows with each row that it takes in. */
  keepsInput?: boolean;
  /** It is `min` or `max`. */
  picks?: 'least' | 'greatest';
  /** For numerics: the same aggregate of their digits, which are safe integers, where all have this scale. */
  overDigits?(scale: number): Template<Accumulator>;
  /** Its result is just the array of its argument's values. */
  collects?: boolean;
  /** Unless this is set, no rows give NULL, and `final` is not evaluated then. */
  definedWhenEmpty?: boolean;
  /** `final` never gives NULL. */
  neverNull?: boolean;
  range?: Range;
}

/** A set with a closed form, in which the optimiser can jump, stride and go backwards. `$i` counts from 0. */
export interface IndexedLoop {
  /** Evaluated once per call, and known to the other templates as `$source`. */
  open?: string;
  length: string;
  /** The whole value, or one template for each field of a composite result. */
  element: string | string[];
  /**
   * For a set whose `open` has to make a list: the same elements without one, as `(give) => { … }`, whose innermost
   * loop calls `give` in one place. The emitter may write the consumer there instead of using the other templates.
   */
  nested?: string;
}

/** A set that can only be stepped through, and left early. */
export interface SteppedLoop {
  open: string;
  /** Moves `$source` to its next element, and tells whether there is one. */
  advance: string;
  element: string | string[];
  /** Runs however the loop ends. */
  close?: string;
}

export interface SetFunction extends Signature {
  kind: 'set';
  loop: Template<IndexedLoop | SteppedLoop>;
  /** No element or field is NULL. */
  neverNull?: boolean;
  /** The name of a scalar result's column in FROM, where it is not the function's own. */
  columnName?: string;
  /** Its elements are the integers from its first argument upward. */
  counts?: boolean;
  /** The limits of an integer element. */
  range?(args: Range[]): Range | undefined;
}

export type WindowOperation =
  | 'row_number'
  | 'rank'
  | 'dense_rank'
  | 'percent_rank'
  | 'cume_dist'
  | 'ntile'
  | 'lag'
  | 'lead'
  | 'first_value'
  | 'last_value'
  | 'nth_value';

export interface WindowFunction extends Signature {
  kind: 'window';
  operation: WindowOperation;
}

export type Builtin = ScalarFunction | CastFunction | AggregateFunction | SetFunction | WindowFunction;

type Options<T> = Partial<Omit<T, 'kind' | 'name' | 'args' | 'returns'>>;

/** For an entry that gives NULL only for a NULL argument, but may fail. */
export const NEVER_NULL = { neverNull: true } as const;

/** As NEVER_NULL, for arithmetic. */
export const OVERFLOWS = { neverNull: true, onlyOverflows: true } as const;

/** For an entry that always gives a value. */
export const TOTAL = { neverNull: true, neverFails: true } as const;

export function scalar(
  name: string,
  args: SqlType[],
  returns: SqlType,
  code: Template,
  options?: Options<ScalarFunction>,
): ScalarFunction {
  return { kind: 'scalar', notation: 'function', name, args, returns, code, ...options };
}

export function operator(
  symbol: string,
  args: SqlType[],
  returns: SqlType,
  code: Template,
  options?: Options<ScalarFunction>,
): ScalarFunction {
  return scalar(symbol, args, returns, code, { notation: 'operator', ...options });
}

/** A function, and the operator that is another name for it. The operator takes its operands only as they stand. */
export function alsoOperator(symbol: string, entry: ScalarFunction): ScalarFunction[] {
  return [entry, { ...entry, name: symbol, notation: 'operator', names: undefined, variadic: undefined }];
}

/** Casts to and from text through a type's own `format` and `parse` need no entry. */
export function cast(
  from: SqlType,
  to: SqlType,
  context: CastContext,
  code: Template,
  options?: Options<ScalarFunction>,
): CastFunction {
  return { ...scalar(to.catalogName, [from], to, code, { notation: 'cast', neverNull: true, ...options }), context };
}

export function aggregate(
  name: string,
  args: SqlType[],
  returns: SqlType,
  accumulator: Template<Accumulator>,
  options?: Options<AggregateFunction>,
): AggregateFunction {
  return { kind: 'aggregate', name, args, returns, accumulator, ...options };
}

/**
 * `returns` is `recordOf(fields)` for a function with OUT parameters. It is plain `record` for one that needs a
 * column definition list, which then reaches the templates as `site.result.fields`; the same holds for `scalar`.
 */
export function setOf(
  name: string,
  args: SqlType[],
  returns: SqlType,
  loop: SetFunction['loop'],
  options?: Options<SetFunction>,
): SetFunction {
  return { kind: 'set', name, args, returns, loop, ...options };
}

export function fieldsOf(types: Record<string, SqlType>): Field[] {
  return Object.entries(types).map(([name, type]) => ({ name, type }));
}

export function fillTemplate<T extends string | boolean | object>(template: Template<T>, site: CallSite): T {
  return typeof template === 'function' ? template(site) : template;
}
