// What the writes of one statement set off, in PostgreSQL's order.
import type { Value } from '../../../runtime/values.js';
import type { TableDefinition } from '../../catalog/table.js';
import type { Action, RowCommand } from '../../ir/write.js';
import type { StatementContext } from '../context.js';
import type { RowChange, RowHooks, StatementHooks } from '../writes/hooks.js';
import type { Link } from './links.js';
import type { CompiledTrigger, Firing, Transitions } from './triggers.js';
import { changesRows, type Watchers } from './watchers.js';

const COMMANDS: RowCommand[] = ['INSERT', 'UPDATE', 'DELETE'];

/** Writes of one kind to one table share their statement triggers, until a trigger has seen their transition tables. */
interface Round {
  table: TableDefinition;
  command: RowCommand;
  transitions: Transitions;
  isClosed: boolean;
  /** How many writes have ended. The AFTER STATEMENT triggers fire for the last. */
  ended: number;
}

interface Armed {
  round: Round;
  reviewers: CompiledTrigger[];
  afterRow: CompiledTrigger[];
  afterStatement: CompiledTrigger[];
  keepsRows: boolean;
}

export function fireAll(triggers: CompiledTrigger[], firing: Firing): void {
  for (const compiled of triggers) if (compiled.applies(firing)) compiled.fire(firing);
}

export class Aftermath implements StatementHooks {
  private readonly queue: (() => void)[] = [];
  private readonly rounds: Round[] = [];

  constructor(
    private readonly context: StatementContext,
    private readonly watchersOf: (table: TableDefinition) => Watchers,
  ) {}

  begin(table: TableDefinition, actions: Action[]): RowHooks {
    const watchers = this.watchersOf(table);
    const { followsForeignKeys } = watchers;
    const armed = new Map<RowCommand, Armed>();
    for (const command of COMMANDS) {
      const own = actions.filter((action) => action.command === command);
      if (own.length > 0)
        armed.set(
          command,
          this.arm(
            table,
            command,
            watchers.triggersFor(
              command,
              own.flatMap(({ assigned = [] }) => assigned),
            ),
          ),
        );
    }
    return {
      review: (change) => review(armed.get(change.command)!.reviewers, change),
      written: (change) => {
        if (followsForeignKeys) {
          for (const link of watchers.incoming) this.parentChanged(link, change);
          for (const link of watchers.outgoing) this.childChanged(link, change);
        }
        this.rowWritten(armed.get(change.command)!, change);
      },
      end: () => [...armed.values()].reverse().forEach((one) => this.writeEnded(one)),
    };
  }

  /** What runs may add to the queue. */
  finish(): void {
    while (this.queue.length > 0) for (const run of this.queue.splice(0)) run();
  }

  /** Also fires the BEFORE STATEMENT triggers. */
  private arm(table: TableDefinition, command: RowCommand, triggers: CompiledTrigger[]): Armed {
    const those = (isAfter: boolean, forEachRow: boolean): CompiledTrigger[] =>
      triggers.filter(({ trigger }) => (trigger.timing === 'AFTER') === isAfter && trigger.forEachRow === forEachRow);
    let round = this.rounds.findLast((other) => other.table === table && other.command === command);
    if (!round || round.isClosed) {
      this.rounds.push((round = { table, command, transitions: { old: [], new: [] }, isClosed: false, ended: 0 }));
      fireAll(those(false, false), { command });
    }
    const keepsRows = triggers.some(({ trigger }) => trigger.transitions.length > 0);
    return {
      round,
      reviewers: those(false, true),
      afterRow: those(true, true),
      afterStatement: those(true, false),
      keepsRows,
    };
  }

  private rowWritten({ round, afterRow, keepsRows }: Armed, change: RowChange): void {
    if (keepsRows && change.before) round.transitions.old.push(change.before);
    if (keepsRows && change.after) round.transitions.new.push(change.after);
    for (const compiled of afterRow)
      if (compiled.applies(change)) this.queue.push(() => this.fireAfter(compiled, change, round));
  }

  private writeEnded({ round, afterStatement }: Armed): void {
    const turn = ++round.ended;
    const firing = { command: round.command };
    for (const compiled of afterStatement)
      if (compiled.applies(firing))
        this.queue.push(() => turn === round.ended && this.fireAfter(compiled, firing, round));
  }

  private fireAfter({ trigger }: CompiledTrigger, firing: Firing, round: Round): void {
    round.isClosed ||= trigger.transitions.length > 0;
    const { table, transitions } = round;
    // The catalog may have changed by now.
    this.context.hooks.schedule(table, trigger, () =>
      this.watchersOf(table).compiled(trigger)?.fire(firing, transitions),
    );
  }

  /** A parent that is there now and goes later will look for its children itself. */
  private childChanged(link: Link, { before, after }: RowChange): void {
    if (!after || (before && !link.child.differs(before, after))) return;
    const values = link.child.valuesIn(after);
    if (!link.isSatisfied(values)) this.queueCheck(link, link.table, (current) => current.checkChild(values));
  }

  private parentChanged(link: Link, { before, after }: RowChange): void {
    if (!before || (after && !link.parent.differs(before, after))) return;
    const key = link.parent.valuesIn(before);
    if (key.includes(null)) return;
    const action = after ? link.key.declared.onUpdate : link.key.declared.onDelete;
    if (changesRows(action)) this.queue.push(() => link.act(key, after && link.parent.valuesIn(after), this));
    if (!this.context.catalog.strict) return;
    if (action.kind === 'no action')
      this.queueCheck(link, link.key.target!.table, (current) => current.checkParentGone(key, false));
    // The default may be the very key that has gone.
    if (action.kind === 'restrict' || action.kind === 'set default')
      this.queue.push(() => link.checkParentGone(key, action.kind === 'restrict'));
  }

  private queueCheck({ table: child, key }: Link, written: TableDefinition, check: (link: Link) => void): void {
    // The catalog may have changed by the time it runs.
    const run = (): void => {
      const link = this.watchersOf(child).outgoing.find((other) => other.key === key);
      if (link) check(link);
    };
    this.queue.push(() => this.context.hooks.schedule(written, key, run));
  }
}

/** Each trigger gets the row that the one before it returned. */
function review(triggers: CompiledTrigger[], { command, before, after: proposed }: RowChange): Value[] | null {
  let after = proposed;
  for (const compiled of triggers) {
    const firing = { command, before, after };
    if (!compiled.applies(firing)) continue;
    const returned = compiled.fire(firing);
    if (!returned) return null;
    after &&= returned;
  }
  return after ?? before!;
}
