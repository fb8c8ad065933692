import { readFileSync } from 'node:fs';
import { Database, SqlError, type Table } from 'setof';
import { benchPath } from '../paths.js';
import { type Dataset, loadingScripts } from '../workloads.js';
import type { Engine, Runnable } from './engine.js';

export function loadDatabase(dataset: Dataset, disabledRules: string[] = []): Database {
  const db = new Database({ disabledRules });
  for (const script of loadingScripts(dataset)) db.exec(script);
  for (const definition of dataset.functions) {
    try {
      db.exec(definition);
    } catch (error) {
      if (!(error instanceof SqlError)) throw error;
      console.error(`setof refused a function: ${error.message}`);
    }
  }
  return db;
}

export function openSetof(dataset: Dataset, disabledRules: string[]): Engine {
  const db = loadDatabase(dataset, disabledRules);
  return {
    version: JSON.parse(readFileSync(benchPath('../package.json'), 'utf8')).version,
    prepare({ sql }): Runnable<Table<unknown[]>> {
      const query = db.prepare<unknown[]>(sql);
      return { run: () => query.columns(undefined, { rowMode: 'array' }), rows: (table) => table };
    },
  };
}
