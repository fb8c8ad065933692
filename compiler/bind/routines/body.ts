// Binds the expressions and statements of a body, in either language. What fails to bind fails only when it is reached.
import { notSupported, SqlError } from '../../../runtime/errors.js';
import { checkDeadline } from '../../../runtime/operators/loops.js';
import type { Catalog } from '../../catalog/catalog.js';
import { inputsOf, type Routine } from '../../catalog/routine.js';
import { callsIn } from '../../ir/reach.js';
import { int8, type SqlType, voidType } from '../../types/index.js';
import { constant, ref, SINGLE_ROW } from '../../ir/build.js';
import { Column } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import type { Plan, Relation } from '../../ir/plan.js';
import { declare, evaluate, relationOf, routinePartsOf, type Site, type Step } from '../../ir/program.js';
import { isRaise, raise } from '../../ir/raise.js';
import { nodesOf } from '../../ir/traverse.js';
import type * as ast from '../../syntax/ast/index.js';
import { quoteIdentifier } from '../../syntax/index.js';
import { bindRelation } from '../queries/query.js';
import { rootScope, type Scope, type Variables } from '../scope.js';
import { changeMadeBy, takesParameters } from '../statement-kinds.js';
import * as errors from './errors.js';
import { dynamic, Late, opaque, type Result, rowTypeOf, type Runner, type Tagged } from './late.js';
import { namesObjects, noteInSyntax, readsSearchPath, SEARCH_PATH, watchedSettings } from './setting-changes.js';
import { mentionedIn, type Namespace, type Variable, variablesOf, withVariable } from './variables.js';

/** The type of an expression that always fails. */
export const never: SqlType = { ...voidType, name: 'never', catalogName: 'never' };

/** The result of a statement. */
export interface Rows {
  /** Comes before any use of the rest. */
  setup: Step[];
  relation: Relation;
  /** The row that these values of its columns make: a Row, or a value of type `dynamic` or `never`. */
  rowOf(values: Expr[]): Expr;
  /** For a statement that the engine runs: its Result. */
  result?: Expr;
}

/** Running out of time is not a fault of what is being bound, so it is not kept for later. */
export function attempt<T>(work: () => T): T | SqlError {
  try {
    return work();
  } catch (error) {
    if (error instanceof SqlError && error.code !== '57014') return error;
    throw error;
  }
}

export class BodyBinder {
  readonly catalog: Catalog;
  readonly late: Late;
  readonly parameters: Column[];
  namespace: Namespace;
  /** The first thing in the body that changes a table or the catalog. */
  change?: string;
  /** The body may redefine the functions that it calls. */
  altersCatalog = false;
  private reason?: string;
  readonly settings = watchedSettings();
  /** The statement changes the search path, so names are looked up only when they are reached. */
  private readonly followsPath: boolean;

  constructor(
    runner: Runner,
    readonly routine: Routine,
    readonly site: Site,
    private readonly conflict: Variables['conflict'],
  ) {
    this.catalog = runner.catalog;
    // A body without quotes has had its names looked up for good.
    this.followsPath = this.settings.expected.searchPath && !routine.queries;
    this.late = new Late(
      runner,
      this.followsPath ? undefined : site.searchPath,
      () => this.change ?? site.change ?? this.reason ?? this.describe('a record that has rows of several types'),
      this.settings.expected.any,
    );
    this.namespace = { label: routine.name };
    this.parameters = inputsOf(routine).map(({ name }, i) => new Column(name ?? `arg${i + 1}`, site.args[i]));
  }

  /** The function's own SET search_path, where it is not enough to bind the body under it. */
  get pathInForce(): string | undefined {
    const clause = this.followsPath ? this.routine.settings.find(({ name }) => name === SEARCH_PATH) : undefined;
    return clause?.values.map(quoteIdentifier).join(', ');
  }

  get mayEndTransaction(): boolean {
    return false;
  }

  /** Gives a parameter its name and its number. */
  nameParameter(variable: Variable, name: string | undefined, position: number): void {
    for (const known of [`$${position}`, name])
      if (known) this.namespace = withVariable(this.namespace, known, variable);
  }

  read({ column }: Variable): Expr {
    return ref(column);
  }

  describe(feature: string): string {
    return `${feature} in function ${this.routine.name}`;
  }

  /** Notes something that only the engine can do. */
  needsEngineFor(feature: string, changes: boolean): void {
    this.reason ??= this.describe(feature);
    if (changes && this.routine.volatility === 'volatile') this.change ??= this.describe(feature);
  }

  get variables(): Variables {
    const tables = this.routine.transitionTables;
    return { ...variablesOf(this.namespace, this.conflict, (variable) => this.read(variable)), tables };
  }

  get scope(): Scope {
    return rootScope({ catalog: this.catalog, variables: this.variables });
  }

  /** A volatile function sees the changes made so far, which the calling statement's snapshot does not show. */
  seesChanges(plan: Plan): boolean {
    if (!this.site.change || this.routine.volatility !== 'volatile') return false;
    const called = callsIn(plan).flatMap(({ fn }) => (routinePartsOf(fn).body ? fn : []));
    return (
      nodesOf(plan).some(({ kind }) => kind === 'Scan') ||
      called.some(({ volatility }) => this.altersCatalog || volatility === 'stable')
    );
  }

  private needsCurrentPath(syntax: unknown): boolean {
    if (this.followsPath) return namesObjects(syntax);
    return this.site.searchPath !== undefined && !this.catalog.rowsFromCaller && readsSearchPath(syntax);
  }

  /** What `bind` gives now, or its error, or undefined where binding has to wait until it is reached. */
  private bindNow<T>(
    syntax: unknown,
    args: Expr[],
    bind: (scope: Scope) => T,
    planOf: (bound: T) => Plan,
  ): T | SqlError | undefined {
    checkDeadline();
    if (args.some(({ type }) => type === dynamic) || this.needsCurrentPath(syntax)) return undefined;
    const bound = attempt(() => bind(this.scope));
    return (bound instanceof SqlError ? this.site.change : this.seesChanges(planOf(bound))) ? undefined : bound;
  }

  /** The values of the variables in some syntax, and the way to name them once the engine has been given them. */
  private capture(syntax: unknown): {
    args: Expr[];
    variablesFor(read: (position: number, scope: Scope) => Expr): Variables;
  } {
    const { namespace, conflict } = this;
    const mentioned = mentionedIn(syntax, namespace);
    return {
      args: mentioned.map((variable) => this.read(variable)),
      variablesFor: (read) => ({
        ...variablesOf(namespace, conflict, (variable, scope) => read(mentioned.indexOf(variable), scope)),
        tables: this.routine.transitionTables,
      }),
    };
  }

  /** `bind` makes an expression of `syntax`. Without `type` that may be of any, `dynamic` and `never` included. */
  value(syntax: unknown, type: SqlType | undefined, bind: (scope: Scope) => Expr): Expr {
    noteInSyntax(this.settings.found, syntax);
    const { args, variablesFor } = this.capture(syntax);
    const bound = this.bindNow(syntax, args, bind, (value) => relationOf(value).plan);
    if (bound) return bound instanceof SqlError ? raise(bound, type ?? never) : bound;
    return this.late.value(args, type ?? dynamic, (read, scope) =>
      bind({ ...scope, context: { ...scope.context, variables: variablesFor(read) } }),
    );
  }

  /** Makes a value of `type` from some others, as soon as their own types are known. */
  convert(given: Expr | Expr[], type: SqlType, convert: (...values: Expr[]) => Expr): Expr {
    const values = [given].flat();
    const failure = values.find((value) => value.type === never);
    if (failure) return isRaise(failure) ? { ...failure, type } : constant(null, type);
    if (values.some((value) => value.type === dynamic))
      return this.late.value(values, type, (read, scope) => convert(...values.map((_, i) => read(i, scope))));
    const converted = attempt(() => convert(...values));
    return converted instanceof SqlError ? raise(converted, type) : converted;
  }

  /** With `byEngine` even a plain query is left to the engine, and so has a Result. */
  rows(statement: ast.Statement, byEngine = false): Rows {
    const refusal = this.refusalOf(statement);
    if (refusal) return failing(refusal);
    noteInSyntax(this.settings.found, statement);
    const { args, variablesFor } = this.capture(statement);
    const change = changeMadeBy(statement);
    const { mayEndTransaction } = this;
    if (statement.kind === 'Query' && !change && byEngine) {
      this.needsEngineFor('a cursor', false);
    } else if (statement.kind === 'Query' && !change) {
      const bound = this.bindNow(
        statement,
        args,
        (scope) => bindRelation(statement, scope),
        ({ plan }) => plan,
      );
      if (bound instanceof SqlError) return failing(bound);
      if (bound) return knownRows(bound, bound.names);
    } else {
      this.needsEngineFor(change ?? statement.kind.toUpperCase(), change !== undefined);
      this.altersCatalog ||= !takesParameters(statement);
    }
    return this.resultRows(
      this.late.run(
        args,
        opaque,
        (read) => this.late.runner.prepare(statement, variablesFor(read), mayEndTransaction),
        takesParameters(statement) || statement.kind === 'CallProcedure' ? () => null : undefined,
      ),
    );
  }

  refusalOf(statement: ast.Statement): SqlError | undefined {
    if (statement.kind === 'Unsupported') return notSupported(statement.command);
    if (statement.kind === 'Transaction' || statement.kind === 'Copy')
      return errors.notInFunction(changeMadeBy(statement)!);
    const change = this.routine.volatility === 'volatile' ? undefined : changeMadeBy(statement);
    return change === undefined ? undefined : errors.changeInStableFunction(change);
  }

  /** The rows of a call that gives a Result. */
  resultRows(run: Expr): Rows {
    const { late } = this;
    const column = new Column('result', opaque);
    const result = ref(column);
    const typeOf = ({ rowType }: Result): SqlType => {
      if (!rowType) throw errors.noResult();
      return rowType;
    };
    const nulls = late.call('no row', [result], dynamic, (given: Result): Tagged => {
      return { type: typeOf(given), value: typeOf(given).fields!.map(() => null) };
    });
    return {
      setup: [declare(column, run)],
      relation: late.each(result, dynamic, (given: Result) => {
        const type = typeOf(given);
        return given.rows.map((value): Tagged => ({ type, value }));
      }),
      rowOf: ([row]) => ({ kind: 'Coalesce', args: [row, nulls], type: dynamic }),
      result,
    };
  }

  countOf(result: Expr): Expr {
    return this.late.call('count', [result], int8, ({ count }: Result) => count);
  }
}

function knownRows(relation: Relation, names: string[]): Rows {
  const type = rowTypeOf(relation.columns.map(({ type, modifiers }, i) => ({ name: names[i], type, modifiers })));
  return { setup: [], relation, rowOf: (args) => ({ kind: 'Row', args, type }) };
}

export function failing(error: SqlError): Rows {
  return {
    setup: [evaluate(raise(error, voidType))],
    relation: { plan: SINGLE_ROW, columns: [] },
    rowOf: () => constant(null, never),
  };
}

export function currentRow({ relation, rowOf }: Rows): Expr {
  return rowOf(relation.columns.map((column) => ref(column)));
}

export function limited({ plan, columns }: Relation, count: number): Relation {
  return { plan: { kind: 'Limit', input: plan, count: constant(count, int8) }, columns };
}
