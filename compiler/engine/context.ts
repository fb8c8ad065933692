// What each part of the engine may ask of the rest. An Engine is all of these, and no part imports it.
import type { TableSource } from '../../runtime/columns/input.js';
import type { Notice, Session } from '../../runtime/session.js';
import type { Runner } from '../bind/routines/late.js';
import type { Catalog } from '../catalog/catalog.js';
import type { TableDefinition } from '../catalog/table.js';
import type { OptimizeOptions } from '../optimize/index.js';
import type { History } from './history.js';
import type * as ast from '../syntax/ast/index.js';
import type { SqlType } from '../types/index.js';
import type { OpenCursors } from './cursors.js';
import type { Settings } from './settings.js';
import type { Stores } from './storage/stores.js';
import type { Transactions } from './transactions.js';
import type { WriteHooks } from './writes/hooks.js';

export interface EngineOptions extends OptimizeOptions {
  onNotice?: (notice: Notice) => void;
  timeZone?: string;
  timeoutMs?: number;
  /** Running loops ask this now and then, and fail once it is true. */
  isCancelled?: () => boolean;
  memoryLimitMb?: number;
  strict?: boolean;
  /** For tests, so that their small tables are planned for as large ones are. */
  fewestRowsStudied?: number;
}

/** For compiling plans, and running them on the tables. */
export interface DataContext {
  readonly catalog: Catalog;
  readonly options: EngineOptions;
  readonly stores: Stores;
  readonly history: History<ScriptContext>;
  readonly hooks: WriteHooks;
  /** Tables that a query reads from elsewhere than their stores, each with a guess at its length. */
  readonly sources: Map<TableDefinition, { source: TableSource; rows: number }>;
}

/** For defining functions. Their bodies get back to the engine's statements only through `runner`. */
export interface RoutineContext {
  readonly catalog: Catalog;
  readonly settings: Settings;
  readonly runner: Runner;
  /** Present only ahead of time, where it turns the module of a LANGUAGE js function into what the output imports. */
  readonly resolveImport?: (specifier: string) => string;
}

/** For preparing a statement of any kind. */
export interface StatementContext extends DataContext, RoutineContext {
  readonly transactions: Transactions;
  readonly cursors: OpenCursors;
  /** What PREPARE has named. */
  readonly prepared: Map<string, { statement: ast.Query | ast.Write; types: SqlType[] }>;
}

/** For running one statement after another. */
export interface ScriptContext extends StatementContext {
  session(): Session;
  timed<T>(work: () => T): T;
}
