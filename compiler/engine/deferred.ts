import type { Journal } from '../catalog/journal.js';
import type { TableDefinition } from '../catalog/table.js';
import type { Deferral } from '../syntax/ast/index.js';

export interface Check {
  /** The one whose rows were written. */
  table: TableDefinition;
  constraint: Deferral;
  check(): void;
}

/** What SET CONSTRAINTS has said, where true is DEFERRED. */
interface Modes {
  all?: boolean;
  named: ReadonlyMap<Deferral, boolean>;
}

const AS_DECLARED: Modes = { named: new Map() };

/** The checks that wait for the end of the transaction. A rollback undoes both their coming and their running. */
export class DeferredChecks {
  private readonly state = { pending: [] as Check[], modes: AS_DECLARED };
  private readonly begun = new Set<Check>();

  constructor(
    private readonly journal: Journal,
    private readonly inSession: (work: () => void) => void,
  ) {}

  /** Runs it now, unless its constraint is deferred. */
  schedule(item: Check): void {
    if (!this.isDeferred(item.constraint)) return item.check();
    this.state.pending.push(item);
    this.journal.record(() => this.state.pending.pop());
  }

  concerns(table: TableDefinition): boolean {
    return this.state.pending.some((item) => item.table === table);
  }

  /** SET CONSTRAINTS. Without `constraints` it is ALL. */
  setMode(constraints: Deferral[] | undefined, deferred: boolean): void {
    const { modes } = this.state;
    const changed = constraints?.map((constraint) => [constraint, deferred] as const);
    const next = changed
      ? { ...modes, named: new Map([...modes.named, ...changed]) }
      : { ...AS_DECLARED, all: deferred };
    this.journal.assign(this.state, 'modes', next);
    this.run(({ constraint }) => !this.isDeferred(constraint));
  }

  /** As the transaction ends. */
  finish(): void {
    if (this.state.pending.length > 0) this.inSession(() => this.run(() => true));
    this.state.modes = AS_DECLARED;
  }

  private isDeferred(constraint: Deferral): boolean {
    const { named, all } = this.state.modes;
    return constraint.deferrable === true && (named.get(constraint) ?? all ?? constraint.initiallyDeferred ?? false);
  }

  /** A check stays on the list while it runs, which keeps its table's rows in their slots. A trigger may add more. */
  private run(isDue: (item: Check) => boolean): void {
    const { state, journal, begun } = this;
    for (let due; (due = state.pending.filter((item) => isDue(item) && !begun.has(item))).length > 0;) {
      for (const item of due) begun.add(item);
      try {
        for (const item of due) item.check();
        const done = new Set(due);
        journal.assign(
          state,
          'pending',
          state.pending.filter((item) => !done.has(item)),
        );
      } finally {
        for (const item of due) begun.delete(item);
      }
    }
  }
}
