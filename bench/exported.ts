// The tables as NDJSON files, for the engines that cannot run the SQL that makes them.
import { createHash } from 'node:crypto';
import { appendFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Database, ResultField } from 'setof';
import { benchPath } from './paths.js';
import type { Dataset } from './workloads.js';

export interface ExportedTable {
  name: string;
  fields: readonly ResultField[];
  path: string;
}

const ROWS_PER_WRITE = 10_000;

/** Named after the SQL that makes the table, so that a change to it never meets an old file. */
function stemOf({ scripts, scale, tables }: Dataset, table: string): string {
  const source = scale === undefined ? scripts.join('\n') : scripts[tables.indexOf(table)];
  const hash = createHash('sha256').update(table).update(source).digest('hex');
  return join(benchPath('data'), `${table.replace(/\W/g, '')}-${hash.slice(0, 12)}`);
}

export function isExported(dataset: Dataset): boolean {
  return dataset.tables.every((table) => existsSync(`${stemOf(dataset, table)}.fields`));
}

export function exportTables(db: Database, dataset: Dataset): void {
  mkdirSync(benchPath('data'), { recursive: true });
  for (const table of dataset.tables) {
    const stem = stemOf(dataset, table);
    if (existsSync(`${stem}.fields`)) continue;
    const result = db.prepare(`SELECT * FROM ${table}`).columns();
    writeFileSync(`${stem}.ndjson`, '');
    for (let start = 0; start < result.length; start += ROWS_PER_WRITE) {
      const length = Math.min(ROWS_PER_WRITE, result.length - start);
      const lines = Array.from({ length }, (_, i) => `${JSON.stringify(result.at(start + i), bigintAsText)}\n`);
      appendFileSync(`${stem}.ndjson`, lines.join(''));
    }
    // Written last, it marks the export as whole.
    writeFileSync(`${stem}.fields`, JSON.stringify(result.fields));
  }
}

function bigintAsText(_key: string, value: unknown): unknown {
  return typeof value === 'bigint' ? String(value) : value;
}

export function exportedTables(dataset: Dataset): ExportedTable[] {
  return dataset.tables.map((name) => {
    const stem = stemOf(dataset, name);
    return { name, fields: JSON.parse(readFileSync(`${stem}.fields`, 'utf8')), path: `${stem}.ndjson` };
  });
}

export function readObjects<T = Record<string, unknown>>({ path }: ExportedTable): T[] {
  const lines = readFileSync(path, 'utf8').split('\n');
  return lines.slice(0, -1).map((line) => JSON.parse(line));
}

export function readAllObjects<Tables>(dataset: Dataset): Tables {
  return Object.fromEntries(exportedTables(dataset).map((table) => [table.name, readObjects(table)])) as Tables;
}
