import { withoutCommands } from '../syntax/psql.js';
import type { TableSource } from '../../runtime/columns/input.js';
import { notSupported } from '../../runtime/errors.js';
import { readParameters } from '../../runtime/query.js';
import { type Session, withSession } from '../../runtime/session.js';
import type { Value } from '../../runtime/values.js';
import type { Runner } from '../bind/routines/late.js';
import { Catalog } from '../catalog/catalog.js';
import type { TableDefinition } from '../catalog/table.js';
import { checkRuleNames } from '../optimize/index.js';
import type * as ast from '../syntax/ast/index.js';
import { parseStatement, splitScript } from '../syntax/index.js';
import { specOf, storedBuilderMaker } from './builders.js';
import type { EngineOptions, ScriptContext } from './context.js';
import { OpenCursors } from './cursors.js';
import { inText } from './errors.js';
import { drain, type Executable, type Outcome } from './executable.js';
import { History } from './history.js';
import { indexSpec } from './index-specs.js';
import { loadScript } from './load/index.js';
import { parameterSpecs } from './parameters.js';
import { Reactions } from './reactions/index.js';
import { runnerOf } from './routines/runner.js';
import { CatalogView } from './session-catalog.js';
import { Settings } from './settings.js';
import { prepareStatement } from './statements/index.js';
import { Stores } from './storage/stores.js';
import { SystemCatalog } from './system/index.js';
import { Transactions } from './transactions.js';

/** A catalog with its rows and settings: what the JIT, the ahead-of-time compiler and the CLI all run statements on. */
export class Engine implements ScriptContext {
  readonly catalog = new Catalog();
  readonly settings: Settings;
  readonly transactions: Transactions;
  readonly stores: Stores;
  readonly history: History<ScriptContext>;
  readonly runner: Runner;
  readonly cursors = new OpenCursors(this.catalog.journal);
  readonly prepared: ScriptContext['prepared'] = new Map();
  readonly hooks = new Reactions(this);
  resolveImport?: (specifier: string) => string;
  readonly sources = new Map<TableDefinition, { source: TableSource; rows: number }>();
  private readonly catalogView: CatalogView;
  /** Of the statement that `timed` is running. */
  private deadline?: number;

  constructor(readonly options: EngineOptions = {}) {
    checkRuleNames(options.disabledRules);
    const { catalog } = this;
    const { journal } = catalog;
    catalog.strict = options.strict ?? false;
    const checkWritable = (table?: TableDefinition): void => this.transactions.checkWritable(table);
    this.settings = new Settings(catalog, options.timeZone);
    catalog.system = new SystemCatalog(catalog);
    this.transactions = new Transactions(journal, this.settings, () => this.session());
    this.history = new History(catalog, this.settings);
    this.catalogView = new CatalogView(catalog, checkWritable);
    this.runner = runnerOf(this, (statement) => prepareStatement(this, statement));
    this.stores = new Stores({
      journal,
      checkWritable,
      awaitsCheck: (table) => this.transactions.deferred.concerns(table),
      builderMaker: storedBuilderMaker,
      tableSpec: specOf,
      indexSpec: (table, definition) => indexSpec(this, table, definition),
    });
  }

  /** Gives all that `work` does for one statement, from parsing it to running it, the same deadline. */
  timed<T>(work: () => T): T {
    if (this.options.timeoutMs === undefined || this.deadline !== undefined) return work();
    const session = this.session();
    this.deadline = session.deadline;
    try {
      return withSession(session, work);
    } finally {
      this.deadline = undefined;
    }
  }

  /** For one statement. */
  session(): Session {
    const now = Date.now();
    const {
      settings,
      options: { onNotice, timeoutMs, isCancelled },
    } = this;
    const deadline = timeoutMs === undefined ? undefined : (this.deadline ?? now + timeoutMs);
    const transactionStart = this.transactions.startedAt ?? now;
    return {
      timeZone: settings.timeZone,
      transactionStart,
      statementStart: now,
      deadline,
      isCancelled,
      onNotice,
      settings,
      catalog: this.catalogView,
    };
  }

  prepare(statement: ast.Statement): Executable {
    return this.transactions.atomically(() => {
      this.transactions.admit(statement);
      return withSession(this.session(), () => prepareStatement(this, statement));
    });
  }

  /** Starts a statement that the user gave. One inside a function is started directly, as a part of its caller. */
  start(executable: Executable, parameters: () => Value[], batchRows: number): Outcome {
    const { transactions } = this;
    const { count, batches } = transactions.atomically(() => executable.start(parameters(), batchRows));
    return { count, batches: batches && transactions.atomicBatches(batches) };
  }

  /** Runs a statement for its effects. */
  run(statement: ast.Statement): void {
    this.timed(() => {
      const executable = this.prepare(statement);
      withSession(this.session(), () => {
        drain(this.start(executable, () => readParameters(parameterSpecs(executable.parameters), []), 1));
      });
    });
  }

  /** Each statement is parsed only when those before it have run. */
  exec(given: string): void {
    const script = inText(given, () => withoutCommands(given));
    inText(script, () => {
      for (const source of splitScript(script)) {
        const parse = (): ast.Statement => {
          this.settings.checkStrings(script.slice(source.start, source.end));
          return parseStatement(script, source);
        };
        this.timed(() => this.run(this.transactions.atomically(parse)));
      }
    });
  }

  /** Runs a dump, whose settings do not outlast it. With `schemaOnly` it only declares. */
  load(script: string, { schemaOnly = false } = {}): void {
    const restore = this.settings.save();
    const repeat = (copy: ScriptContext): void => loadScript(copy, script, true);
    try {
      this.history.record(() => loadScript(this, script, schemaOnly), repeat);
    } catch (error) {
      this.history.add(() => {
        throw notSupported('cloning a database into which a dump was loaded only in part');
      });
      throw error;
    } finally {
      this.transactions.atomically(restore);
    }
  }
}
