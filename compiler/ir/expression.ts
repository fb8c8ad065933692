import type { Value } from '../../runtime/values.js';
import type { ScalarFunction } from '../builtins/entry.js';
import type { Modifiers, Range, SqlType } from '../types/index.js';
import type { Collation } from './collation.js';
import type { Column } from './column.js';
import type { Plan } from './plan.js';

/** Every operand is in `args`, so that one traversal serves all kinds. Nodes are never changed once made. */
interface Base {
  type: SqlType;
  args: Expr[];
  modifiers?: Modifiers;
  /** Where it stands in the SQL text. */
  at?: number;
}

export type Expr = Const | ColumnRef | Param | Call | Same | Plain | Field | Binding | Subquery;

export interface Const extends Base {
  kind: 'Const';
  value: Value;
}

export interface ColumnRef extends Base {
  kind: 'Column';
  column: Column;
  /** Limits that are tighter than the column's own, and hold of the tables as they are. */
  range?: Range;
}

/** `$1` or `@name`. Its type is `unknown` until some use of it decides. */
export interface Parameter {
  key: number | string;
  type: SqlType;
  /** It is NULL when the caller leaves it out. */
  optional?: boolean;
}

export interface Param extends Base {
  kind: 'Param';
  parameter: Parameter;
}

export interface Call extends Base {
  kind: 'Call';
  fn: ScalarFunction;
  spread?: boolean;
  /** The result's collation, where it does not follow from the arguments. */
  collation?: Collation;
}

/** IS NOT DISTINCT FROM, by the equality `fn`. */
export interface Same extends Base {
  kind: 'Same';
  fn: ScalarFunction;
}

/**
 * `Case` has conditions and results in turn, then the default. `Array` has one dimension.
 * `Subscript` has an array, then one subscript a dimension. `Succeeds` tells whether its argument raises no error.
 */
export interface Plain extends Base {
  kind: 'And' | 'Or' | 'Not' | 'IsNull' | 'Case' | 'Coalesce' | 'Array' | 'Row' | 'Subscript' | 'Succeeds';
}

export interface Field extends Base {
  kind: 'Field';
  index: number;
}

/**
 * The second argument is evaluated with `column` standing for the first (`Let`), or for each of its elements:
 * `AnyElement` is the OR of those results, and `MapElements` an array of them in the same shape.
 */
export interface Binding extends Base {
  kind: 'Let' | 'AnyElement' | 'MapElements';
  column: Column;
}

/**
 * Its argument, which `exists` lacks, is evaluated on each row of the plan: `scalar` is the only result,
 * `any` the OR of them, and `array` the list of them.
 */
export interface Subquery extends Base {
  kind: 'Subquery';
  form: 'scalar' | 'exists' | 'any' | 'array';
  plan: Plan;
}
