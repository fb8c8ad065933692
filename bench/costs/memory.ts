// Live memory, measured after collecting garbage.
import { setTimeout } from 'node:timers/promises';
import { importQuery } from '../engines/module.js';
import { loadDatabase } from '../engines/setof.js';
import { exportedTables, readObjects } from '../exported.js';
import { builtInDataset, builtInWorkloads } from '../workloads.js';
import { adminCentres, entryAt, SCHEMA } from './example.js';

export interface TableMemory {
  table: string;
  setofBytes: number;
  objectBytes: number;
}

export interface StreamMemory {
  rows: number;
  bytes: number;
}

const SAMPLES_PER_STREAM = 10;

function liveBytes(): number {
  // The second collection frees the array buffers that the first found dead.
  globalThis.gc!();
  globalThis.gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** What is freed when the value is let go, which leaves out code and caches that making it warmed. */
async function bytesHeldBy(make: () => unknown): Promise<number> {
  const holder = [make()];
  await setTimeout();
  const held = liveBytes();
  holder.pop();
  await setTimeout();
  return held - liveBytes();
}

export async function tableMemory(scale: number): Promise<TableMemory[]> {
  const dataset = builtInDataset(builtInWorkloads(scale), scale);
  const emptyDatabase = await bytesHeldBy(() => loadDatabase({ ...dataset, scripts: [], functions: [] }));
  const results: TableMemory[] = [];
  for (const [i, exported] of exportedTables(dataset).entries()) {
    const database = await bytesHeldBy(() => {
      const db = loadDatabase({ ...dataset, scripts: [dataset.scripts[i]], functions: [] });
      // A scan, in case anything is laid out only when it is first read.
      db.query(`SELECT * FROM ${exported.name} LIMIT 1`);
      return db;
    });
    const objectBytes = await bytesHeldBy(() => readObjects(exported));
    results.push({ table: exported.name, setofBytes: database - emptyDatabase, objectBytes });
  }
  return results;
}

/** The most that a compiled module holds while rows pass from a generator, through it, to a consumer. */
export async function streamMemory(scale: number): Promise<StreamMemory[]> {
  const query = await importQuery(adminCentres(0), [SCHEMA]);
  const measure = (rows: number): StreamMemory => {
    const before = liveBytes();
    const interval = Math.ceil(rows / SAMPLES_PER_STREAM);
    let bytes = 0;
    function* mylist(): Generator<object> {
      for (let index = 0; index < rows; index++) {
        if ((index + 1) % interval === 0) bytes = Math.max(bytes, liveBytes() - before);
        yield { entry: entryAt(index) };
      }
    }
    for (const row of query({ mylist: mylist() })) void row;
    return { rows, bytes };
  };
  const [, ...results] = [1e6, 1e6, 1e7].map((rows) => measure(Math.ceil(rows * scale)));
  return results;
}
