// Times the workloads that each signature rewrite changes, with the rewrite switched off.
import { loadDatabase } from './engines/setof.js';
import type { Options } from './options.js';
import { inRounds } from './rounds.js';
import type { Comparison, EngineResult } from './run-engine.js';
import { narrowed, select, type Selection } from './selection.js';

export interface RewriteResult {
  rule: string;
  without: EngineResult;
}

const SIGNATURE_RULES = ['readNeighbourByLag', 'reuseKeyedRow', 'boundLoopByOrdinal'];
/** Enough data to see which rules fire. */
const PLANNING_SCALE = 0.01;

function plansOf({ workloads, dataset }: Selection, disabledRules: string[]): (string | undefined)[] {
  const db = loadDatabase(dataset, disabledRules);
  return workloads.map(({ sql }) => {
    try {
      return db.prepare(sql).explain();
    } catch {
      // The timed run has already reported it.
      return undefined;
    }
  });
}

export async function timeRewrites(options: Options, comparison: Comparison): Promise<RewriteResult[]> {
  const [selection, small] = [select(options), select(options, PLANNING_SCALE)];
  const plans = plansOf(small, options.disable);
  const results: RewriteResult[] = [];
  for (const rule of SIGNATURE_RULES) {
    const disabled = [...options.disable, rule];
    const plansWithout = plansOf(small, disabled);
    const changed = selection.workloads.filter((_, i) => plansWithout[i] !== plans[i]);
    if (changed.length === 0) continue;
    const [without] = await inRounds(options.rounds, [
      () => comparison.run('setof', narrowed(selection, changed), disabled),
    ]);
    results.push({ rule, without });
  }
  return results;
}
