import type { TableDefinition } from '../../catalog/table.js';
import type * as ast from '../../syntax/ast/index.js';
import type { StatementContext } from '../context.js';
import type { StatementHooks, WriteHooks } from '../writes/hooks.js';
import { Aftermath, fireAll } from './aftermath.js';
import { Watchers } from './watchers.js';

/** Triggers, foreign keys and deferred checks, as the hooks of a write. */
export class Reactions implements WriteHooks {
  private version = -1;
  private readonly known = new Map<TableDefinition, Watchers>();

  constructor(private readonly context: StatementContext) {}

  watches(table: TableDefinition): boolean {
    return !this.watchersOf(table).isEmpty;
  }

  forStatement(): StatementHooks {
    return new Aftermath(this.context, (table) => this.watchersOf(table));
  }

  schedule(table: TableDefinition, constraint: ast.Deferral, check: () => void): void {
    this.context.transactions.deferred.schedule({ table, constraint, check });
  }

  truncating(tables: TableDefinition[], empty: () => void): void {
    const fire = (timing: ast.CreateTrigger['timing']): void => {
      for (const table of tables) {
        const triggers = this.watchersOf(table).triggersFor('TRUNCATE');
        fireAll(
          triggers.filter(({ trigger }) => trigger.timing === timing),
          { command: 'TRUNCATE' },
        );
      }
    };
    fire('BEFORE');
    empty();
    fire('AFTER');
  }

  private watchersOf(table: TableDefinition): Watchers {
    const { known, context } = this;
    if (this.version !== context.catalog.version) known.clear();
    this.version = context.catalog.version;
    if (!known.has(table)) known.set(table, new Watchers(context, table));
    return known.get(table)!;
  }
}
