import type { TableSource } from '../../runtime/columns/input.js';
import { readParameters } from '../../runtime/query.js';
import type { Notice, Session } from '../../runtime/session.js';
import { withSession } from '../../runtime/session.js';
import type { Value } from '../../runtime/values.js';
import { Catalog } from '../catalog/catalog.js';
import type { TableDefinition } from '../catalog/table.js';
import { checkRuleNames, type OptimizeOptions } from '../optimize/index.js';
import type * as ast from '../syntax/ast/index.js';
import { parseStatement, splitScript } from '../syntax/index.js';
import { inText } from './errors.js';
import { drain, type Executable, type Outcome } from './executable.js';
import { loadScript } from './load/index.js';
import { parameterSpecs } from './parameters.js';
import { CatalogView } from './session-catalog.js';
import { Settings } from './settings.js';
import { prepareStatement } from './statements/index.js';
import { TableStore } from './storage/store.js';
import { Transactions } from './transactions.js';

export interface EngineOptions extends OptimizeOptions {
  onNotice?: (notice: Notice) => void;
  timeZone?: string;
  timeoutMs?: number;
}

/** A catalog with its rows and settings: what the JIT, the ahead-of-time compiler and the CLI all run statements on. */
export class Engine {
  readonly catalog = new Catalog();
  readonly settings: Settings;
  readonly transactions: Transactions;
  /** Present only ahead of time, where it turns the module of a LANGUAGE js function into what the output imports. */
  resolveImport?: (specifier: string) => string;
  /** Tables that a query reads from elsewhere than their stores, each with a guess at its length. */
  readonly sources = new Map<TableDefinition, { source: TableSource; rows: number }>();
  private readonly catalogView = new CatalogView(this.catalog);
  private readonly stores = new WeakMap<TableDefinition, TableStore>();

  constructor(readonly options: EngineOptions = {}) {
    checkRuleNames(options.disabledRules);
    this.settings = new Settings(this.catalog, options.timeZone);
    this.transactions = new Transactions(this.catalog.journal, this.settings);
  }

  storeOf(table: TableDefinition): TableStore {
    if (!this.stores.has(table)) this.stores.set(table, new TableStore(table, this));
    return this.stores.get(table)!;
  }

  replaceStore(store: TableStore): void {
    const { stores } = this;
    const old = this.storeOf(store.table);
    stores.set(store.table, store);
    this.catalog.journal.record(() => stores.set(old.table, old));
  }

  /** For one statement. */
  session(): Session {
    const now = Date.now();
    const {
      settings,
      options: { onNotice, timeoutMs },
    } = this;
    const deadline = timeoutMs === undefined ? undefined : now + timeoutMs;
    const transactionStart = this.transactions.startedAt ?? now;
    return {
      timeZone: settings.timeZone,
      transactionStart,
      statementStart: now,
      deadline,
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
    const executable = this.prepare(statement);
    withSession(this.session(), () => {
      drain(this.start(executable, () => readParameters(parameterSpecs(executable.parameters), []), 1));
    });
  }

  /** Each statement is parsed only when those before it have run. */
  exec(script: string): void {
    inText(script, () => {
      for (const source of splitScript(script)) {
        this.run(this.transactions.atomically(() => parseStatement(script, source)));
      }
    });
  }

  /** Runs a dump, whose settings do not outlast it. With `schemaOnly` it only declares. */
  load(script: string, { schemaOnly = false } = {}): void {
    const restore = this.settings.save();
    try {
      loadScript(this, script, schemaOnly);
    } finally {
      this.transactions.atomically(restore);
    }
  }
}
