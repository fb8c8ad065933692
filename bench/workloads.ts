// The queries to time, and the SQL that makes their tables.
import { readFileSync } from 'node:fs';
import { basename, extname, join, resolve } from 'node:path';
import { benchPath } from './paths.js';

export interface Workload {
  name: string;
  /** The file that it comes from, without the extension. */
  suite: string;
  sql: string;
  /** DuckDB's best spelling, where that differs. */
  duckdbSql?: string;
  /** The same with setof's rewrites done by hand, where DuckDB gains by them. */
  rewrittenSql?: string;
  /** Whether the order of its rows is part of the answer. */
  ordered: boolean;
}

export interface Dataset {
  /** SQL that creates and fills the tables. */
  scripts: string[];
  /** CREATE FUNCTION statements. An engine that refuses one loses only the workloads that call it. */
  functions: string[];
  tables: string[];
  /** Where a CSV file for each table is, if the scripts only create them. */
  csvFolder?: string;
  /** The share of the full data. Absent for a user's own data. */
  scale?: number;
}

/** Workloads, and the data that they run on. */
export interface Job {
  workloads: Workload[];
  dataset: Dataset;
}

const SUITES = ['srf', 'relational', 'variants'];
/** Each has a file of tables of its own, and does not scale. */
export const LONE_SUITES = ['everyday', 'shapes'];

function readWorkloadFiles(...names: string[]): string {
  return names.map((name) => readFileSync(benchPath(`workloads/${name}.sql`), 'utf8')).join('\n');
}

/** The long series set the sizes of the tables; the short ones set the shape of a row, and stay. */
function scaled(sql: string, scale: number): string {
  return sql.replace(/(?<=generate_series\(\d, )\d{6,}/g, (rows) =>
    String(Math.max(1, Math.round(Number(rows) * scale))),
  );
}

function namedQueries(text: string): Map<string, string> {
  const [, ...parts] = text.split(/^--\s*name:\s*(\S+).*$/m);
  const queries = new Map<string, string>();
  for (let i = 0; i < parts.length; i += 2) queries.set(parts[i], withoutTerminator(parts[i + 1]));
  return queries;
}

function withoutTerminator(sql: string): string {
  return sql.replace(/;(\s|--.*(\n|$))*$/, '').trim();
}

function hasOuterOrderBy(sql: string): boolean {
  const outer = sql.replace(/\([^()]*\)/g, '');
  return outer === sql ? /\bORDER BY\b/.test(sql) : hasOuterOrderBy(outer);
}

function mentions(sql: string, name: string): boolean {
  return new RegExp(`\\b${name}\\b`).test(sql);
}

export function builtInWorkloads(scale: number): Workload[] {
  const duckdb = namedQueries(scaled(readWorkloadFiles('duckdb', 'variants-duckdb'), scale));
  const rewritten = namedQueries(scaled(readWorkloadFiles('duckdb-rewritten'), scale));
  return SUITES.flatMap((suite) =>
    [...namedQueries(scaled(readWorkloadFiles(suite), scale))].map(([name, sql]) => ({
      name,
      suite,
      sql,
      duckdbSql: duckdb.get(name),
      rewrittenSql: rewritten.get(name),
      ordered: hasOuterOrderBy(sql),
    })),
  );
}

function nameDefinedBy(definition: string): string {
  return /^CREATE \w+ (\w+)/.exec(definition)![1];
}

export function definitionsUsed(definitions: string[], queries: string[]): string[] {
  return definitions.filter((definition) => queries.some((sql) => mentions(sql, nameDefinedBy(definition))));
}

/** Just the tables and functions that these workloads name. */
export function builtInDataset(workloads: Workload[], scale: number): Dataset {
  const queries = workloads.map(({ sql }) => sql);
  const used = (text: string): string[] =>
    definitionsUsed(
      text.split(/^(?=CREATE )/m).filter((part) => part.startsWith('CREATE ')),
      queries,
    );
  const scripts = used(scaled(readWorkloadFiles('tables', 'variant-tables'), scale));
  return { scripts, functions: used(readWorkloadFiles('functions')), tables: scripts.map(nameDefinedBy), scale };
}

/** Rows are compared in any order: ties under a user's ORDER BY may fall either way. */
export function userWorkloads(path: string, duckdbPath: string | undefined): Workload[] {
  const suite = basename(path, extname(path));
  const read = (file: string): Map<string, string> => {
    const text = readFileSync(file, 'utf8');
    const queries = namedQueries(text);
    return queries.size > 0 ? queries : new Map([[suite, withoutTerminator(text)]]);
  };
  const duckdb = duckdbPath === undefined ? undefined : read(duckdbPath);
  return [...read(path)].map(([name, sql]) => ({ name, suite, sql, duckdbSql: duckdb?.get(name), ordered: false }));
}

export function userDataset(paths: string[]): Dataset {
  // A dump empties search_path, and names owners that exist only on its own server.
  const scripts = paths.map(
    (path) => `${readFileSync(path, 'utf8').replace(/^ALTER .* OWNER TO .*;$/gm, '')}\n;RESET search_path;`,
  );
  const created = /^\s*CREATE (?:UNLOGGED )?TABLE (?:IF NOT EXISTS )?(?:public\.)?((?:"[^"]+"|[\w.])+)/gim;
  const tables = scripts.flatMap((script) => [...script.matchAll(created)].map(([, name]) => name));
  return { scripts, functions: [], tables };
}

export function loneSuite(suite: string): Job {
  return {
    workloads: userWorkloads(benchPath(`workloads/${suite}.sql`), undefined),
    dataset: userDataset([benchPath(`workloads/${suite}-tables.sql`)]),
  };
}

export function tpcSuite(folder: string): Job {
  const workloads = userWorkloads(join(folder, 'queries.sql'), undefined);
  return {
    workloads: workloads.map((workload) => ({ ...workload, suite: basename(resolve(folder)) })),
    dataset: { ...userDataset([join(folder, 'schema.sql')]), csvFolder: resolve(folder) },
  };
}

/** The scripts, and then a COPY of each CSV file. */
export function* loadingScripts({ scripts, tables, csvFolder }: Dataset): Generator<string> {
  yield* scripts;
  if (csvFolder === undefined) return;
  for (const table of tables)
    yield `COPY ${table} FROM stdin (FORMAT csv, HEADER);\n${readFileSync(join(csvFolder, `${table}.csv`), 'utf8')}\\.\n`;
}
