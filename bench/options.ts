import { parseArgs } from 'node:util';
import { ENGINES } from './engines/index.js';
import type { Limits } from './run-engine.js';

export const USAGE = `Usage: npm run bench -- [WORKLOAD | SUITE]... [options]

Checks that the engines agree on each answer, then times them. docs/performance.md gives the method.
The suites srf, relational and variants share their tables, and all run if nothing is named.
The suites everyday and shapes have tables of their own, and each runs alone.

  -e, --engines LIST   all, none, or some of ${Object.keys(ENGINES).join(',')}
                       (default: setof,duckdb,rewritten,loops)
  -s, --scale SHARE    of the full data (default: 1)
  -r, --runs N         timed runs of each workload (default: 15)
  --rounds N           whole runs in fresh processes, whose median is reported (default: 1)
  --budget SECONDS     make fewer runs once a workload's have taken this long (default: 1.5)
  --timeout SECONDS    the cap on one run (default: 30)
  --memory MB          the cap on each engine's heap (default: 4096)
  --disable RULE       switch off one of setof's optimiser rules; may be repeated
  --node-flag=FLAG     for the engines' processes, such as --node-flag=--cpu-prof; may be repeated

Further measurements:
  --rewrites           setof with each signature rewrite switched off
  --growth             setof on a tenth of the data too
  --costs              a compiled module on plain objects, start-up, compile latency, bundle sizes and memory

Your own queries:
  --sql FILE           one query, or several under "-- name: NAME" comments
  --load FILE          SQL that makes their tables, such as a pg_dump; may be repeated
  --duckdb-sql FILE    DuckDB's spelling of those that need one
  --tpc FOLDER         a TPC benchmark: schema.sql, queries.sql, and a CSV file with a header for each table

Output:
  --json FILE          write the results
  --svg FILE           draw them against one-thread DuckDB
  --publish            measure nothing; rewrite the figures in the docs from bench/results
`;

export class UsageError extends Error {}

function positive(flag: string, text: string): number {
  const value = Number(text);
  if (!(value > 0 && Number.isFinite(value))) throw new UsageError(`--${flag} takes a positive number, not "${text}"`);
  return value;
}

function engineList(text: string): string[] {
  const known = Object.keys(ENGINES);
  if (text === 'all') return known;
  if (text === 'none') return [];
  const names = text.split(',');
  const stray = names.find((name) => !known.includes(name));
  if (stray !== undefined) throw new UsageError(`there is no engine "${stray}"; the engines are ${known.join(', ')}`);
  return known.filter((name) => names.includes(name));
}

export function readOptions(args: string[]) {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      help: { type: 'boolean', short: 'h' },
      engines: { type: 'string', short: 'e', default: 'setof,duckdb,rewritten,loops' },
      scale: { type: 'string', short: 's', default: '1' },
      runs: { type: 'string', short: 'r', default: '15' },
      rounds: { type: 'string', default: '1' },
      budget: { type: 'string', default: '1.5' },
      timeout: { type: 'string', default: '30' },
      memory: { type: 'string', default: '4096' },
      disable: { type: 'string', multiple: true, default: [] },
      'node-flag': { type: 'string', multiple: true, default: [] },
      sql: { type: 'string' },
      load: { type: 'string', multiple: true, default: [] },
      'duckdb-sql': { type: 'string' },
      tpc: { type: 'string' },
      rewrites: { type: 'boolean' },
      growth: { type: 'boolean' },
      costs: { type: 'boolean' },
      json: { type: 'string' },
      svg: { type: 'string' },
      publish: { type: 'boolean' },
    },
  });
  if (values.sql === undefined && (values.load.length > 0 || values['duckdb-sql'] !== undefined))
    throw new UsageError('--load and --duckdb-sql go with --sql');
  if ((values.sql ?? values.tpc) !== undefined && (values.growth || values.costs || values.scale !== '1'))
    throw new UsageError('--scale, --growth and --costs apply only to the built-in workloads');
  const engines = engineList(values.engines);
  if ((values.rewrites || values.growth) && !engines.includes('setof'))
    throw new UsageError('--rewrites and --growth need setof among the engines');
  if (values.svg !== undefined && !(engines.includes('setof') && engines.includes('duckdb')))
    throw new UsageError('--svg needs setof and duckdb among the engines');

  const limits: Limits = {
    runs: positive('runs', values.runs),
    budgetMs: positive('budget', values.budget) * 1000,
    timeoutMs: positive('timeout', values.timeout) * 1000,
    memoryMb: Math.ceil(positive('memory', values.memory)),
    nodeFlags: values['node-flag'],
  };
  return {
    ...values,
    selection: positionals,
    engines,
    scale: positive('scale', values.scale),
    rounds: Math.ceil(positive('rounds', values.rounds)),
    limits,
  };
}

export type Options = ReturnType<typeof readOptions>;
