/**
 * How asynchronous input gets into a query, which is synchronous.
 *
 * Asked for a batch that has not arrived, a Feed gives an empty one that carries a promise. The query's generator yields
 * that to `drive`, which waits and then resumes it. So input is read only as fast as output is taken.
 */
import type { Batch } from '../columns/column.js';
import type { TableSource } from '../columns/input.js';
import { joinBatches, type TableSpec } from '../columns/spec.js';
import type { Execution } from '../query.js';

/** Thrown before a query has read anything, by a table that it needs whole. */
class NotLoaded extends Error {
  constructor(readonly load: (step: InSession) => Promise<void>) {
    super('a table is not loaded yet');
  }
}

/** Each batch is made only when it is called for, in the query's session, whose time zone its timestamps are read in. */
export type Batches = AsyncGenerator<() => Batch, void>;

type InSession = (work: () => Batch) => Batch;

export async function wholeBatch(batches: Batches, spec: TableSpec, step: InSession): Promise<Batch> {
  const builders = spec.columns.map((column) => column.builder());
  let length = 0;
  for await (const make of batches) {
    const batch = step(make);
    builders.forEach((builder, i) => {
      for (let row = 0; row < batch.length; row++) builder.add(batch.columns[i].get(row));
    });
    length += batch.length;
  }
  return { length, columns: builders.map((builder) => builder.view()) };
}

/** One table's data, for one run of one query. */
export class Feed implements TableSource {
  private whole?: Batch;
  private batches?: Batches;

  constructor(private readonly open: (spec: TableSpec) => Batches) {}

  *scanBatches(spec: TableSpec, batchRows: number): Generator<Batch> {
    if (batchRows === Infinity) {
      if (this.whole) return yield this.whole;
      throw new NotLoaded(async (step) => void (this.whole = await wholeBatch(this.open(spec), spec, step)));
    }
    const batches = (this.batches = this.open(spec));
    const empty = joinBatches([], spec);
    for (;;) {
      const arrived: (() => Batch)[] = [];
      yield { ...empty, pending: batches.next().then(({ value }) => void (value && arrived.push(value))) };
      if (arrived.length === 0) return;
      yield arrived[0]();
    }
  }

  async close(): Promise<void> {
    await this.batches?.return();
  }
}

/** Runs a query whose tables may be Feeds, and gives what `read` makes of each batch of its result. */
export async function* drive<Row, T extends object | string>(
  execution: Execution<Row>,
  feeds: Feed[],
  read: (batch: Batch, rows: () => Row[]) => T,
): AsyncGenerator<T, void> {
  try {
    for (;;) {
      try {
        for (const step of execution.steps(read)) {
          if (step instanceof Promise) await step;
          else yield step;
        }
        return;
      } catch (error) {
        if (!(error instanceof NotLoaded)) throw error;
        await error.load((work) => execution.step(work));
      }
    }
  } finally {
    await Promise.all(feeds.map((feed) => feed.close()));
  }
}
