// The process that holds one engine. It does one request at a time for the harness.
import { type Answer, answerOf } from './answers.js';
import type { Engine, Runnable } from './engines/engine.js';
import { ENGINES, type EngineSettings } from './engines/index.js';
import { exportTables } from './exported.js';
import { peakMemory, type RunLimits, timed, timeRuns, type Timing } from './timing.js';
import type { Dataset, Workload } from './workloads.js';

let engine: Engine;
const prepared = new Map<string, Runnable>();

const requests = {
  async exportTables(dataset: Dataset): Promise<void> {
    exportTables((await import('./engines/setof.js')).loadDatabase(dataset), dataset);
  },

  async load(name: string, dataset: Dataset, settings: EngineSettings): Promise<{ version?: string; loadMs: number }> {
    const [loadMs, opened] = await timed(() => ENGINES[name].open(dataset, settings));
    engine = opened;
    return { version: engine.version, loadMs };
  },

  /** Prepares a workload and runs it for the first time. */
  async answer(workload: Workload): Promise<{ firstMs: number; answer: Answer } | undefined> {
    const [prepareMs, runnable] = await timed(() => engine.prepare(workload));
    if (!runnable) return undefined;
    prepared.set(workload.name, runnable);
    const [runMs, result] = await timed(() => runnable.run());
    return { firstMs: prepareMs + runMs, answer: answerOf(await runnable.rows(result), workload.ordered) };
  },

  async time(workload: Workload, limits: RunLimits): Promise<Timing> {
    const runnable = prepared.get(workload.name) ?? (await engine.prepare(workload))!;
    return timeRuns(() => (runnable.runInPlace ? runnable.runInPlace() : runnable.run()), limits);
  },

  async peakMemory(): Promise<number> {
    return peakMemory(engine.pid);
  },
};

export type Requests = typeof requests;

function describe(error: unknown): string {
  const { code, message } = error as { code?: string; message?: string };
  const firstLine = String(message ?? error).split('\n')[0];
  return code ? `${code}: ${firstLine}` : firstLine;
}

process.on('message', async ({ name, args }: { name: keyof Requests; args: unknown[] }) => {
  try {
    process.send!({ value: await Reflect.apply(requests[name], undefined, args) });
  } catch (error) {
    process.send!({ error: describe(error) });
  }
});
process.on('disconnect', () => process.exit());
