import type { Row } from '../answers.js';
import type { Workload } from '../workloads.js';

/** A workload made ready to run. It keeps no result from one run to the next. */
export interface Runnable<Result = unknown> {
  /** Computes the whole result, in the engine's own form. */
  run(): Result | Promise<Result>;
  /** Reads a result, outside the timing. */
  rows(result: Result): Iterable<Row> | Promise<Iterable<Row>>;
  /** Takes the place of `run` after the first time, where `run` would also time a transfer to the client. */
  runInPlace?(): unknown;
}

/** An engine with its tables loaded. */
export interface Engine {
  version?: string;
  /** Gives nothing if the engine has no way to express the workload. */
  prepare(workload: Workload): Runnable | undefined | Promise<Runnable | undefined>;
  /** The process that does the work, if it is not this one. */
  pid?: number;
}

export function givingObjects(run: () => object[]): Runnable<object[]> {
  return { run, rows: (objects) => objects.map(Object.values) };
}
