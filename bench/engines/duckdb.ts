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

export async function openDuckdb(dataset: Dataset, threads: number, memoryMb: number): Promise<Engine> {
  const { DuckDBInstance, version } = requirePeer<Api>('duckdb', '@duckdb/node-api');
  const instance = await DuckDBInstance.create(':memory:', {
    threads: String(threads),
    memory_limit: `${memoryMb}MiB`,
    temp_directory: '',
    autoinstall_known_extensions: 'false',
  });
  const connection = await instance.connect();
  await connection.run('SET integer_division = true');

  for (const { name, fields, path } of exportedTables(dataset)) {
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
    async prepare({ sql, duckdbSql = sql }): Promise<Runnable<MaterializedResult>> {
      const statement = await connection.prepare(duckdbSql);
      return { run: () => statement.run(), rows: (result) => result.getRowsJson() };
    },
  };
}
