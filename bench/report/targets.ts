// The project's targets, each beside what a run measured. A target that the run does not cover in full is left out.
import { engineNamed, groupSpeedUp, type GroupSpeedUp, type Results, speedUp } from '../results.js';
import type { EngineResult } from '../run-engine.js';
import { bytes, table, times } from './format.js';

interface Target {
  what: string;
  bound: 'at least' | 'at most';
  limit: number;
  measured: number | undefined;
  format?: (value: number) => string;
}

/** At the full scale. Of all the tables that grow, the smallest has the largest ratio of n log n. */
const SMALLEST_TABLE_ROWS = 100_000;
/** Smaller tables are lost in the noise of measuring the heap. */
const MEASURABLE_BYTES = 1e6;

function against(results: Results, engine: string, groupName: string): GroupSpeedUp | undefined {
  const [setof, other] = [engineNamed(results, 'setof'), engineNamed(results, engine)];
  const group = results.groups.find(({ name }) => name === groupName);
  if (!setof || !other || !group) return undefined;
  const found = groupSpeedUp(setof, other, group);
  return found?.count === group.workloads.length ? found : undefined;
}

function greatest(values: number[]): number | undefined {
  return values.length > 0 ? Math.max(...values) : undefined;
}

function worstRatio(faster: EngineResult, slower: EngineResult): number | undefined {
  return greatest(Object.keys(slower.workloads).flatMap((workload) => speedUp(faster, slower, workload) ?? []));
}

function atLeast(what: string, limit: number, measured: number | undefined): Target {
  return { what, bound: 'at least', limit, measured };
}

function atMost(what: string, limit: number, measured: number | undefined, format?: Target['format']): Target {
  return { what, bound: 'at most', limit, measured, format };
}

/** The least that a suite's mean and its worst workload should reach against a peer. */
const SPEED_TARGETS: [suite: string, engine: string, mean: number | undefined, worst: number | undefined][] = [
  ['srf', 'loops', 0.8, 0.5],
  ['srf', 'rewritten', 5.5, 1],
  ['srf', 'duckdb', 12, undefined],
  ['variants', 'postgres', 60, 5],
  ['relational', 'duckdb', 2.5, 1],
  ['tpch', 'duckdb', 1.3, 0.5],
  ['everyday', 'postgres', 8, 1],
  ['shapes', 'postgres', undefined, 0.5],
];

function speedTargets(results: Results): Target[] {
  return SPEED_TARGETS.flatMap(([suite, engine, mean, worst]) => {
    const found = against(results, engine, suite);
    const what = `${suite} against ${engineNamed(results, engine)?.label}`;
    return [
      ...(mean ? [atLeast(`${what}, mean`, mean, found?.mean)] : []),
      ...(worst ? [atLeast(`${what}, worst`, worst, found?.least)] : []),
    ];
  });
}

function growthTargets(results: Results): Target[] {
  const [{ tenth, scale = 1 }, setof] = [results, engineNamed(results, 'setof')];
  if (!tenth || !setof) return [];
  const rows = Math.max(100, SMALLEST_TABLE_ROWS * scale);
  const memory = setof.peakBytes && tenth.peakBytes && setof.peakBytes / tenth.peakBytes;
  const suites = results.groups.map(({ name }) => name).join(' and ');
  return [
    atMost(
      `Time for ten times the data, worst of ${suites}`,
      (10 * Math.log(rows)) / Math.log(rows / 10),
      worstRatio(tenth, setof),
    ),
    atMost(`Peak memory for ten times the data, ${suites}`, 10, memory),
  ];
}

function costTargets({ costs }: Results): Target[] {
  if (!costs) return [];
  const { setof, pglite } = costs.smallJob;
  const tables = costs.tables.filter(({ objectBytes }) => objectBytes >= MEASURABLE_BYTES);
  const [short, long] = costs.streams;
  return [
    atMost('Time of a module on objects against a loop, worst', 2.5, worstRatio(costs.objects, costs.module)),
    atMost("Time from process start against PGlite's", 0.1, pglite && setof.startUp.medianMs / pglite.startUp.medianMs),
    atMost("Time for a new text against PGlite's", 5, pglite && setof.newText.medianMs / pglite.newText.medianMs),
    atMost('admin_centres bundled, gzipped', 5000, costs.sizes.module.gzipped, bytes),
    atMost('The JIT bundled, gzipped', 500_000, costs.sizes.jit.gzipped, bytes),
    atMost('Memory of a table against objects, worst', 1, greatest(tables.map((t) => t.setofBytes / t.objectBytes))),
    atMost('Memory held for a stream ten times as long', 2, long.bytes / short.bytes),
  ];
}

export function targetTables(...runs: Results[]): string[] {
  const targets = runs.flatMap((results) => [
    ...speedTargets(results),
    ...growthTargets(results),
    ...costTargets(results),
  ]);
  const rows = targets.flatMap(({ what, bound, limit, measured, format = times }) => {
    if (measured === undefined) return [];
    const isMet = bound === 'at least' ? measured >= limit : measured <= limit;
    return [[what, `${bound} ${format(limit)}`, format(measured), isMet ? 'yes' : 'no']];
  });
  return rows.length > 0 ? [table(['Measure', 'Target', 'Measured', 'Met'], rows, 2)] : [];
}
