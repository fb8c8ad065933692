// Joins several whole runs of an engine, each in a fresh process, into one result.
import type { EngineResult, Measured } from './run-engine.js';
import { timingOf } from './timing.js';

export const median = (values: number[]): number => timingOf(values).medianMs;

/** A workload has a figure only if every round gave one. */
export function joinRounds(rounds: EngineResult[]): EngineResult {
  const [first] = rounds;
  const workloads = Object.keys(first.workloads).map((name) => {
    const outcomes = rounds.map((round) => round.workloads[name] ?? { missing: 'failed' });
    const measured = outcomes.filter((outcome): outcome is Measured => 'medianMs' in outcome);
    if (measured.length < outcomes.length) return [name, outcomes.find((outcome) => 'missing' in outcome)];
    const medians = measured.map(({ medianMs }) => medianMs);
    const firstMs = median(measured.map((outcome) => outcome.firstMs));
    return [name, { ...measured[0], medianMs: median(medians), firstMs, medians }];
  });
  const middle = (read: (round: EngineResult) => number | undefined): number | undefined =>
    read(first) && median(rounds.flatMap((round) => read(round) ?? []));
  return {
    ...first,
    loadMs: middle(({ loadMs }) => loadMs),
    peakBytes: middle(({ peakBytes }) => peakBytes),
    workloads: Object.fromEntries(workloads),
  };
}

/** Each round runs all of `runs` in turn, so that a slow spell of the machine falls on every engine alike. */
export async function inRounds(count: number, runs: (() => Promise<EngineResult>)[]): Promise<EngineResult[]> {
  const rounds = runs.map((): EngineResult[] => []);
  for (let round = 0; round < count; round++) for (const [i, run] of runs.entries()) rounds[i].push(await run());
  return rounds.map(joinRounds);
}
