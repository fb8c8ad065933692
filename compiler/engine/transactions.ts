import type { Batch } from '../../runtime/columns/column.js';
import { type Session, withSession } from '../../runtime/session.js';
import { TEMPORARY_SCHEMA } from '../catalog/catalog.js';
import type { Journal } from '../catalog/journal.js';
import type { TableDefinition } from '../catalog/table.js';
import type * as ast from '../syntax/ast/index.js';
import { DeferredChecks } from './deferred.js';
import * as errors from './errors.js';
import type { Settings } from './settings.js';

/** What lies between BEGIN and its COMMIT or ROLLBACK. */
interface Block {
  startedAt: number;
  savepoints: { name: string; mark: number }[];
  /** A statement has failed, so only a rollback is accepted. */
  aborted: boolean;
  readOnly: boolean;
}

/** Decides when the journal's changes are undone, and when they become permanent. */
export class Transactions {
  private block?: Block;
  /** How many statements are running: more than one when a host's function calls back into the database. */
  private depth = 0;
  /** How many of the running calls are such that no procedure inside them may end the transaction. */
  private sealed = 0;
  readonly deferred: DeferredChecks;

  constructor(
    private readonly journal: Journal,
    private readonly settings: Settings,
    session: () => Session,
  ) {
    this.deferred = new DeferredChecks(journal, (work) => withSession(session(), work));
  }

  /** When the open block began. */
  get startedAt(): number | undefined {
    return this.block?.startedAt;
  }

  /** Refuses a statement that an aborted block does not accept. */
  admit(statement?: ast.Statement): void {
    if (!this.block?.aborted) return;
    const action = statement?.kind === 'Transaction' ? statement.action : undefined;
    if (action !== 'commit' && action !== 'rollback' && action !== 'rollback to') throw errors.transactionAborted();
  }

  /** Refuses a change in a READ ONLY block, which may still write to a temporary table. */
  checkWritable(table?: TableDefinition): void {
    const readOnly = this.settings.isOn('transaction_read_only') ?? this.block?.readOnly;
    if (readOnly && table?.schema !== TEMPORARY_SCHEMA) throw errors.readOnlyTransaction();
  }

  /** Keeps all the changes that `work` makes, or if it fails, none. */
  atomically<T>(work: () => T): T {
    const { journal } = this;
    const { mark } = journal;
    this.depth++;
    try {
      const result = work();
      if (this.depth === 1 && !this.block) this.commit();
      return result;
    } catch (error) {
      // A COMMIT that fails has ended its block, and undoes all of it.
      journal.rollBackTo(this.depth === 1 && !this.block ? 0 : mark);
      if (this.depth === 1 && this.block) this.block.aborted = true;
      throw error;
    } finally {
      this.depth--;
    }
  }

  private commit(): void {
    this.deferred.finish();
    this.settings.endLocal();
    this.journal.forget();
  }

  /** COMMIT or ROLLBACK in a procedure, after which another transaction begins. */
  restart(action: 'commit' | 'rollback'): void {
    if (this.depth > 1 || this.block || this.sealed > 0) throw errors.transactionInFunction(undefined);
    if (action === 'commit') this.commit();
    else this.journal.rollBackTo(0);
  }

  /** Runs `work`, in which `restart` is refused. */
  sealing<T>(work: () => T): T {
    this.sealed++;
    try {
      return work();
    } finally {
      this.sealed--;
    }
  }

  /**
   * A query runs as it is read, with other statements in between, which a rollback could not leave out.
   * So once a function in it has changed something, it runs to its end before any more of it is seen.
   */
  *atomicBatches(batches: Generator<Batch, void>): Generator<Batch, void> {
    const step = (): Batch[] => {
      const { mark } = this.journal;
      const { value } = batches.next();
      if (!value) return [];
      return this.journal.mark === mark ? [value] : [value, ...batches];
    };
    try {
      for (let ready = this.atomically(step); ready.length > 0; ready = this.atomically(step)) yield* ready;
    } finally {
      batches.return();
    }
  }

  /** Runs BEGIN or one of its kin, inside `atomically`. */
  control({ action, savepoint: name = '', readOnly = false, at }: ast.Transaction): void {
    if (this.depth > 1) throw errors.transactionInFunction(at);
    const { block, journal } = this;
    if (action === 'begin') {
      this.block ??= { startedAt: Date.now(), savepoints: [], aborted: false, readOnly };
    } else if (action === 'commit' || action === 'rollback') {
      if (action === 'rollback' || block?.aborted) journal.rollBackTo(0);
      this.block = undefined;
    } else if (!block) {
      throw errors.savepointOutsideTransaction(at);
    } else if (action === 'savepoint') {
      block.savepoints.push({ name, mark: journal.mark });
    } else {
      const position = block.savepoints.findLastIndex((savepoint) => savepoint.name === name);
      if (position < 0) throw errors.undefinedSavepoint(name, at);
      if (action === 'rollback to') journal.rollBackTo(block.savepoints[position].mark);
      block.savepoints.length = action === 'release' ? position : position + 1;
      block.aborted = false;
    }
  }

  /** The statement's command tag, were it to run now. */
  commandOf({ action }: ast.Transaction): string {
    return action === 'rollback to' || (action === 'commit' && this.block?.aborted) ? 'ROLLBACK' : action.toUpperCase();
  }
}
