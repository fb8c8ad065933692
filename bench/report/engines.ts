// The tables that compare engines.
import { engineNamed, type Group, groupSpeedUp, measured, type Results, speedUp } from '../results.js';
import type { EngineResult } from '../run-engine.js';
import { bytes, figure, table, times, timing } from './format.js';

const MISSING = { inexpressible: '–', failed: 'fails', capped: 'capped' };

export function medianCell(result: EngineResult, workload: string): string {
  const outcome = result.workloads[workload] ?? { missing: 'inexpressible' };
  return 'missing' in outcome ? MISSING[outcome.missing] : timing(outcome);
}

function medians(results: Results, engines: EngineResult[]): string {
  const setof = engineNamed(results, 'setof');
  const peer = engineNamed(results, 'duckdb') ?? engineNamed(results, 'postgres');
  const header = [
    'Median, ms',
    ...engines.map(({ label }) => label),
    ...(setof && peer ? [`setof vs ${peer.label}`] : []),
  ];
  const rows = results.workloads.map((workload) => [
    workload,
    ...engines.map((result) => medianCell(result, workload)),
    ...(setof && peer ? [times(speedUp(setof, peer, workload))] : []),
  ]);
  if (!setof) return table(header, rows);
  const firstRuns = results.workloads.map((workload) => measured(setof, workload)?.firstMs);
  return table(
    [...header, 'setof, first run'],
    rows.map((row, i) => [...row, firstRuns[i] ? figure(firstRuns[i]) : '']),
  );
}

function meanCell(setof: EngineResult, peer: EngineResult, group: Group): string {
  const found = groupSpeedUp(setof, peer, group);
  if (!found) return '–';
  const [lowest, highest] = found.range.map((mean) => times(mean).slice(0, -1));
  const range = lowest === highest ? '' : ` (${lowest}–${highest})`;
  const coverage = found.count < group.workloads.length ? `, ${found.count} of ${group.workloads.length}` : '';
  return `${times(found.mean)}${range}, least ${times(found.least)}${coverage}`;
}

/** A row for each suite of the runs, and a column for each of the peers that took part in one. */
function means(runs: Results[], names: string[]): string[] {
  const peers = names.flatMap((name) => runs.flatMap((results) => engineNamed(results, name) ?? []).slice(0, 1));
  const rows = runs.flatMap((results) => {
    const setof = engineNamed(results, 'setof');
    const cell = (group: Group, { engine }: EngineResult): string => {
      const peer = engineNamed(results, engine);
      return peer ? meanCell(setof!, peer, group) : '–';
    };
    return setof ? results.groups.map((group) => [group.name, ...peers.map((peer) => cell(group, peer))]) : [];
  });
  if (peers.length === 0 || rows.length === 0) return [];
  return [table(["setof's speed against", ...peers.map(({ label }) => label)], rows)];
}

/** The README's few figures. */
export function headlineTables(...runs: Results[]): string[] {
  return means(runs, ['rewritten', 'duckdb', 'postgres', 'loops']);
}

function overheads(results: Results, engines: EngineResult[]): string {
  const rows = engines.map((result) => {
    const firstRuns = results.workloads.flatMap((workload) => measured(result, workload)?.firstMs ?? []);
    return [
      result.label,
      result.version ?? '',
      figure(result.loadMs ?? 0),
      `${figure(firstRuns.reduce((sum, ms) => sum + ms, 0))} (${firstRuns.length})`,
      result.peakBytes ? bytes(result.peakBytes) : '',
    ];
  });
  return table(['Engine', 'Version', 'Load, ms', 'First runs, ms (workloads)', 'Peak memory'], rows, 2);
}

/** Why an engine or a workload has no figure. */
export function notes(engines: EngineResult[]): string[] {
  const lines = engines.flatMap((result) => [
    ...(result.skipped ? [`- ${result.label} was skipped: ${result.skipped}`] : []),
    ...Object.entries(result.workloads).flatMap(([workload, outcome]) =>
      'reason' in outcome ? [`- ${result.label}, ${workload}: ${outcome.reason}`] : [],
    ),
  ]);
  return lines.length > 0 ? [lines.join('\n')] : [];
}

export function engineTables(results: Results): string[] {
  const engines = results.engines.filter(({ skipped }) => !skipped);
  if (engines.length === 0) return notes(results.engines);
  return [
    medians(results, engines),
    ...means(
      [results],
      engines.flatMap(({ engine }) => (engine === 'setof' ? [] : engine)),
    ),
    overheads(results, engines),
    ...notes(results.engines),
  ];
}
