// Puts the rows that a write's plans computed into its table.
import type { Batch } from '../../../runtime/columns/column.js';
import type { Value } from '../../../runtime/values.js';
import type { Conflict, RowCommand, Write } from '../../ir/write.js';
import { conflictsTwice, mergesTwice } from '../storage/errors.js';
import type { TableWriter } from '../storage/table-writer.js';
import { NONE } from '../storage/unique-index.js';
import { type ChangedRows, ChangeReader, oneRow } from './changes.js';
import type { RowChange, RowHooks } from './hooks.js';
import { computedRows, type ReadyPlan } from './plan.js';

/** From this many, rows are inserted a column at a time. */
const MANY_ROWS = 64;

/** A row that was written, as RETURNING sees it. */
export interface WrittenRow extends RowChange {
  /** Which row of the write's first plan caused it. */
  cause: number;
}

export interface Helpers {
  /** The plan of ON CONFLICT DO UPDATE. */
  resolve?: ReadyPlan;
  complete?: ReadyPlan;
  hooks?: RowHooks;
}

/** One of the rows that a reader has. */
interface Proposal {
  reader: ChangeReader;
  row: number;
}

/** One run of one write. */
export class Application {
  count = 0;
  /** Kept only for RETURNING. */
  readonly written: WrittenRow[] = [];
  /** How many rows of the first plan came before those in hand. */
  private passed = 0;
  private readonly needsRows: boolean;

  constructor(
    private readonly write: Write,
    private readonly writer: TableWriter,
    private readonly helpers: Helpers,
  ) {
    this.needsRows = write.returning !== undefined || helpers.hooks !== undefined;
  }

  applyAll(batch: Batch): void {
    const { command, changes, conflict, returning, reviewed } = this.write;
    const { writer } = this;
    const isPlain = command === 'INSERT' && !conflict && !returning && !reviewed && batch.length >= MANY_ROWS;
    const reader = new ChangeReader(batch, changes.positions);
    if (!isPlain || !reader.allPass(writer)) return this.apply(batch);
    writer.insertAll(batch);
    this.count += batch.length;
    const { hooks } = this.helpers;
    if (hooks)
      for (let row = 0; row < batch.length; row++) hooks.written({ command: 'INSERT', after: reader.values(row) });
  }

  /** Takes the next rows of the first plan. */
  apply(rows: ChangedRows): void {
    const { table, command, actions, changes, conflict } = this.write;
    const reader = new ChangeReader(rows, changes.positions);
    if (conflict && !table.view) this.upsert(reader, conflict);
    else
      for (let row = 0; row < rows.length; row++)
        this.act(
          command === 'MERGE' ? actions[reader.action(row)].command : command,
          { reader, row },
          this.passed + row,
        );
    this.passed += rows.length;
  }

  private act(command: RowCommand, proposal: Proposal, cause: number): void {
    const { write, writer } = this;
    if (write.table.view) return this.delegate(command, proposal, cause);
    if (command === 'INSERT') {
      const accepted = this.reviewed(command, proposal);
      return accepted && this.insert(accepted, accepted.reader.checkedValues(accepted.row, writer), cause);
    }
    const slot = proposal.reader.slot(proposal.row);
    if (write.command === 'MERGE' && writer.hasWritten(slot)) throw mergesTwice(write.table.name);
    if (command === 'UPDATE') this.update(proposal, slot, cause);
    else this.delete(slot, cause);
  }

  /** What BEFORE or INSTEAD OF triggers make of a new row. Undefined if they drop it. */
  private reviewed(command: RowCommand, proposal: Proposal, before?: Value[]): Proposal | undefined {
    const { reviewed } = this.write;
    if (!reviewed) return proposal;
    const { hooks, complete } = this.helpers;
    const after = [...(before ?? [])];
    proposal.reader.values(proposal.row).forEach((value, i) => (after[proposal.reader.positions[i]] = value));
    const row = hooks!.review({ command, before, after });
    if (!row) return undefined;
    const rows = complete?.(computedRows(reviewed.completion!.input, 1, (_, position) => row[position]));
    return { reader: new ChangeReader(rows ?? oneRow([...row, null]), [...row.keys()]), row: 0 };
  }

  private insert({ reader, row }: Proposal, values: Value[], cause: number): void {
    this.writer.insert(values);
    reader.checkShown(row, this.writer);
    this.note('INSERT', cause, undefined, values);
  }

  private update(proposal: Proposal, slot: number, cause: number): void {
    const { write, writer } = this;
    if (!writer.mayChange(slot)) return;
    const before = this.rowAt(slot);
    const accepted = this.reviewed('UPDATE', proposal, before);
    // A trigger may have changed the row itself.
    if (!accepted || !writer.mayChange(slot)) return;
    const { reader, row } = accepted;
    const values = reader.checkedValues(row, writer);
    if (write.reviewed || write.command === 'MERGE') this.storeDifferences(slot, values);
    else writer.update(slot, reader.positions, values);
    reader.checkShown(row, writer);
    this.note('UPDATE', cause, before, this.rowAt(slot));
  }

  private storeDifferences(slot: number, row: Value[]): void {
    const { columns } = this.writer.slots;
    const positions = [...row.keys()].filter((position) => !Object.is(row[position], columns[position].get(slot)));
    this.writer.update(
      slot,
      positions,
      positions.map((position) => row[position]),
    );
  }

  private delete(slot: number, cause: number): void {
    const { write, writer } = this;
    if (!writer.mayChange(slot)) return;
    const before = this.rowAt(slot);
    if (write.reviewed && !(this.helpers.hooks!.review({ command: 'DELETE', before }) && writer.mayChange(slot)))
      return;
    writer.delete(slot);
    this.note('DELETE', cause, before, undefined);
  }

  /** INSTEAD OF triggers do all the writing. */
  private delegate(command: RowCommand, proposal: Proposal, cause: number): void {
    const { write, writer } = this;
    const { length } = write.table.columns;
    const before =
      command === 'INSERT' ? undefined : proposal.reader.shownRow(proposal.row, length, write.command === 'MERGE');
    if (command === 'DELETE') {
      if (this.helpers.hooks!.review({ command, before })) this.note(command, cause, before, undefined);
      return;
    }
    const accepted = this.reviewed(command, proposal, before);
    if (!accepted) return;
    accepted.reader.checkShown(accepted.row, writer);
    this.note(command, cause, before, accepted.reader.values(accepted.row));
  }

  private rowAt(slot: number): Value[] | undefined {
    return this.needsRows ? this.writer.slots.row(slot) : undefined;
  }

  private note(command: RowCommand, cause: number, before: Value[] | undefined, after: Value[] | undefined): void {
    this.count++;
    if (!this.needsRows) return;
    const change = { command, cause, before, after };
    this.helpers.hooks?.written(change);
    if (this.write.returning) this.written.push(change);
  }

  /** Updates wait, so that one run of their plan serves many, unless a later row or a trigger could tell. */
  private upsert(reader: ChangeReader, { arbiters, update }: Conflict): void {
    const { writer } = this;
    const waiting = new Map<number, { cause: number; proposed: Value[] }>();
    const canWait = update && !writer.table.triggers?.length && !writer.changesAKey(update.changes.positions);
    const flush = (): void => {
      if (!update || waiting.size === 0) return;
      const { columns } = writer.slots;
      const pairs = [...waiting];
      const batch = this.helpers.resolve!(
        computedRows(update.input, pairs.length, (row, position) => {
          const [slot, { proposed }] = pairs[row];
          if (position < columns.length) return columns[position].get(slot);
          return position < 2 * columns.length ? proposed[position - columns.length] : slot;
        }),
      );
      const updates = new ChangeReader(batch, update.changes.positions);
      for (let row = 0; row < batch.length; row++) {
        const slot = updates.slot(row);
        this.update({ reader: updates, row }, slot, waiting.get(slot)!.cause);
      }
      waiting.clear();
    };

    for (let row = 0; row < reader.rows.length; row++) {
      const cause = this.passed + row;
      const accepted = this.reviewed('INSERT', { reader, row });
      if (!accepted) continue;
      const proposed = accepted.reader.checkedValues(accepted.row, writer);
      const slot = writer.conflictOf(proposed, arbiters);
      if (slot === NONE) {
        this.insert(accepted, proposed, cause);
      } else if (update) {
        if (waiting.has(slot)) flush();
        if (writer.hasWritten(slot)) throw conflictsTwice(writer.table.name);
        waiting.set(slot, { cause, proposed });
        if (!canWait) flush();
      }
    }
    flush();
  }
}
