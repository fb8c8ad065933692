// One INSERT, UPDATE, DELETE or MERGE: its plans, and the order in which they run.
import type { Batch } from '../../../runtime/columns/column.js';
import type { Value } from '../../../runtime/values.js';
import type { Parameter } from '../../ir/expression.js';
import type { Relation } from '../../ir/plan.js';
import type { Returning, Write } from '../../ir/write.js';
import type { DataContext } from '../context.js';
import { slotFinder, type SlotFinder } from '../query.js';
import type { TableWriter } from '../storage/table-writer.js';
import { Application, type WrittenRow } from './apply.js';
import { oneRow } from './changes.js';
import { interleaved, seesOwnRows } from './interleaved.js';
import { computedRows, type Run, type TransientRows, WritePlan } from './plan.js';

export interface StepOutcome {
  count?: number;
  result?: Batch;
}

export class CompiledWrite {
  readonly changes: WritePlan;
  private readonly findSlots?: SlotFinder;
  private readonly resolution?: WritePlan;
  private readonly completion?: WritePlan;
  private readonly returning?: WritePlan;
  readonly isWatched: boolean;
  private readonly isInterleaved: boolean;
  /** The runs under way, innermost last. */
  private readonly running: Application[] = [];

  constructor(
    private readonly context: DataContext,
    readonly write: Write,
    parameters: Parameter[],
  ) {
    const { changes, target, conflict, returning } = write;
    const update = conflict?.update;
    const completion = write.reviewed?.completion;
    const planOf = (relation: Relation): WritePlan =>
      new WritePlan(context, relation, parameters, (target ?? changes.listed)?.input);
    const whole = planOf(changes);
    this.isWatched = context.hooks.watches(write.table);
    this.isInterleaved = seesOwnRows(write, whole.query);
    this.changes = this.isInterleaved
      ? planOf(interleaved(changes, (row) => this.running.at(-1)!.apply(oneRow(row))))
      : whole;
    this.completion = completion && new WritePlan(context, completion.changes, parameters, completion.input);
    this.findSlots = target?.only && slotFinder(context, write.table, target.only, parameters);
    this.resolution = update && new WritePlan(context, update.changes, parameters, update.input);
    this.returning = returning && new WritePlan(context, returning.result, parameters, returning.input);
  }

  /** Takes its snapshot of the tables now, and returns the function that does the writing. */
  ready(run: Run, writer: TableWriter): () => StepOutcome {
    const { write } = this;
    const {
      target,
      changes: { listed },
    } = write;
    const input = target
      ? this.changes.capture(this.candidates(run, writer))
      : listed && computedRows(listed.input, listed.length, (row, position) => listed.data[position][row]);
    const plans = [this.changes, this.resolution, this.completion, this.returning];
    const [findChanges, resolve, complete, returned] = plans.map((plan) => plan?.ready(run));
    return () => {
      const hooks = this.isWatched ? run.hooks!.begin(write.table, write.actions) : undefined;
      const application = new Application(write, writer, { resolve, complete, hooks });
      const batch = this.applying(application, () => findChanges!(input));
      writer.checkDeferredKeys((key, check) => this.context.hooks.schedule(write.table, key, check));
      hooks?.end();
      const { count, written } = application;
      if (write.conflict) written.sort((a, b) => a.cause - b.cause);
      return { count, result: returned?.(this.writtenRows(write.returning!, written, batch)) };
    };
  }

  private applying(application: Application, findChanges: () => Batch): Batch {
    this.running.push(application);
    try {
      const batch = findChanges();
      if (!this.isInterleaved) application.applyAll(batch);
      return batch;
    } finally {
      this.running.pop();
    }
  }

  /** The rows that UPDATE or DELETE must look at: all, or those that a key leads to. */
  private candidates(run: Run, { slots }: TableWriter): TransientRows {
    const only = run.slots ?? this.findSlots?.(run.parameters);
    if (!only) return { length: slots.liveCount, column: (position) => slots.scanned(position) };
    return { length: only.length, column: (position) => slots.picked(position, only) };
  }

  private writtenRows({ input }: Returning, written: WrittenRow[], causes: Batch): TransientRows {
    const width = this.write.table.columns.length;
    // Both the input and the plan of the changes end with the columns that come from FROM.
    const shift = causes.columns.length - input.columns.length;
    return computedRows(input, written.length, (row, position): Value => {
      const { cause, before, after } = written[row];
      if (position < width) return before?.[position] ?? null;
      if (position < 2 * width) return after?.[position - width] ?? null;
      if (position < 2 * width + 2) return (position === 2 * width ? before : after) !== undefined;
      return causes.columns[position + shift].get(cause);
    });
  }
}
