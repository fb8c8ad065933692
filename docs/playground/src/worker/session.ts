// A fresh database, on which a script is run up to its last statement. Like the CLI, this works on the engine itself:
// the package's own interface does not show a plan before it is optimised.
import type { EngineOptions } from 'setof-internal/compiler/engine/context.js';
import { Engine } from 'setof-internal/compiler/engine/engine.js';
import { inText } from 'setof-internal/compiler/engine/errors.js';
import { registerTable } from 'setof-internal/compiler/jit/register-table.js';
import { Statement } from 'setof-internal/compiler/jit/statement.js';
import type * as ast from 'setof-internal/compiler/syntax/ast/index.js';
import { parseStatement, splitScript } from 'setof-internal/compiler/syntax/index.js';
import { SqlError } from 'setof-internal/runtime/errors.js';
import type { InferredTable, TableReport } from '../messages.js';
import { failureOf } from './failure.js';
import type { ReadFiles } from './read-files.js';

function tableDeclaredBy(node: ast.Statement): string | undefined {
  return node.kind === 'CreateTable' ? node.name.parts.at(-1) : undefined;
}

export class ScriptSession {
  readonly engine: Engine;
  readonly inferred: InferredTable[] = [];
  /** Why each table could not be filled from its file. */
  readonly #errors = new Map<string, unknown>();
  /** The statement being run, at which an error without a place of its own is put. */
  #current?: ast.Statement;

  constructor(
    private readonly sql: string,
    private readonly files: ReadFiles,
    options?: EngineOptions,
  ) {
    this.engine = new Engine(options);
    for (const [table, { rows, error }] of files) if (!rows) this.#errors.set(table, error);
  }

  /**
   * Runs all but the last statement, and returns that. A table that the script declares is filled from its file once it
   * exists. The others have their columns inferred.
   */
  setUp(): Statement | undefined {
    const { sql, files, engine } = this;
    return inText(sql, () => {
      const nodes = splitScript(sql).map((source) => parseStatement(sql, source));
      const declared = nodes.map(tableDeclaredBy);
      for (const [name, { rows }] of files)
        if (!declared.includes(name) && this.#fill(name)) this.inferred.push({ name, fields: rows!.fields });

      const last = nodes.pop();
      for (const [i, node] of nodes.entries()) {
        engine.run((this.#current = node));
        const table = declared[i];
        if (table !== undefined && files.has(table) && !this.#fill(table)) throw this.#errors.get(table);
      }
      this.#current = last;
      this.#tellOfSharedNames(declared);
      return last && new Statement(engine, sql, last, { parametersAsText: true });
    });
  }

  /** Gives an error a place. Where a table is missing since its file is unreadable, gives the file's error instead. */
  explain(error: unknown): unknown {
    if (!(error instanceof SqlError) || [...this.#errors.values()].includes(error)) return error;
    const unread = [...this.#errors].find(([table]) => error.code === '42P01' && error.message.includes(`"${table}"`));
    error.at ??= this.#current?.at;
    return unread ? unread[1] : error;
  }

  tables(): TableReport[] {
    const relations = this.engine.catalog.allRelations();
    const missing = [...this.files.keys()].filter((name) => !relations.some((relation) => relation.name === name));
    return [...relations, ...missing.map((name) => ({ name, columns: [] }))].map(({ name, columns }) => ({
      name,
      columns: columns.map((column) => ({ name: column.name, type: column.type.name })),
      notices: this.files.get(name)?.notices ?? [],
      failure: this.#errors.has(name) ? failureOf(this.#errors.get(name)) : undefined,
    }));
  }

  #fill(table: string): boolean {
    const { engine } = this;
    const { rows } = this.files.get(table)!;
    try {
      if (rows) engine.transactions.atomically(() => registerTable(engine, table, rows, undefined));
    } catch (error) {
      this.#errors.set(table, error);
    }
    return !this.#errors.has(table);
  }

  #tellOfSharedNames(declared: (string | undefined)[]): void {
    const { catalog, stores, options } = this.engine;
    for (const [name, { name: file, rows }] of this.files) {
      const table = catalog.findRelation([name]);
      if (!rows || !declared.includes(name) || table?.kind !== 'table') continue;
      const { length } = stores.of(table).batch();
      const message =
        `The script declares the table ${name}, and ${file} fills it.` +
        (length === rows.length
          ? ''
          : ` The script changes its rows too: the file has ${rows.length}, and the table ${length}.` +
            ' To keep them apart, give the file another table name in its options.');
      options.onNotice?.({ severity: 'NOTICE', code: '00000', message });
    }
  }
}
