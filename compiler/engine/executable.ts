import { TextBuilder } from '../../runtime/columns/builders.js';
import type { Batch } from '../../runtime/columns/column.js';
import type { Value } from '../../runtime/values.js';
import { Profile } from '../emit/emitter/profile.js';
import type { Statistics } from '../ir/statistics.js';
import type { Field } from '../types/index.js';
import type { Parameter } from '../ir/expression.js';
import type { Optimized } from '../optimize/index.js';

/** A statement, ready to run for as long as the catalog stays as it is. */
export interface Executable {
  command: string;
  parameters: Parameter[];
  /** Of its result. */
  fields: Field[];
  /** For a statement that runs generated code. */
  compiled?: Compiled;
  /** For one that shares its code with statements of the same shape: the same with code of its own. */
  alone?(): Executable;
  /** For one that depends on more than the catalog: whether it has to be prepared again. */
  isStale?(): boolean;
  /** A write takes effect at once. A query takes its snapshot of the tables now, and runs as its batches are read. */
  start(parameters: Value[], batchRows: number): Outcome;
}

export interface Compiled {
  readonly plan: Optimized;
  readonly source: string;
  /** What the plan was made for. */
  readonly statistics: Statistics;
  /** Has the runs that `work` makes fill in a profile. */
  measuring(profile: Profile, work: () => void): void;
}

export interface Outcome {
  /** The number of rows written. */
  count?: number;
  /** At least one, for a statement with a result. */
  batches?: Generator<Batch, void>;
}

/** A statement without parameters or a result. `run` returns the number of rows that it wrote. */
export function command(name: string, run: () => number | void): Executable {
  return { command: name, parameters: [], fields: [], start: () => ({ count: run() ?? undefined }) };
}

export function* oneBatch(batch: Batch): Generator<Batch, void> {
  yield batch;
}

/** A result of one column of text. */
export function* batchOfLines(lines: string[]): Generator<Batch, void> {
  const builder = new TextBuilder();
  for (const line of lines) builder.push(line);
  yield { length: builder.length, columns: [builder.view()] };
}

/** Runs a statement to its end, for its effects. */
export function drain({ batches }: Outcome): void {
  while (batches && !batches.next().done);
}
