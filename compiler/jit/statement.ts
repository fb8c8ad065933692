import type { Batch } from '../../runtime/columns/column.js';
import type { ResultField, RowReader } from '../../runtime/columns/table.js';
import { Execution, type ParameterSpec, readParameters } from '../../runtime/query.js';
import { withSession } from '../../runtime/session.js';
import { baseOf } from '../types/index.js';
import type { Engine } from '../engine/engine.js';
import { inText } from '../engine/errors.js';
import type { Executable } from '../engine/executable.js';
import { parameterSpecs } from '../engine/parameters.js';
import type * as ast from '../syntax/ast/index.js';
import type { QueryResult } from './prepared-query.js';
import { type RowMode, rowReader, type TypeChoices } from './row-formats.js';

interface Compilation {
  version: number;
  executable: Executable;
  fields: ResultField[];
  parameters: ParameterSpec[];
  readers: Map<RowMode, RowReader<unknown>>;
}

function* noRows(): Generator<Batch, void> {
  yield { length: 0, columns: [] };
}

/** A parsed statement, which is compiled again whenever the catalog has changed. */
export class Statement {
  private compilation?: Compilation;

  constructor(
    private readonly engine: Engine,
    readonly text: string,
    readonly node: ast.Statement,
    private readonly options: { types?: TypeChoices; parametersAsText?: boolean } = {},
  ) {}

  compile(): Compilation {
    const { version } = this.engine.catalog;
    if (this.compilation?.version === version && !this.compilation.executable.isStale?.()) return this.compilation;
    const executable = inText(this.text, () => this.engine.prepare(this.node));
    const fields = executable.fields.map(({ name, type }) => ({ name, type: baseOf(type).name }));
    const parameters = parameterSpecs(executable.parameters, this.options.parametersAsText ? 'parse' : 'fromJs');
    return (this.compilation = { version, executable, fields, parameters, readers: new Map() });
  }

  /** Printing a plan or its code formats constants, which may need the session. */
  inspect<T>(read: (executable: Executable) => T): T {
    return this.engine.timed(() => {
      const { executable } = this.compile();
      return inText(this.text, () => withSession(this.engine.session(), () => read(executable)));
    });
  }

  /** Calls `finish` with an execution that has not begun. */
  execute<Row, T>(
    given: unknown,
    mode: RowMode,
    finish: (execution: Execution<Row>) => T,
    onCount?: (count: number | undefined) => void,
  ): T {
    this.engine.transactions.admit(this.node);
    return this.engine.timed(() => {
      const { executable, fields, parameters, readers } = this.compile();
      if (!readers.has(mode)) readers.set(mode, rowReader(executable.fields, mode, this.options.types ?? {}));
      const start = (batchRows: number): Generator<Batch, void> => {
        const { batches, count } = this.engine.start(executable, () => readParameters(parameters, given), batchRows);
        onCount?.(count);
        return batches ?? noRows();
      };
      return inText(this.text, () =>
        finish(new Execution(start, { fields, readRow: readers.get(mode) as RowReader<Row> }, this.engine.session())),
      );
    });
  }

  /** A memory limit counts only the rows of the current batch, so under one they are all made as a single batch. */
  allRows<Row>(execution: Execution<Row>): Row[] {
    const isLimited = this.engine.options.memoryLimitMb !== undefined;
    return isLimited ? execution.step(() => [...execution.columns()]) : execution.all();
  }

  result<Row>(given: unknown, mode: RowMode): QueryResult<Row> {
    const {
      executable: { command },
      fields,
    } = this.compile();
    let written: number | undefined;
    const rows = this.execute(
      given,
      mode,
      (execution: Execution<Row>) => this.allRows(execution),
      (count) => (written = count),
    );
    return { rows, fields: fields.map((field) => ({ ...field })), rowCount: written ?? rows.length, command };
  }
}
