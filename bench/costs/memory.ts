// Live memory, measured after collecting garbage.
import { setTimeout } from 'node:timers/promises';
import { Database } from 'setof';
import { importQuery } from '../engines/module.js';
import { loadDatabase } from '../engines/setof.js';
import { exportedTables, readObjects } from '../exported.js';
import { builtInDataset, builtInWorkloads, type Dataset } from '../workloads.js';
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

// Enough for some to fall near the end of a batch, when most is held.
const SAMPLES_PER_STREAM = 50;
const SETTLING_MS = 150;
const WARMING_SCALE = 0.001;

function liveBytes(): number {
  // The second collection frees the array buffers that the first found dead.
  globalThis.gc!();
  globalThis.gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Waits first, because V8's background compiler keeps alive whatever the functions in its queue refer to. */
async function settledBytes(): Promise<number> {
  await setTimeout(SETTLING_MS);
  return liveBytes();
}

export async function tableMemory(scale: number): Promise<TableMemory[]> {
  const datasetAt = (share: number): Dataset => builtInDataset(builtInWorkloads(share), share);
  const dataset = datasetAt(scale);
  // Nothing is let go until the end: a table that was freed late would count in favour of the next.
  const kept: unknown[] = [loadDatabase(datasetAt(WARMING_SCALE))];
  const bytesAddedBy = async (make: () => unknown): Promise<number> => {
    const before = await settledBytes();
    kept.push(make());
    return (await settledBytes()) - before;
  };

  const db = new Database();
  const results: TableMemory[] = [];
  for (const [i, exported] of exportedTables(dataset).entries()) {
    const setofBytes = await bytesAddedBy(() => {
      db.exec(dataset.scripts[i]);
      // A scan, in case anything is laid out only when it is first read.
      db.query(`SELECT * FROM ${exported.name} LIMIT 1`);
      return db;
    });
    results.push({ table: exported.name, setofBytes, objectBytes: await bytesAddedBy(() => readObjects(exported)) });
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
