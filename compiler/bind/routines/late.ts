/**
 * What a body leaves to the engine: writes, EXECUTE, reads that must see those writes, and whatever depends on a row
 * whose type only they reveal. Each is bound when it is reached, by the same binder, and compiled like any statement.
 * To the rest of the compiler it is just a call of a function of the host.
 */
import { SqlError } from '../../../runtime/errors.js';
import type { Value } from '../../../runtime/values.js';
import { type External, setOf, type State } from '../../builtins/entry.js';
import type { Catalog } from '../../catalog/catalog.js';
import { type Field, record, recordOf, type SqlType, voidType } from '../../types/index.js';
import { constant, inline } from '../../ir/build.js';
import { Column } from '../../ir/column.js';
import { sameShape } from '../../ir/equivalence.js';
import type { Expr } from '../../ir/expression.js';
import { type Relation, WHOLE_ELEMENT } from '../../ir/plan.js';
import type * as ast from '../../syntax/ast/index.js';
import { functionScan } from '../queries/stages.js';
import type { Scope, Variables } from '../scope.js';

export interface Result {
  /** An anonymous record, for a statement that has a result. */
  rowType?: SqlType;
  rows: Value[][];
  /** The rows written, or else returned. */
  count: number;
}

/** Takes the values of the parameters `$1`, `$2`, … */
export type Runnable = (values: Value[]) => Result;

/** The session's open cursors, by name. */
export interface Cursors {
  /** Returns its name, which is made up if none is given. */
  open(name: string | null, run: () => Result, options: { forwardOnly: boolean; hold?: boolean }): string;
  fetch(name: string, direction: ast.Direction): Result;
  close(name: string): void;
}

/** What a body needs of the engine. */
export interface Runner {
  catalog: Catalog;
  cursors: Cursors;
  /** Only with `mayEndTransaction` can a procedure that the statement calls commit or roll back. */
  prepare(statement: ast.Statement, variables: Variables, mayEndTransaction?: boolean): Runnable;
  endTransaction(action: 'commit' | 'rollback'): void;
  fieldsOf(statement: ast.Statement, variables: Variables): Field[];
  /** The result has one row of one value. */
  prepareValue(bind: (scope: Scope) => Expr): Runnable;
}

/** The type of a value that carries its own type, as a Tagged. */
export const dynamic: SqlType = { ...voidType, name: 'dynamic value', catalogName: 'dynamic' };

export interface Tagged {
  type: SqlType;
  value: Value;
}

/** The type of something of the engine's that a program only holds and hands back. */
export const opaque: SqlType = { ...voidType, name: 'internal', catalogName: 'internal' };

/** Gives the argument at a position to a statement that is being bound. */
export type Arguments = (position: number, scope: Scope) => Expr;

export function parameterAt(position: number, type: SqlType, { context: { parameters } }: Scope): Expr {
  const key = position + 1;
  if (!parameters!.has(key)) parameters!.set(key, { key, type });
  return { kind: 'Param', parameter: parameters!.get(key)!, type, args: [] };
}

/** The offsets in a body mean nothing in the text of the statement that is running, unless that holds the body at `offset`. */
export function inBody<T>(work: () => T, offset?: number): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof SqlError) error.at = offset === undefined ? undefined : offset + (error.at ?? 0);
    throw error;
  }
}

export function underSearchPath<T>(catalog: Catalog, path: string[] | undefined, work: () => T): T {
  if (!path) return work();
  const outer = catalog.searchPath;
  catalog.searchPath = path;
  try {
    return work();
  } finally {
    catalog.searchPath = outer;
  }
}

/** Makes the calls into the engine for one body. */
export class Late {
  constructor(
    readonly runner: Runner,
    private readonly searchPath: string[] | undefined,
    /** Why there are any, for the error that compiling ahead of time gives. */
    private readonly reason: () => string,
    /** The statement is known to change settings, which may be those that built-ins follow. */
    private readonly changesSettings: boolean,
  ) {}

  private external(value: unknown): External {
    const { reason } = this;
    return { value, needsEngine: reason };
  }

  /** A call of `work`, which may get NULL. */
  call<A extends unknown[]>(name: string, args: Expr[], type: SqlType, work: (...values: A) => unknown): Expr {
    const code = `$external(${args.map((_, i) => `$${i + 1}`).join(', ')})`;
    const writes: State[] = this.changesSettings ? ['tables', 'settings', 'formats'] : ['tables', 'settings'];
    const effects = { volatility: 'volatile', writes } as const;
    return inline(name, code, args, type, { external: this.external(work), strict: false, ...effects });
  }

  /** A loop over what `work` makes of a value. */
  each<T>(source: Expr, type: SqlType, work: (source: T) => unknown[]): Relation {
    const loop = { open: '$external($1)', length: '$source.length', element: '$source[$i]' };
    const fn = setOf('rows', [source.type], type, loop, { external: this.external(work) });
    const column = new Column('row', type);
    return {
      plan: functionScan([{ fn, args: [source], type, columns: [{ column, index: WHOLE_ELEMENT }] }]),
      columns: [column],
    };
  }

  tag(value: Expr): Expr {
    const { type } = value;
    return type === dynamic
      ? value
      : this.call('tag', [value], dynamic, (held: Value): Tagged => ({ type, value: held }));
  }

  /**
   * Runs what `prepare` makes, with `args` untagged, and gives what `finish` makes of its result. It is prepared again
   * when the catalog or their types have changed, or else the `variant` of their values; without one, every time.
   */
  run(
    args: Expr[],
    type: SqlType,
    prepare: (args: Arguments, values: Value[]) => Runnable,
    variant: ((values: Value[]) => Value) | undefined,
    finish: (result: Result) => unknown = (result) => result,
  ): Expr {
    const { catalog } = this.runner;
    let last: { version: number; variant: Value | undefined; types: SqlType[]; run: Runnable } | undefined;
    const work = (given: Value[]): unknown => {
      const types = args.map((arg, i) =>
        arg.type === dynamic ? ((given[i] as Tagged | null)?.type ?? record) : arg.type,
      );
      const values = given.map((value, i) =>
        args[i].type === dynamic ? ((value as Tagged | null)?.value ?? null) : value,
      );
      const isReady =
        last?.version === catalog.version &&
        last.variant === variant?.(values) &&
        last.types.every((known, i) => sameShape(known, types[i]));
      if (!isReady || !variant) {
        const read: Arguments = (i, scope) =>
          variant ? parameterAt(i, types[i], scope) : constant(values[i], types[i]);
        last = { version: catalog.version, variant: variant?.(values), types, run: prepare(read, values) };
      }
      return finish(last!.run(values));
    };
    return this.call('engine', args, type, (...given: Value[]) =>
      underSearchPath(catalog, this.searchPath, () => work(given)),
    );
  }

  /** An expression of `args`. Its value is tagged where `type` is dynamic. */
  value(args: Expr[], type: SqlType, bind: (args: Arguments, scope: Scope) => Expr): Expr {
    return this.run(
      args,
      type,
      (read) => this.runner.prepareValue((scope) => bind(read, scope)),
      () => null,
      ({ rowType, rows: [[value]] }) => (type === dynamic ? { type: rowType!.fields![0].type, value } : value),
    );
  }
}

export function rowTypeOf(fields: Field[]): SqlType {
  return recordOf(fields.map(({ name, type, modifiers }) => ({ name, type, modifiers })));
}
