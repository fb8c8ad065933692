import type { TableDefinition } from '../../catalog/table.js';
import type { Trigger } from '../../catalog/reactions.js';
import type * as ast from '../../syntax/ast/index.js';
import type { StatementContext } from '../context.js';
import { Link, referrersOf } from './links.js';
import { CompiledTrigger } from './triggers.js';

export function changesRows({ kind }: ast.ReferentialAction): boolean {
  return kind !== 'no action' && kind !== 'restrict';
}

/** All that reacts to writes to one table. It is good until the catalog changes. */
export class Watchers {
  private readonly triggers: CompiledTrigger[];
  /** Its own foreign keys, where they are checked. */
  readonly outgoing: Link[];
  /** Those that refer to it, where they are checked or have actions. */
  readonly incoming: Link[];

  constructor(
    private readonly context: StatementContext,
    private readonly table: TableDefinition,
  ) {
    const { catalog } = context;
    this.triggers = (table.triggers ?? []).map((trigger) => new CompiledTrigger(context, table, trigger));
    this.outgoing = table.foreignKeys
      .filter(({ enforced, target }) => catalog.strict && enforced && target)
      .map((key) => new Link(context, table, key));
    this.incoming = referrersOf(catalog, table)
      .filter(
        ({ key: { enforced, declared } }) =>
          enforced && (catalog.strict || [declared.onDelete, declared.onUpdate].some(changesRows)),
      )
      .map((owned) => new Link(context, owned.table, owned.key));
  }

  get isEmpty(): boolean {
    return this.triggers.length + this.outgoing.length + this.incoming.length === 0;
  }

  get followsForeignKeys(): boolean {
    return !this.table.ignoresForeignKeys && this.role === 'origin';
  }

  /** The triggers that are switched on for a command. `assigned` holds the positions that an UPDATE sets. */
  triggersFor(command: ast.TriggerEvent, assigned: number[] = []): CompiledTrigger[] {
    const { role, table } = this;
    const isConcerned = ({ columns }: Trigger): boolean =>
      command !== 'UPDATE' ||
      columns.length === 0 ||
      assigned.some((position) => columns.includes(table.columns[position]));
    return this.triggers.filter(
      ({ trigger }) =>
        (trigger.fires === 'always' || trigger.fires === role) &&
        trigger.events.includes(command) &&
        isConcerned(trigger),
    );
  }

  compiled(wanted: Trigger): CompiledTrigger | undefined {
    return this.triggers.find(({ trigger }) => trigger === wanted);
  }

  private get role(): ast.TriggerMode {
    return this.context.settings.get('session_replication_role')?.toLowerCase() === 'replica' ? 'replica' : 'origin';
  }
}
