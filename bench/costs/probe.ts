// Takes one measurement in a fresh process and prints it as JSON. It imports little, since start-up is one of them.
import { timed, type Timing, timingOf } from '../timing.js';
import { adminCentres, openExample, type SmallEngine, SPELLINGS } from './example.js';

export interface Latency {
  newText: Timing;
  sameText: Timing;
}

const probes = {
  /** `performance.now()` counts from the start of the process. */
  async startUp(engine: SmallEngine): Promise<number> {
    await (
      await openExample(engine)
    )(adminCentres(0));
    return performance.now();
  },

  async latency(engine: SmallEngine): Promise<Latency> {
    const run = await openExample(engine);
    const timeTexts = async (spellingAt: (index: number) => number): Promise<Timing> => {
      const samples: number[] = [];
      for (let index = 0; index < SPELLINGS / 2; index++) {
        const sql = adminCentres(spellingAt(index));
        samples.push((await timed(() => run(sql)))[0]);
      }
      return timingOf(samples);
    };
    // Half of the spellings warm the process.
    await timeTexts((index) => 2 * index);
    return { newText: await timeTexts((index) => 2 * index + 1), sameText: await timeTexts(() => 0) };
  },

  tableMemory: async (scale: number) => (await import('./memory.js')).tableMemory(scale),
  streamMemory: async (scale: number) => (await import('./memory.js')).streamMemory(scale),
};

export type Probes = typeof probes;

const [name, argument] = process.argv.slice(2);
const result: unknown = await Reflect.apply(probes[name as keyof Probes], undefined, [JSON.parse(argument)]);
process.stdout.write(JSON.stringify(result), () => process.exit());
