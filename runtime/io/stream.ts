import { checkConstraints } from '../columns/input.js';
import { fromRows } from '../columns/row-objects.js';
import type { TableSpec } from '../columns/spec.js';
import type { CompiledQuery } from '../query.js';
import { notCompiledQuery } from './errors.js';
import { type Batches, drive, Feed } from './feed.js';
import { within } from './input.js';
import { TableStream } from './read.js';

// Groups start small, so that LIMIT takes little from the source.
const FIRST_GROUP = 16;
const LARGEST_GROUP = 4096;
/** How long rows that have arrived wait for others to join them. */
const LINGER_MS = 5;

async function* groupsOf(source: AsyncIterable<unknown>): AsyncGenerator<unknown[], void> {
  const iterator = source[Symbol.asyncIterator]();
  let rows: unknown[] = [];
  let isDone = false;
  let filling: Promise<boolean> | undefined;
  let onFirstRow = (): void => {};
  const fill = async (size: number): Promise<boolean> => {
    while (!isDone && rows.length < size) {
      const step = await iterator.next();
      if (step.done) isDone = true;
      else if (rows.push(step.value) === 1) onFirstRow();
    }
    return true;
  };

  try {
    for (let size = FIRST_GROUP; !isDone || rows.length > 0; size = Math.min(size * 2, LARGEST_GROUP)) {
      const current = (filling ??= fill(size));
      if (rows.length === 0) await Promise.race([current, new Promise<void>((resolve) => (onFirstRow = resolve))]);
      if (await within(LINGER_MS, current)) filling = undefined;
      const group = rows;
      rows = [];
      yield group;
    }
  } finally {
    if (!isDone) {
      isDone = true;
      const closing = iterator.return?.();
      // A source that is still being waited for would hold up the end of the query.
      if (filling) closing?.catch(() => {});
      else await closing;
    }
  }
}

async function* batchesOfRows(source: AsyncIterable<unknown>, spec: TableSpec): Batches {
  const keys = spec.keys?.() ?? [];
  let firstRow = 0;
  for await (const rows of groupsOf(source)) {
    yield () => {
      const [batch] = fromRows(rows, spec, Infinity, firstRow);
      checkConstraints(batch, spec, keys, firstRow);
      firstRow += batch.length;
      return batch;
    };
  }
}

function fed(data: unknown): unknown {
  if (data instanceof TableStream) return new Feed((spec) => data.batches(spec));
  if (typeof data !== 'object' || data === null || !(Symbol.asyncIterator in data)) return data;
  return new Feed((spec) => batchesOfRows(data as AsyncIterable<unknown>, spec));
}

type RowOf<Data> = Data extends Iterable<infer Row> ? Row : never;

type Streamed<Tables> = { [Name in keyof Tables]: Tables[Name] | TableStream | AsyncIterable<RowOf<Tables[Name]>> };

/** Runs a compiled query on tables that may also be async iterables of rows, or come from `openTable`. */
export async function* streamQuery<Tables, Rest extends unknown[], Row>(
  query: { all(tables: Tables, ...rest: Rest): Row[] },
  tables: NoInfer<Streamed<Tables>>,
  ...rest: NoInfer<Rest>
): AsyncGenerator<Row, void> {
  const { execution } = Object(query) as Partial<CompiledQuery<Row, unknown>>;
  if (!execution) throw notCompiledQuery();
  const given = Object.fromEntries(Object.entries(tables ?? {}).map(([name, data]) => [name, fed(data)]));
  const feeds = Object.values(given).filter((data) => data instanceof Feed);
  for await (const rows of drive(execution(given, ...(rest as unknown[] as [])), feeds, (_, rows) => rows()))
    yield* rows;
}
