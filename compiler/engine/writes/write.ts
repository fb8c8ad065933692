// One INSERT, UPDATE or DELETE: its plans, and the order in which they run.
import type { Batch } from '../../../runtime/columns/column.js';
import type { Value } from '../../../runtime/values.js';
import type { Parameter } from '../../ir/expression.js';
import type { Returning, Write } from '../../ir/write.js';
import type { DataContext } from '../context.js';
import { slotFinder, type SlotFinder } from '../query.js';
import type { TableWriter } from '../storage/table-writer.js';
import { Application, type WrittenRow } from './apply.js';
import { computedRows, type Run, type TransientRows, WritePlan } from './plan.js';

export interface StepOutcome {
  count?: number;
  result?: Batch;
}

export class CompiledWrite {
  readonly changes: WritePlan;
  private readonly findSlots?: SlotFinder;
  private readonly resolution?: WritePlan;
  private readonly returning?: WritePlan;

  constructor(
    context: DataContext,
    readonly write: Write,
    parameters: Parameter[],
  ) {
    const { changes, target, conflict, returning } = write;
    const update = conflict?.update;
    this.changes = new WritePlan(context, changes, parameters, (target ?? changes.listed)?.input);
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
    const [findChanges, resolve, returned] = [this.changes, this.resolution, this.returning].map((plan) =>
      plan?.ready(run),
    );
    return () => {
      const batch = findChanges!(input);
      const application = new Application(write, writer);
      application.apply(batch, resolve);
      writer.checkDeferredKeys();
      const { count, written } = application;
      return { count, result: returned?.(this.writtenRows(write.returning!, written, batch)) };
    };
  }

  /** The rows that UPDATE or DELETE must look at: all, or those that a key leads to. */
  private candidates({ parameters }: Run, { slots }: TableWriter): TransientRows {
    const only = this.findSlots?.(parameters);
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
