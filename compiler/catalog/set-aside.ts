// What a schema file holds that setof cannot represent. It is an error only for a statement that needs it.
import * as errors from './errors.js';
import type { TableDefinition } from './table.js';

export type Access = 'read' | 'insert' | 'update' | 'delete';
export type NameKind = 'relation' | 'type' | 'function';

export interface Omission {
  /** As in `trigger "audit"`. */
  what: string;
  reason: string;
}

export class SetAside {
  /** A file's own rows go in regardless. */
  loading = false;
  private readonly names = new Map<string, Omission>();
  private readonly bars = new WeakMap<TableDefinition, (Omission & { accesses: Access[] })[]>();

  name(kind: NameKind, schema: string, name: string, omission: Omission): void {
    this.names.set(JSON.stringify([kind, schema, name]), omission);
  }

  /** For something that would have had a say in these uses of a table, as a trigger or a constraint does. */
  bar(table: TableDefinition, accesses: Access[], omission: Omission): void {
    this.bars.set(table, [...(this.bars.get(table) ?? []), { ...omission, accesses }]);
  }

  /** For an object that has been dropped or renamed. Gives what was known of it, if it had been set aside. */
  forget(kind: NameKind, schemas: string[], name: string): { schema: string; omission: Omission } | undefined {
    for (const schema of schemas) {
      const key = JSON.stringify([kind, schema, name]);
      const omission = this.names.get(key);
      if (omission && this.names.delete(key)) return { schema, omission };
    }
    return undefined;
  }

  isBarred(table: TableDefinition): boolean {
    return (this.bars.get(table) ?? []).length > 0;
  }

  /** Undoes `bar`, and says whether there was anything to undo. */
  lift(table: TableDefinition, what: string): boolean {
    const bars = this.bars.get(table) ?? [];
    const kept = bars.filter((bar) => bar.what !== what);
    this.bars.set(table, kept);
    return kept.length < bars.length;
  }

  checkName(kind: NameKind, schemas: string[], name: string, at: number | undefined): void {
    for (const schema of schemas) {
      const omission = this.names.get(JSON.stringify([kind, schema, name]));
      if (omission) throw errors.wasSetAside(omission.what, omission.reason, at);
    }
  }

  checkAccess(table: TableDefinition, access: Access, at?: number): void {
    const bar = this.bars.get(table)?.find(({ accesses }) => accesses.includes(access));
    if (bar && (access === 'read' || !this.loading)) throw errors.wasSetAside(bar.what, bar.reason, at);
  }
}
