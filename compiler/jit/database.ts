import type { TableData } from '../../runtime/columns/input.js';
import { invalidArgument } from '../../runtime/errors.js';
import type { Notice } from '../../runtime/session.js';
import { Engine } from '../engine/engine.js';
import { checkString, inText, notOneStatement, valueWithoutParameter } from '../engine/errors.js';
import { parseStatement, splitScript } from '../syntax/index.js';
import { fragmentOf } from './fragments.js';
import { type Parameters, PreparedQuery, type QueryOptions, type QueryResult } from './prepared-query.js';
import { registerFunction } from './register-function.js';
import { registerTable } from './register-table.js';
import { checkTypeChoices, type TypeChoices } from './row-formats.js';
import { Statement } from './statement.js';

export interface DatabaseOptions {
  onNotice?: (notice: Notice) => void;
  /** UTC unless given, whatever the host's is. */
  timeZone?: string;
  /** Changes what values of some types become in JavaScript. */
  types?: TypeChoices;
  /** Stops a statement that takes longer to compile and run, with SQLSTATE 57014. */
  timeoutMs?: number;
  /** Names of optimiser rules to switch off. */
  disabledRules?: readonly string[];
}

const DUMP_HEADER = /^\uFEFF?--\r?\n-- PostgreSQL database dump\r?\n/;

const MOST_CACHED_STATEMENTS = 500;
// A longer text is nearly always data, which is neither repeated nor worth holding on to.
const LONGEST_CACHED_TEXT = 50_000;

export class Database {
  readonly #engine: Engine;
  readonly #types: TypeChoices;
  /** By text, least recently used first. */
  readonly #statements = new Map<string, Statement>();

  constructor(options: DatabaseOptions = {}) {
    this.#types = { ...options.types };
    checkTypeChoices(this.#types);
    const { timeoutMs = 0 } = options;
    if (typeof timeoutMs !== 'number' || !(timeoutMs >= 0))
      throw invalidArgument('timeoutMs must be a number of milliseconds');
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
    this.#change(() => registerFunction(this.#engine, checkString('a signature', signature), fn));
  }

  query<Row = Record<string, unknown>>(
    text: string,
    parameters?: Parameters,
    options?: QueryOptions,
  ): QueryResult<Row> {
    return this.#engine.timed(() => this.#statement(text).result(parameters, options?.rowMode ?? 'object'));
  }

  /** Every `${}` is a parameter, never SQL text, unless it is a fragment made by the `sql` tag. */
  sql<Row = Record<string, unknown>>(strings: TemplateStringsArray, ...given: unknown[]): Row[] {
    const { text, values } = fragmentOf(strings, given);
    return this.#engine.timed(() => {
      const statement = this.#statement(text);
      const { command, parameters } = statement.compile().executable;
      if (parameters.length < values.length && command !== 'EXPLAIN') throw valueWithoutParameter();
      return statement.result<Row>(values, 'object').rows;
    });
  }

  prepare<Row = Record<string, unknown>>(text: string): PreparedQuery<Row> {
    return this.#engine.timed(() => {
      const statement = this.#statement(text);
      statement.compile();
      return new PreparedQuery(statement);
    });
  }

  /** Runs `work` as a statement of the current transaction. */
  #change(work: () => void): void {
    const { transactions } = this.#engine;
    transactions.admit();
    transactions.atomically(work);
  }

  #statement(text: string): Statement {
    const statements = this.#statements;
    const statement =
      statements.get(text) ?? this.#engine.transactions.atomically(() => this.#parse(checkString('SQL', text)));
    statements.delete(text);
    if (text.length <= LONGEST_CACHED_TEXT) statements.set(text, statement);
    if (statements.size > MOST_CACHED_STATEMENTS) statements.delete(statements.keys().next().value!);
    return statement;
  }

  #parse(text: string): Statement {
    return inText(text, () => {
      const sources = splitScript(text);
      if (sources.length !== 1) throw notOneStatement(sources.length, sources[1]?.start);
      return new Statement(this.#engine, text, parseStatement(text, sources[0]), { types: this.#types });
    });
  }
}
