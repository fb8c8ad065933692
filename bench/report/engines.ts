// The tables that compare engines.
import { engineNamed, groupSpeedUp, measured, type Results, speedUp } from '../results.js';
import type { EngineResult } from '../run-engine.js';
import { bytes, figure, table, times, timing } from './format.js';

const MISSING = { inexpressible: '–', failed: 'fails', capped: 'capped' };

export function medianCell(result: EngineResult, workload: string): string {
  const outcome = result.workloads[workload] ?? { missing: 'inexpressible' };
  return 'missing' in outcome ? MISSING[outcome.missing] : timing(outcome);
}

function medians(results: Results, engines: EngineResult[]): string {
  const [setof, duckdb] = [engineNamed(results, 'setof'), engineNamed(results, 'duckdb')];
  const compared = duckdb ? engines.filter(({ engine }) => engine === 'setof' || engine === 'loops') : [];
  const header = [
    'Median, ms',
    ...engines.map(({ label }) => label),
    ...compared.map((result) => `${result.label} vs DuckDB`),
  ];
  const rows = results.workloads.map((workload) => [
    workload,
    ...engines.map((result) => medianCell(result, workload)),
    ...compared.map((result) => times(speedUp(result, duckdb!, workload))),
  ]);
  if (!setof) return table(header, rows);
  const firstRuns = results.workloads.map((workload) => measured(setof, workload)?.firstMs);
  return table(
    [...header, 'setof, first run'],
    rows.map((row, i) => [...row, firstRuns[i] ? figure(firstRuns[i]) : '']),
  );
}

function means(results: Results, title: string, pairs: [string, EngineResult, EngineResult][]): string[] {
  if (pairs.length === 0) return [];
  const rows = pairs.map(([label, engine, baseline]) => [
    label,
    ...results.groups.map((group) => {
      const found = groupSpeedUp(engine, baseline, group);
      if (!found) return '–';
      const coverage = found.count < group.workloads.length ? `, ${found.count} of ${group.workloads.length}` : '';
      return `${times(found.mean)} (least ${times(found.least)}${coverage})`;
    }),
  ]);
  return [table([title, ...results.groups.map(({ name }) => name)], rows)];
}

/** The README's few figures. */
export function headlineTables(results: Results): string[] {
  const setof = engineNamed(results, 'setof');
  const peers = ['duckdb', 'postgres', 'loops'].flatMap((name) => engineNamed(results, name) ?? []);
  return means(results, "setof's speed against", setof ? peers.map((peer) => [peer.label, setof, peer]) : []);
}

function meansAgainst(results: Results, engines: EngineResult[]): string[] {
  const [setof, duckdb] = [engineNamed(results, 'setof'), engineNamed(results, 'duckdb')];
  const others = engines.filter((result) => result !== duckdb);
  return [
    ...means(
      results,
      'Speed against one-thread DuckDB',
      duckdb ? others.map((result) => [result.label, result, duckdb]) : [],
    ),
    ...means(
      results,
      "setof's speed against",
      setof ? others.filter((result) => result !== setof).map((result) => [result.label, setof, result]) : [],
    ),
  ];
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
    ...meansAgainst(results, engines),
    overheads(results, engines),
    ...notes(results.engines),
  ];
}
