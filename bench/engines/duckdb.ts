import { join } from 'node:path';
import type { Row } from '../answers.js';
import { exportedTables } from '../exported.js';
import { requirePeer } from '../peers.js';
import type { Dataset } from '../workloads.js';
import type { Engine, Runnable } from './engine.js';

interface MaterializedResult {
  getRowsJson(): Promise<Row[]>;
}

interface Connection {
  run(sql: string): Promise<unknown>;
  prepare(sql: string): Promise<{ run(): Promise<MaterializedResult> }>;
}

interface Api {
  version(): string;
  DuckDBInstance: {
    create(path: string, options: Record<string, string>): Promise<{ connect(): Promise<Connection> }>;
  };
}

/** A result's type has no precision, so a numeric column is read as text and given the narrowest DECIMAL that fits. */
async function narrowestDecimal(connection: Connection, table: string, column: string): Promise<string> {
  const longest = (part: number): string => `coalesce(max(length(split_part("${column}", '.', ${part}))), 0)`;
  const statement = await connection.prepare(`SELECT ${longest(1)}, ${longest(2)} FROM ${table}`);
  const [whole, scale] = (await (await statement.run()).getRowsJson())[0].map(Number);
  return `DECIMAL(${Math.max(1, whole + scale)}, ${scale})`;
}

function typeInFile(type: string): string {
  return type === 'numeric' ? 'text' : type.replace('jsonb', 'json');
}

async function loadCsvFiles(connection: Connection, { scripts, tables, csvFolder }: Dataset): Promise<void> {
  for (const script of scripts) await connection.run(script);
  for (const table of tables) {
    const path = join(csvFolder!, `${table}.csv`).replaceAll("'", "''");
    await connection.run(`COPY ${table} FROM '${path}' (FORMAT csv, HEADER)`);
  }
}

export interface DuckdbSettings {
  threads: number;
  /** Runs the spellings in which setof's rewrites are done by hand. */
  isRewritten?: boolean;
}

export async function openDuckdb(
  dataset: Dataset,
  { threads, isRewritten }: DuckdbSettings,
  memoryMb: number,
): Promise<Engine> {
  const { DuckDBInstance, version } = requirePeer<Api>('duckdb', '@duckdb/node-api');
  const instance = await DuckDBInstance.create(':memory:', {
    threads: String(threads),
    memory_limit: `${memoryMb}MiB`,
    temp_directory: '',
    autoinstall_known_extensions: 'false',
  });
  const connection = await instance.connect();
  await connection.run('SET integer_division = true');

  if (dataset.csvFolder) await loadCsvFiles(connection, dataset);
  for (const { name, fields, path } of dataset.csvFolder ? [] : exportedTables(dataset)) {
    const columns = fields.map((field) => `"${field.name}": '${typeInFile(field.type)}'`).join(', ');
    const file = `read_ndjson('${path.replaceAll("'", "''")}', columns = {${columns}})`;
    if (name.includes('.')) await connection.run(`CREATE SCHEMA IF NOT EXISTS ${name.split('.')[0]}`);
    await connection.run(`CREATE TABLE ${name} AS SELECT * FROM ${file}`);
    for (const field of fields.filter(({ type }) => type === 'numeric')) {
      const decimal = await narrowestDecimal(connection, name, field.name);
      await connection.run(`ALTER TABLE ${name} ALTER "${field.name}" TYPE ${decimal}`);
    }
  }

  return {
    version: version().replace(/^v/, ''),
    async prepare({ sql, duckdbSql = sql, rewrittenSql = duckdbSql }): Promise<Runnable<MaterializedResult>> {
      const statement = await connection.prepare(isRewritten ? rewrittenSql : duckdbSql);
      return { run: () => statement.run(), rows: (result) => result.getRowsJson() };
    },
  };
}
