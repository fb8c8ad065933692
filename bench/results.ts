// What one run of the harness found. This is the shape of its JSON.
import type { Costs } from './costs/index.js';
import type { RewriteResult } from './rewrites.js';
import { median } from './rounds.js';
import type { EngineResult, Measured, Unmeasured } from './run-engine.js';
import { geometricMean } from './timing.js';

export interface Group {
  name: string;
  workloads: string[];
}

export interface Results {
  /** The arguments that the harness was given. */
  args: string[];
  machine: string;
  scale?: number;
  workloads: string[];
  /** The sets of workloads that have a geometric mean. */
  groups: Group[];
  engines: EngineResult[];
  rewrites?: RewriteResult[];
  /** setof on a tenth of the data. */
  tenth?: EngineResult;
  costs?: Costs;
}

export function measured(result: EngineResult | undefined, workload: string): Measured | undefined {
  const outcome: Measured | Unmeasured | undefined = result?.workloads[workload];
  return outcome && 'medianMs' in outcome ? outcome : undefined;
}

/** How many times faster than `baseline` the engine is. */
export function speedUp(engine: EngineResult, baseline: EngineResult, workload: string): number | undefined {
  const [ours, theirs] = [measured(engine, workload), measured(baseline, workload)];
  return ours && theirs && theirs.medianMs / ours.medianMs;
}

export interface GroupSpeedUp {
  /** The median, over the rounds, of the geometric mean. */
  mean: number;
  /** The lowest and the highest round's mean. */
  range: [number, number];
  least: number;
  /** How many of the group's workloads both engines ran. */
  count: number;
}

export function groupSpeedUp(engine: EngineResult, baseline: EngineResult, group: Group): GroupSpeedUp | undefined {
  const shared = group.workloads.filter((workload) => speedUp(engine, baseline, workload));
  if (shared.length === 0) return undefined;
  const roundsOf = (result: EngineResult, workload: string): number[] => {
    const { medianMs, medians = [medianMs] } = measured(result, workload)!;
    return medians;
  };
  const means = roundsOf(engine, shared[0]).map((_, round) =>
    geometricMean(shared.map((workload) => roundsOf(baseline, workload)[round] / roundsOf(engine, workload)[round])),
  );
  return {
    mean: median(means),
    range: [Math.min(...means), Math.max(...means)],
    least: Math.min(...shared.map((workload) => speedUp(engine, baseline, workload)!)),
    count: shared.length,
  };
}

export function engineNamed({ engines }: Results, name: string): EngineResult | undefined {
  return engines.find(({ engine, skipped }) => engine === name && !skipped);
}
