// setof as most programs call it: a compiled module, given plain objects on every call and giving plain objects.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compile } from 'setof';
import { readAllObjects } from '../exported.js';
import { benchPath } from '../paths.js';
import { type Dataset, definitionsUsed } from '../workloads.js';
import { type Engine, givingObjects } from './engine.js';

export interface CompiledQuery {
  (tables: object): Iterable<object>;
  all(tables: object): object[];
}

export async function importQuery(sql: string, schema: string[]): Promise<CompiledQuery> {
  // Inside the package, the module's import of setof/runtime resolves as it would for a user.
  const folder = mkdtempSync(benchPath('dist/module-'));
  try {
    const path = join(folder, 'query.js');
    writeFileSync(path, compile(sql, { schema }).js);
    return (await import(pathToFileURL(path).href)).default;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function openModule(dataset: Dataset): Engine {
  const tables = readAllObjects<object>(dataset);
  return {
    async prepare({ sql }) {
      const query = await importQuery(sql, [...dataset.scripts, ...definitionsUsed(dataset.functions, [sql])]);
      return givingObjects(() => query.all(tables));
    },
  };
}
