// Every engine that the harness knows. Each is imported only by the process that runs it.
import type { Peer } from '../peers.js';
import type { Dataset } from '../workloads.js';
import type { DuckdbSettings } from './duckdb.js';
import type { Engine } from './engine.js';

export interface EngineSettings {
  memoryMb: number;
  timeoutMs: number;
  disabledRules: string[];
}

export interface EngineEntry {
  label: string;
  peer?: Peer;
  /** Whether it loads the exported files rather than running the SQL that makes the tables. */
  readsFiles?: boolean;
  /** Whether it has its own code for each built-in workload, and so cannot run a user's SQL. */
  builtInOnly?: boolean;
  open(dataset: Dataset, settings: EngineSettings): Promise<Engine>;
}

function duckdb(label: string, settings: DuckdbSettings): EngineEntry {
  return {
    label,
    peer: 'duckdb',
    readsFiles: true,
    open: async (dataset, { memoryMb }) => (await import('./duckdb.js')).openDuckdb(dataset, settings, memoryMb),
  };
}

export const ENGINES: Record<string, EngineEntry> = {
  setof: {
    label: 'setof',
    open: async (dataset, { disabledRules }) => (await import('./setof.js')).openSetof(dataset, disabledRules),
  },
  duckdb: duckdb('DuckDB', { threads: 1 }),
  rewritten: { ...duckdb('DuckDB, rewritten', { threads: 1, isRewritten: true }), builtInOnly: true },
  duckdb2: duckdb('DuckDB, 2 threads', { threads: 2 }),
  loops: {
    label: 'By hand',
    readsFiles: true,
    builtInOnly: true,
    open: async (dataset) => (await import('./loops.js')).openLoops(dataset),
  },
  postgres: {
    label: 'PostgreSQL',
    peer: 'postgres',
    open: async (dataset, { timeoutMs }) => (await import('./postgres.js')).openPostgres(dataset, timeoutMs),
  },
  pglite: {
    label: 'PGlite',
    peer: 'pglite',
    open: async (dataset) => (await import('./pglite.js')).openPglite(dataset),
  },
  alasql: {
    label: 'AlaSQL',
    peer: 'alasql',
    readsFiles: true,
    builtInOnly: true,
    open: async (dataset) => (await import('./alasql.js')).openAlasql(dataset),
  },
  arquero: {
    label: 'Arquero',
    peer: 'arquero',
    readsFiles: true,
    builtInOnly: true,
    open: async (dataset) => (await import('./arquero.js')).openArquero(dataset),
  },
  module: {
    label: 'Module on objects',
    readsFiles: true,
    open: async (dataset) => (await import('./module.js')).openModule(dataset),
  },
  objects: {
    label: 'By hand on objects',
    readsFiles: true,
    builtInOnly: true,
    open: async (dataset) => (await import('./loops.js')).openObjectLoops(dataset),
  },
};
