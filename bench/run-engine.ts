// Takes one engine through the workloads: load, then every answer, and only then the timings.
import { type Answer, sameAnswer } from './answers.js';
import { ENGINES } from './engines/index.js';
import { isExported } from './exported.js';
import { ensurePeer } from './peers.js';
import type { RunLimits, Timing } from './timing.js';
import { type ProcessLimits, WorkerLost, WorkerProcess } from './worker-process.js';
import type { Dataset, Job, Workload } from './workloads.js';

export interface Limits extends RunLimits, ProcessLimits {
  /** The cap on one run of one workload. */
  timeoutMs: number;
}

export interface Measured extends Timing {
  /** Preparing the workload and running it once. */
  firstMs: number;
  rows: number;
  /** The median of each round, of which `medianMs` is the median. */
  medians?: number[];
}

export interface Unmeasured {
  missing: 'inexpressible' | 'failed' | 'capped';
  reason?: string;
}

export interface EngineResult {
  engine: string;
  label: string;
  version?: string;
  /** Why the engine took no part. */
  skipped?: string;
  loadMs?: number;
  peakBytes?: number;
  workloads: Record<string, Measured | Unmeasured>;
}

export class Disagreement extends Error {}

const LOAD_TIMEOUT_MS = 600_000;
/** The SQLSTATE with which PostgreSQL gives up by itself. */
const TIMED_OUT = '57014';

/** Runs engines on the same rows, and holds each to the answers of those before it. */
export class Comparison {
  readonly #answers = new Map<string, { label: string; answer: Answer }>();

  constructor(private readonly limits: Limits) {}

  async run(engine: string, { workloads, dataset }: Job, disabledRules: string[] = []): Promise<EngineResult> {
    const { peer, readsFiles, builtInOnly } = ENGINES[engine];
    const label = [ENGINES[engine].label, ...disabledRules].join(' without ');
    const skip = (skipped: string): EngineResult => ({ engine, label, skipped, workloads: {} });
    if (builtInOnly && dataset.scale === undefined) return skip('it runs only the built-in workloads');
    if (peer && !ensurePeer(peer)) return skip('it could not be installed');

    const result: EngineResult = { engine, label, workloads: {} };
    let worker: WorkerProcess | undefined;
    const loaded = async (): Promise<WorkerProcess> => {
      if (worker) return worker;
      console.error(`${label}: loading`);
      worker = new WorkerProcess(this.limits);
      const settings = { ...this.limits, disabledRules };
      Object.assign(result, await worker.request(LOAD_TIMEOUT_MS, 'load', engine, dataset, settings));
      return worker;
    };
    const attempt = async <T>(name: string, step: (worker: WorkerProcess) => Promise<T>): Promise<T | undefined> => {
      const current = await loaded();
      try {
        return await step(current);
      } catch (error) {
        const isLost = error instanceof WorkerLost;
        const reason = (error as Error).message;
        result.workloads[name] = { missing: isLost || reason.startsWith(TIMED_OUT) ? 'capped' : 'failed', reason };
        if (isLost) worker = void (await current.stop());
        return undefined;
      }
    };

    try {
      if (readsFiles && !dataset.csvFolder) await exportDataset(dataset, this.limits);
      const { timeoutMs, budgetMs } = this.limits;
      const answered: [Workload, Pick<Measured, 'firstMs' | 'rows'>][] = [];
      for (const workload of workloads) {
        result.workloads[workload.name] = { missing: 'inexpressible' };
        const first = await attempt(workload.name, (current) => current.request(timeoutMs, 'answer', workload));
        if (!first) continue;
        this.#check(workload.name, label, first.answer);
        answered.push([workload, { firstMs: first.firstMs, rows: first.answer.rows }]);
      }

      console.error(`${label}: timing ${answered.length} of ${workloads.length} workloads`);
      for (const [workload, first] of answered) {
        await attempt(workload.name, async (current) => {
          const timing = await current.request(timeoutMs + budgetMs, 'time', workload, this.limits);
          result.workloads[workload.name] = { ...timing, ...first };
        });
      }
      result.peakBytes = await worker?.request(timeoutMs, 'peakMemory');
      return result;
    } catch (error) {
      if (error instanceof Disagreement) throw error;
      return skip(`it could not load the data: ${(error as Error).message}`);
    } finally {
      await worker?.stop();
    }
  }

  #check(workload: string, label: string, answer: Answer): void {
    const earlier = this.#answers.get(workload) ?? { label, answer };
    this.#answers.set(workload, earlier);
    if (sameAnswer(earlier.answer, answer)) return;
    const lines = [earlier, { label, answer }].map(
      ({ label, answer: { rows, digest, sample } }) =>
        `  ${label}: ${rows} rows, digest ${digest}: ${sample.join(' ')}`,
    );
    throw new Disagreement([`the answers to ${workload} differ`, ...lines].join('\n'));
  }
}

export async function exportDataset(dataset: Dataset, limits: ProcessLimits): Promise<void> {
  if (isExported(dataset)) return;
  console.error('Exporting the tables to bench/data');
  const worker = new WorkerProcess({ ...limits, nodeFlags: [] });
  try {
    await worker.request(LOAD_TIMEOUT_MS, 'exportTables', dataset);
  } finally {
    await worker.stop();
  }
}
