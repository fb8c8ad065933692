/**
 * Function bodies and catalog views hold their engine, so a catalog cannot be copied object by object. Its definitions
 * are run again instead, on empty tables, and then the tables take over the original's columns.
 */
import { withSession } from '../../runtime/session.js';
import type { TableDefinition } from '../catalog/table.js';
import { Engine } from './engine.js';

function repeatDefinitions(original: Engine, copy: Engine): void {
  for (const { repeat, settings, time, relationsNumbered } of original.history.steps)
    copy.transactions.atomically(() => {
      copy.settings.adopt(settings);
      // A regclass value in a row is a number, which has to mean the same relation.
      copy.catalog.relationsNumbered = relationsNumbered;
      withSession({ ...copy.session(), transactionStart: time }, () => copy.history.record(() => repeat(copy), repeat));
    });
  copy.catalog.relationsNumbered = original.catalog.relationsNumbered;
}

/** What changes without a definition: the rows, and a sequence's position. */
function copyContents(original: Engine, relation: TableDefinition, copy: Engine): void {
  const twin = copy.catalog.schema(relation.schema).relations.get(relation.name)!;
  const { sequence } = relation;
  if (sequence) Object.assign(twin.sequence!, { value: sequence.value, used: sequence.used });
  if (relation.materialized) twin.materialized!.isPopulated = relation.materialized.isPopulated;
  const store = original.stores.of(relation);
  if (store.length > 0) copy.stores.of(twin).share(store.batch());
}

export function cloneEngine(original: Engine): Engine {
  original.transactions.admit();
  const { onNotice, timeoutMs } = original.options;
  const copy = new Engine({ ...original.options, onNotice: undefined, timeoutMs: undefined });
  repeatDefinitions(original, copy);
  copy.transactions.atomically(() => {
    copy.settings.adopt(original.settings.values());
    for (const relation of original.catalog.allRelations()) copyContents(original, relation, copy);
  });
  Object.assign(copy.options, { onNotice, timeoutMs });
  return copy;
}
