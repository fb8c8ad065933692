import type { TableData } from '../../runtime/columns/input.js';
import { invalidArgument } from '../../runtime/errors.js';
import type { Notice } from '../../runtime/session.js';
import { cloneEngine } from '../engine/clone.js';
import type { ScriptContext } from '../engine/context.js';
import { Engine } from '../engine/engine.js';
import { checkString, inText, notOneStatement, valueWithoutParameter } from '../engine/errors.js';
import { parseStatement, splitScript } from '../syntax/index.js';
import { BACKEND } from './backend-key.js';
import { Backend } from './backend.js';
import { fragmentOf } from './fragments.js';
import { type Parameters, PreparedQuery, type QueryOptions, type QueryResult } from './prepared-query.js';
import { registerFunction } from './register-function.js';
import { registerTable } from './register-table.js';
import { checkTypeChoices, type TypeChoices } from './row-formats.js';
import { StatementCache } from './statement-cache.js';
import { Statement } from './statement.js';

export interface DatabaseOptions {
  onNotice?: (notice: Notice) => void;
  /** UTC unless given, whatever the host's is. */
  timeZone?: string;
  /** Changes what values of some types become in JavaScript. */
  types?: TypeChoices;
  /** Stops a statement that takes longer to compile and run, with SQLSTATE 57014. */
  timeoutMs?: number;
  /** Checks foreign keys. Without it only their actions run. */
  strict?: boolean;
  /** Stops a statement whose sorts, hash tables, aggregates and results would hold more, with SQLSTATE 53200. */
  memoryLimitMb?: number;
  /** Names of optimiser rules to switch off. */
  disabledRules?: readonly string[];
}

const DUMP_HEADER = /^\uFEFF?--\r?\n-- PostgreSQL database dump\r?\n/;

export class Database {
  #engine: Engine;
  readonly #types: TypeChoices;
  readonly #statements = new StatementCache((text) =>
    this.#engine.transactions.atomically(() => this.#parse(checkString('SQL', text))),
  );

  constructor(options: DatabaseOptions = {}) {
    this.#types = { ...options.types };
    checkTypeChoices(this.#types);
    const { timeoutMs = 0, memoryLimitMb = 1 } = options;
    if (typeof timeoutMs !== 'number' || !(timeoutMs >= 0))
      throw invalidArgument('timeoutMs must be a number of milliseconds');
    if (!Number.isFinite(memoryLimitMb) || memoryLimitMb <= 0)
      throw invalidArgument('memoryLimitMb must be a number of megabytes above 0');
    this.#engine = new Engine({ ...options });
  }

  /** Runs any number of statements. Those before one that fails keep their effects. */
  exec(script: string): void {
    if (DUMP_HEADER.test(checkString('SQL', script))) this.#engine.load(script);
    else this.#engine.exec(script);
  }

  /** Sets a table's contents to a copy of `data`. Without `columns` they are the table's own, or else inferred. */
  table(name: string, data: TableData<object> | Record<string, ArrayLike<unknown>>, columns?: string): void {
    checkString("a table's name", name);
    if (columns !== undefined) checkString("a table's columns", columns);
    this.#change(() => registerTable(this.#engine, name, data, columns));
  }

  /** Defines or replaces a function whose body is `fn`. The signature is what would follow CREATE FUNCTION. */
  function<Args extends unknown[]>(signature: string, fn: (...args: Args) => unknown): void {
    const register = (context: ScriptContext): void =>
      registerFunction(context, checkString('a signature', signature), fn);
    this.#change(() => this.#engine.history.record(() => register(this.#engine), register));
  }

  query<Row = Record<string, unknown>>(
    text: string,
    parameters?: Parameters,
    options?: QueryOptions,
  ): QueryResult<Row> {
    return this.#engine.timed(() => this.#statements.get(text).result(parameters, options?.rowMode ?? 'object'));
  }

  /** Every `${}` is a parameter, never SQL text, unless it is a fragment made by the `sql` tag. */
  sql<Row = Record<string, unknown>>(strings: TemplateStringsArray, ...given: unknown[]): Row[] {
    const { text, values } = fragmentOf(strings, given);
    return this.#engine.timed(() => {
      const statement = this.#statements.get(text);
      const { command, parameters } = statement.compile().executable;
      if (parameters.length < values.length && command !== 'EXPLAIN') throw valueWithoutParameter();
      return statement.result<Row>(values, 'object').rows;
    });
  }

  prepare<Row = Record<string, unknown>>(text: string): PreparedQuery<Row> {
    return this.#engine.timed(() => {
      const statement = this.#statements.get(text);
      statement.compile();
      return new PreparedQuery(statement);
    });
  }

  /** An independent copy, with the same options. It shares each column until one of the two changes it. */
  clone(): Database {
    const copy = new Database({ types: this.#types });
    copy.#engine = cloneEngine(this.#engine);
    return copy;
  }

  /** @internal */
  [BACKEND](): Backend {
    return new Backend(this.#engine);
  }

  /** Runs `work` as a statement of the current transaction. */
  #change(work: () => void): void {
    const { transactions } = this.#engine;
    transactions.admit();
    transactions.atomically(work);
  }

  #parse(text: string): Statement {
    return inText(text, () => {
      this.#engine.settings.checkStrings(text);
      const sources = splitScript(text);
      if (sources.length !== 1) throw notOneStatement(sources.length, sources[1]?.start);
      return new Statement(this.#engine, text, parseStatement(text, sources[0]), { types: this.#types });
    });
  }
}
