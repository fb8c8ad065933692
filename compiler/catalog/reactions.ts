// What a write to a table sets off: triggers, and the checks and actions of foreign keys.
import type { Column } from '../ir/column.js';
import type { Expr } from '../ir/expression.js';
import type * as ast from '../syntax/ast/index.js';
import type { CatalogFunction } from './routine.js';
import type { TableColumn, TableDefinition, TableKey } from './table.js';

export interface Trigger
  extends
    ast.Deferral,
    Pick<ast.CreateTrigger, 'name' | 'timing' | 'events' | 'forEachRow' | 'transitions' | 'isConstraint' | 'args'> {
  /** Of UPDATE OF. */
  columns: TableColumn[];
  /** `rows` stand for OLD and NEW. */
  when?: { rows: Column[]; condition: Expr };
  fn: CatalogFunction;
  fires: ast.TriggerMode;
}

export interface ForeignKey extends ast.Deferral {
  name: string;
  columns: TableColumn[];
  /** Its names are those of the time when it was written. */
  declared: ast.References;
  /** Those that ON DELETE SET changes. */
  cleared: TableColumn[];
  enforced: boolean;
  /** `columns` pair with the foreign key's own. Only a database that is not strict has keys that refer to nothing. */
  target?: { table: TableDefinition; key: TableKey; columns: TableColumn[] };
}

export interface OwnedForeignKey {
  table: TableDefinition;
  key: ForeignKey;
}

/** Whether a row has to pass through a trigger before it is checked and stored. */
export function reviewsRows({ triggers = [] }: TableDefinition, events: ast.TriggerEvent[]): boolean {
  return triggers.some(
    (trigger) =>
      trigger.forEachRow && trigger.timing !== 'AFTER' && events.some((event) => trigger.events.includes(event)),
  );
}
