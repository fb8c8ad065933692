// Triggers, in pg_catalog and in information_schema. Foreign keys have none of their own.
import type { Catalog } from '../../catalog/catalog.js';
import type { Trigger } from '../../catalog/reactions.js';
import type { TableDefinition } from '../../catalog/table.js';
import { bool, char, int2, name, oid, varchar } from '../../types/index.js';
import { DATABASE, view, type Views } from './view.js';

const TYPE_BITS = { BEFORE: 2, AFTER: 0, 'INSTEAD OF': 64, INSERT: 4, DELETE: 8, UPDATE: 16, TRUNCATE: 32 };
const MODE_CODES = { origin: 'O', replica: 'R', always: 'A', never: 'D' };

function allTriggers(catalog: Catalog): { table: TableDefinition; trigger: Trigger }[] {
  return catalog.allRelations().flatMap((table) => (table.triggers ?? []).map((trigger) => ({ table, trigger })));
}

function typeBits({ timing, events, forEachRow }: Trigger): number {
  return [timing, ...events].reduce((bits, word) => bits | TYPE_BITS[word], Number(forEachRow));
}

export const pgTrigger: Views[string] = (catalog) =>
  view(() => allTriggers(catalog), {
    oid: [oid, ({ trigger }) => catalog.oids.of(trigger)],
    tgrelid: [oid, ({ table }) => catalog.numberOf(table)],
    tgname: [name, ({ trigger }) => trigger.name],
    tgfoid: [oid, ({ trigger }) => catalog.oids.of(trigger.fn)],
    tgtype: [int2, ({ trigger }) => typeBits(trigger)],
    tgenabled: [char, ({ trigger }) => MODE_CODES[trigger.fires]],
    tgisinternal: [bool, () => false],
  });

/** A row for each event, of those that the standard has. */
export const informationTriggers: Views[string] = (catalog) => {
  const rows = (): { table: TableDefinition; trigger: Trigger; event: string }[] =>
    allTriggers(catalog).flatMap((row) =>
      row.trigger.events.filter((event) => event !== 'TRUNCATE').map((event) => ({ ...row, event })),
    );
  return view(rows, {
    trigger_catalog: [name, () => DATABASE],
    trigger_schema: [name, ({ table }) => table.schema],
    trigger_name: [name, ({ trigger }) => trigger.name],
    event_manipulation: [varchar, ({ event }) => event],
    event_object_catalog: [name, () => DATABASE],
    event_object_schema: [name, ({ table }) => table.schema],
    event_object_table: [name, ({ table }) => table.name],
    action_orientation: [varchar, ({ trigger }) => (trigger.forEachRow ? 'ROW' : 'STATEMENT')],
    action_timing: [varchar, ({ trigger }) => trigger.timing],
  });
};
