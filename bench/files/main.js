// From a file to an answer: the whole process, with inferred types, against one thread of DuckDB. Then COPY, against PostgreSQL.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { LINEITEM, workloads } from './workloads.js';

const USAGE = `node bench/files/main.js --tpch DIR [--runs N] [--work DIR] [--duckdb NODE_MODULES] [--postgres URL] [--psql PATH]

--tpch      a folder with TPC-H's lineitem.csv, with a header
--work      where the other files are made and kept; empty it when lineitem.csv changes
--duckdb    the node_modules that holds @duckdb/node-api; "npm install" in bench/peers/duckdb makes the default
--postgres  a server to compare COPY with, in a temporary table`;

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const text = (fallback) => ({ type: 'string', ...(fallback && { default: fallback }) });
const { values: flags } = parseArgs({
  options: {
    tpch: text(),
    runs: text('5'),
    work: text(join(tmpdir(), 'setof-bench-files')),
    duckdb: text(here('../peers/duckdb/node_modules')),
    postgres: text(),
    psql: text('psql'),
  },
});
if (!flags.tpch) {
  console.error(USAGE);
  process.exit(2);
}

const COPY_ROWS = 300_000;
const quoted = (path) => `'${path.replaceAll("'", "''")}'`;
const output = (command, args) => execFileSync(command, args, { encoding: 'utf8' }).trim();
const duckdb = (sql) => output(process.execPath, [here('duckdb.js'), resolve(flags.duckdb), sql]);
const setof = (...args) =>
  output(process.execPath, [here('../../dist/compiler/cli/main.js'), 'run', '--format', 'csv', ...args]).replace(
    /.*\n/,
    '',
  );

/** DuckDB infers doubles where setof keeps every digit, so fractions agree only so far. */
function isSameAnswer(left, right) {
  const [a, b] = [left, right].map((answer) => answer.split(/[,\n]/));
  const isClose = (x, y) => `${x}${y}`.includes('.') && Math.abs(x - y) <= Math.abs(x) * 1e-11;
  return a.length === b.length && a.every((cell, i) => cell === b[i] || isClose(cell, b[i]));
}

/** The two take turns, so that a change in the machine's speed falls on both. */
function compare(name, ours, theirs, runs) {
  const times = [[], []];
  for (let run = 0; run < runs; run++) {
    const answers = [ours, theirs].map((work, i) => {
      const began = performance.now();
      const answer = work();
      times[i].push(performance.now() - began);
      return answer;
    });
    if (!isSameAnswer(...answers)) throw new Error(`the answers differ on ${name}:\n${answers.join('\nand\n')}`);
  }
  const [own, other] = times.map((list) => list.sort((a, b) => a - b)[list.length >> 1]);
  console.log(`| ${name} | ${own.toFixed(0)} | ${other.toFixed(0)} | ${(other / own).toFixed(2)}× |`);
  return other / own;
}

function fileOf({ file, rows }) {
  const path = join(rows ? flags.work : flags.tpch, file);
  if (rows && !existsSync(path)) {
    const partial = join(flags.work, `partial-${file}`);
    duckdb(`COPY (${rows}) TO ${quoted(partial)}`);
    renameSync(partial, path);
  }
  return path;
}

function compareCopy(lineitem) {
  const lines = readFileSync(lineitem)
    .toString('utf8', 0, COPY_ROWS * 200)
    .split('\n')
    .slice(1, -1)
    .slice(0, COPY_ROWS);
  const script = join(flags.work, 'copy.sql');
  const load = `CREATE TEMP TABLE ${LINEITEM};\nCOPY lineitem FROM stdin (FORMAT csv);\n${lines.join('\n')}\n\\.\n`;
  writeFileSync(script, `${load}SELECT count(*), sum(l_extendedprice) FROM lineitem;\n`);
  const psql = () => output(flags.psql, ['-XqAt', '-F,', '-v', 'ON_ERROR_STOP=1', '-f', script, flags.postgres]);
  console.log('\n| COPY of CSV | setof, ms | PostgreSQL, ms | Speed |\n|---|---|---|---|');
  compare(`${lines.length} rows of lineitem`, () => setof(script), psql, Math.min(Number(flags.runs), 3));
}

mkdirSync(flags.work, { recursive: true });
const lineitem = join(flags.tpch, 'lineitem.csv');
console.log('| File | setof, ms | DuckDB, ms | Speed |\n|---|---|---|---|');
const ratios = workloads(quoted(lineitem)).map((workload) => {
  const path = fileOf(workload);
  const theirs = workload.sql.replace(/\bFROM t\b/, () => `FROM ${quoted(path)}`);
  return compare(
    workload.file,
    () => setof('--table', `t=${path}`, '-c', workload.sql),
    () => duckdb(theirs),
    Number(flags.runs),
  );
});
console.log(`| geometric mean | | | ${(ratios.reduce((a, b) => a * b) ** (1 / ratios.length)).toFixed(2)}× |`);
if (flags.postgres) compareCopy(lineitem);
