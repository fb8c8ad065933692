import type { ResultField, Table } from '../../runtime/columns/table.js';
import type { Execution } from '../../runtime/query.js';
import { printRelation } from '../ir/print.js';
import type { RowMode } from './row-formats.js';
import type { Statement } from './statement.js';

/** An array for `$1`, or an object for `@name`. */
export type Parameters = readonly unknown[] | object;

export interface QueryOptions {
  rowMode?: RowMode;
}

export interface QueryResult<Row> {
  rows: Row[];
  fields: ResultField[];
  /** The number of rows written, or else returned. */
  rowCount: number;
  command: string;
}

export class PreparedQuery<Row = Record<string, unknown>> {
  readonly #statement: Statement;

  /** @internal */
  constructor(statement: Statement) {
    this.#statement = statement;
  }

  /** Computes rows as they are asked for, from the tables as they are now. */
  iterate(parameters?: Parameters, options?: QueryOptions): Generator<Row, void> {
    return this.#run(parameters, options, (execution) => execution.iterate());
  }

  all(parameters?: Parameters, options?: QueryOptions): Row[] {
    return this.#run(parameters, options, (execution) => this.#statement.allRows(execution));
  }

  /** The whole result, without making a row. */
  columns(parameters?: Parameters, options?: QueryOptions): Table<Row> {
    return this.#run(parameters, options, (execution) => execution.columns());
  }

  /** The optimised plan. */
  explain(): string {
    return this.#statement.inspect(({ compiled, command }) => (compiled ? printRelation(compiled.plan) : command));
  }

  /** The generated JavaScript. */
  get source(): string {
    return this.#statement.inspect(({ compiled }) => compiled?.source ?? '');
  }

  #run<T>(
    parameters: Parameters | undefined,
    options: QueryOptions | undefined,
    finish: (execution: Execution<Row>) => T,
  ): T {
    return this.#statement.execute(parameters, options?.rowMode ?? 'object', finish);
  }
}
