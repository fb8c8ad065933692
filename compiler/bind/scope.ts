import type { Catalog } from '../catalog/catalog.js';
import type { TableDefinition } from '../catalog/table.js';
import type { SqlType } from '../types/index.js';
import type { Column } from '../ir/column.js';
import type { Expr, Parameter } from '../ir/expression.js';
import type { AggregateCall, SetCall, WindowCall } from '../ir/plan.js';
import type * as ast from '../syntax/ast/index.js';

/** What one statement is bound against. */
export interface BindContext {
  catalog: Catalog;
  /** The parameters met so far. Absent where a statement takes none, as a column's default does. */
  parameters?: Map<number | string, Parameter>;
  /** The catalog is to keep the result, so it must name what it depends on rather than take in its definition. */
  stored?: boolean;
  /** Inside a function. */
  variables?: Variables;
}

export interface Variables {
  /** What a name means that is a column's too. */
  conflict: 'error' | 'use_variable' | 'use_column';
  /**
   * `$1` has the name `$1`. With `fields` it is the record of `name.*`. With `rival` a column has the name already,
   * so a record without that field is no error.
   */
  find(name: string[], scope: Scope, purpose: 'value' | 'fields' | 'rival'): Expr | undefined;
  /** A trigger's transition tables. */
  tables?: TableDefinition[];
}

export interface NamedValue {
  name: string;
  value: Expr;
  /** `*` leaves it out. */
  hidden?: boolean;
}

/** An item of a FROM clause, as names see it. */
export interface Source {
  /** Absent for a join or subquery without an alias. */
  name?: string;
  fields: NamedValue[];
  /** False once a join has taken over its columns, which then need its name before them. */
  offersColumns: boolean;
  table?: TableDefinition;
  /** Whether `name` is an alias, which hides the table's own name and schema. */
  aliased?: boolean;
  rowType?: SqlType;
  /** What the bare name means for a function that returns a single value. */
  scalar?: Expr;
  /** NULL where an outer join has padded this source. */
  present?: Column;
  /** What an aliased join is made of. No name reaches these, but their keys still count. */
  parts?: Source[];
  /** Why naming it is an error here. */
  unreachable?: 'not lateral' | 'across outer join';
}

export interface OrderedValue {
  value: Expr;
  descending: boolean;
  nullsFirst: boolean;
}

/** A window's partitioning and order, with the calls that share them. */
export interface WindowGroup {
  partition: Expr[];
  order: OrderedValue[];
  calls: WindowCall[];
}

/**
 * One SELECT. Its aggregate, window and set-returning calls are collected here as they are met,
 * and each stands in its expression as a column.
 */
export class Level {
  /** The columns of its FROM clause, and of the calls below. */
  readonly owned = new Set<Column>();
  readonly aggregates: AggregateCall[] = [];
  readonly groupings: { column: Column; args: Expr[] }[] = [];
  readonly windows: WindowGroup[] = [];
  readonly sets: SetCall[] = [];
  namedWindows: ast.Select['windows'] = [];
}

/** A place for an expression, and what may stand there. */
export interface Clause {
  name: string;
  aggregates?: boolean;
  windows?: boolean;
  sets?: boolean;
  subqueries?: false;
  /** A call that repeats one of the select list stands for its result, even if it is volatile. */
  namesResults?: boolean;
}

export interface CteBinding {
  /** The columns carry their names, and `*` shows the first `starred`. Throws where a recursive CTE may not be read. */
  read(reference: ast.TableRef, scope: Scope): { handle: Column; columns: Column[]; starred?: number };
}

export interface Scope {
  context: BindContext;
  parent?: Scope;
  level: Level;
  sources: Source[];
  ctes?: ReadonlyMap<string, CteBinding>;
  clause: Clause;
  /** In the RETURNING of a MERGE, what `merge_action()` gives. */
  mergeAction?: Expr;
}

export function rootScope(context: BindContext, clause: Clause = { name: 'this place' }): Scope {
  return { context, level: new Level(), sources: [], clause };
}

export function nestedScope(parent: Scope): Scope {
  return { ...rootScope(parent.context), parent };
}

export function inClause(scope: Scope, clause: Clause | string): Scope {
  return { ...scope, clause: typeof clause === 'string' ? { name: clause } : clause };
}

/** A scope and those around it, innermost first. */
export function scopesFrom(scope: Scope): Scope[] {
  const scopes: Scope[] = [];
  for (let current: Scope | undefined = scope; current; current = current.parent) scopes.push(current);
  return scopes;
}
