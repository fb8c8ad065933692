// Puts the rows that a write's plans computed into its table.
import type { Batch, Column } from '../../../runtime/columns/column.js';
import { checkDeadline } from '../../../runtime/operators/loops.js';
import type { Value } from '../../../runtime/values.js';
import { type Conflict, OUTSIDE_VIEW, type Write } from '../../ir/write.js';
import { conflictsTwice, outsideView } from '../storage/errors.js';
import type { TableWriter } from '../storage/table-writer.js';
import { NONE } from '../storage/unique-index.js';
import { computedRows, type ReadyPlan } from './plan.js';

/** From this many, rows are inserted a column at a time. */
const MANY_ROWS = 64;

/** A row that was written, as RETURNING sees it. */
export interface WrittenRow {
  /** Which row of the write's first plan caused it. */
  cause: number;
  before?: Value[];
  after?: Value[];
}

/** Reads a batch that is laid out as `Changes` describes. */
class ChangeReader {
  constructor(
    private readonly batch: Batch,
    readonly positions: number[],
  ) {}

  /** The new values, once they have passed NOT NULL and the checks. */
  checkedValues(row: number, writer: TableWriter): Value[] {
    const { batch, positions } = this;
    checkDeadline();
    const values = positions.map((_, i) => batch.columns[i].get(row));
    const broken = batch.columns[positions.length].get(row);
    writer.check(positions, values, broken === OUTSIDE_VIEW ? null : broken);
    return values;
  }

  /** Whether every row is known to pass NOT NULL, the checks and CHECK OPTION. */
  allPass({ table }: TableWriter): boolean {
    const { batch, positions } = this;
    const hasNull = ({ nulls }: Column): boolean => nulls?.subarray(0, batch.length).includes(1) ?? false;
    if (positions.some((position, i) => table.columns[position].notNull && hasNull(batch.columns[i]))) return false;
    const broken = batch.columns[positions.length];
    for (let row = 0; row < batch.length; row++) if (broken.get(row) !== null) return false;
    return true;
  }

  /** Unlike a constraint, CHECK OPTION is only about rows that were in fact written. */
  checkShown(row: number, { table }: TableWriter): void {
    if (this.batch.columns[this.positions.length].get(row) === OUTSIDE_VIEW) throw outsideView(table.name);
  }

  slot(row: number): number {
    return this.batch.columns[this.positions.length + 1].get(row) as number;
  }
}

/** One run of one write. */
export class Application {
  count = 0;
  /** Kept only for RETURNING. */
  readonly written: WrittenRow[] = [];

  constructor(
    private readonly write: Write,
    private readonly writer: TableWriter,
  ) {}

  /** `resolve` is the plan of ON CONFLICT DO UPDATE. */
  apply(batch: Batch, resolve: ReadyPlan | undefined): void {
    const { command, changes, conflict } = this.write;
    const { writer } = this;
    const reader = new ChangeReader(batch, changes.positions);
    if (conflict) return this.upsert(reader, batch.length, conflict, resolve);
    if (command === 'INSERT' && !this.write.returning && batch.length >= MANY_ROWS && reader.allPass(writer)) {
      writer.insertAll(batch);
      this.count += batch.length;
      return;
    }
    for (let row = 0; row < batch.length; row++) {
      if (command === 'INSERT') this.insert(reader, row, reader.checkedValues(row, writer));
      else if (command === 'UPDATE') this.update(reader, row, row);
      else this.delete(reader.slot(row), row);
    }
  }

  private insert(reader: ChangeReader, row: number, values: Value[]): void {
    this.writer.insert(values);
    reader.checkShown(row, this.writer);
    this.note(row, undefined, values);
  }

  private update(reader: ChangeReader, row: number, cause: number): void {
    const { writer } = this;
    const slot = reader.slot(row);
    if (!writer.mayChange(slot)) return;
    const before = this.returnedRow(slot);
    writer.update(slot, reader.positions, reader.checkedValues(row, writer));
    reader.checkShown(row, writer);
    this.note(cause, before, this.returnedRow(slot));
  }

  private delete(slot: number, cause: number): void {
    if (!this.writer.mayChange(slot)) return;
    this.writer.delete(slot);
    this.note(cause, this.returnedRow(slot), undefined);
  }

  private returnedRow(slot: number): Value[] | undefined {
    return this.write.returning && this.writer.slots.row(slot);
  }

  private note(cause: number, before: Value[] | undefined, after: Value[] | undefined): void {
    this.count++;
    if (this.write.returning) this.written.push({ cause, before, after });
  }

  /** Updates wait, so that one run of their plan serves many, unless they could alter what a later row conflicts with. */
  private upsert(reader: ChangeReader, length: number, { arbiters, update }: Conflict, resolve?: ReadyPlan): void {
    const { writer } = this;
    const waiting = new Map<number, { cause: number; proposed: Value[] }>();
    const canWait = update && !writer.changesAKey(update.changes.positions);
    const flush = (): void => {
      if (!update || waiting.size === 0) return;
      const { columns } = writer.slots;
      const pairs = [...waiting];
      const batch = resolve!(
        computedRows(update.input, pairs.length, (row, position) => {
          const [slot, { proposed }] = pairs[row];
          if (position < columns.length) return columns[position].get(slot);
          return position < 2 * columns.length ? proposed[position - columns.length] : slot;
        }),
      );
      const updates = new ChangeReader(batch, update.changes.positions);
      for (let row = 0; row < batch.length; row++) this.update(updates, row, waiting.get(updates.slot(row))!.cause);
      waiting.clear();
    };

    for (let cause = 0; cause < length; cause++) {
      const proposed = reader.checkedValues(cause, writer);
      const slot = writer.conflictOf(proposed, arbiters);
      if (slot === NONE) {
        this.insert(reader, cause, proposed);
      } else if (update) {
        if (waiting.has(slot)) flush();
        if (writer.hasWritten(slot)) throw conflictsTwice(writer.table.name);
        waiting.set(slot, { cause, proposed });
        if (!canWait) flush();
      }
    }
    flush();
    this.written.sort((a, b) => a.cause - b.cause);
  }
}
