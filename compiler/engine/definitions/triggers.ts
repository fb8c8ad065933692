// CREATE, ALTER and DROP TRIGGER.
import { notSupported } from '../../../runtime/errors.js';
import { duplicateColumn } from '../../bind/errors.js';
import { bindExpression } from '../../bind/expressions/index.js';
import { fieldsOfValue } from '../../bind/expressions/names.js';
import { requireRelation } from '../../bind/queries/from.js';
import { requireFunction } from '../../bind/routines/lookup.js';
import type { Source } from '../../bind/scope.js';
import { asCondition } from '../../bind/typing/coerce.js';
import { undefinedFunction } from '../../bind/typing/functions.js';
import type { Catalog } from '../../catalog/catalog.js';
import { wrongKindOfRelation } from '../../catalog/errors.js';
import type { Trigger } from '../../catalog/reactions.js';
import { isCatalogFunction } from '../../catalog/routine.js';
import type { TableDefinition } from '../../catalog/table.js';
import { ref } from '../../ir/build.js';
import { Column } from '../../ir/column.js';
import { referencesOf } from '../../ir/references.js';
import type * as ast from '../../syntax/ast/index.js';
import { badTrigger } from '../reactions/errors.js';
import { byName } from './constraints.js';
import * as errors from './errors.js';
import { definitionScope, forKeeping } from './expressions.js';
import { requireColumn } from './tables.js';

/** PostgreSQL's own trigger functions. */
const UNBUILT = ['suppress_redundant_updates_trigger', 'tsvector_update_trigger', 'tsvector_update_trigger_column'];

/** The SQLSTATE and the words for what is wrong with a trigger's clauses, if anything is. */
function faultOf(node: ast.CreateTrigger, { view }: TableDefinition): [string, string] | undefined {
  const { timing, events, forEachRow, columns, transitions } = node;
  const isInstead = timing === 'INSTEAD OF';
  const truncates = events.includes('TRUNCATE');
  if (!view && isInstead) return ['42809', 'is INSTEAD OF, which only a view can have'];
  if (view && !isInstead && forEachRow) return ['42809', 'is for each row of a view, so it has to be INSTEAD OF'];
  if (view && truncates) return ['42809', 'is for TRUNCATE, which a view cannot have'];
  if (truncates && forEachRow) return ['0A000', 'is for TRUNCATE, so it cannot be FOR EACH ROW'];
  if (isInstead && (!forEachRow || node.when || columns.length > 0))
    return ['0A000', 'is INSTEAD OF, so it has to be FOR EACH ROW, without WHEN or a list of columns'];
  if (node.replace && node.isConstraint) return ['0A000', 'is a constraint, so it cannot take OR REPLACE'];
  if (transitions.length === 0) return undefined;
  if (view) return ['42809', 'is on a view, so it cannot have transition tables'];
  if (timing !== 'AFTER') return ['42P17', 'has transition tables, so it has to be AFTER'];
  if (truncates || events.length > 1 || columns.length > 0)
    return ['0A000', 'has transition tables, so it needs just one of INSERT, UPDATE and DELETE, without columns'];
  const lacking = transitions.find(({ age }) => events[0] === (age === 'old' ? 'INSERT' : 'DELETE'));
  if (lacking) return ['42P17', `is for ${events[0]}, which has no ${lacking.age.toUpperCase()} TABLE`];
  const repeats = (['age', 'name'] as const).some(
    (part) => new Set(transitions.map((one) => one[part])).size < transitions.length,
  );
  return repeats ? ['42P17', 'repeats a transition table, or the name of one'] : undefined;
}

function bindWhen(catalog: Catalog, table: TableDefinition, node: ast.CreateTrigger): Trigger['when'] {
  if (!node.when) return undefined;
  const rows = ['old', 'new'].map((name) => new Column(name, table.rowType));
  const sources = rows.map((row): Source => ({
    name: row.name,
    fields: fieldsOfValue(ref(row)),
    scalar: ref(row),
    offersColumns: true,
  }));
  const condition = asCondition(
    'WHEN',
    bindExpression(node.when, definitionScope(catalog, "a trigger's WHEN", sources)),
  );
  const lacking = rows.find(
    (row, i) =>
      referencesOf(condition).has(row) && (!node.forEachRow || node.events.includes(i === 0 ? 'INSERT' : 'DELETE')),
  );
  if (lacking)
    throw badTrigger('42P17', node.name, `has no ${lacking.name.toUpperCase()} row for WHEN to read`, node.when.at);
  return { rows, condition: forKeeping.expr(condition) };
}

function setTriggers({ journal }: Catalog, table: TableDefinition, triggers: Trigger[]): void {
  journal.assign(table, 'triggers', triggers.toSorted(byName));
}

function triggerNamed({ triggers }: TableDefinition, name: string): Trigger | undefined {
  return triggers?.find((trigger) => trigger.name === name);
}

function requireTrigger(table: TableDefinition, name: string, at: number): Trigger {
  const trigger = triggerNamed(table, name);
  if (!trigger) throw errors.undefinedObject(`trigger on "${table.name}"`, name, at);
  return trigger;
}

export function createTrigger(catalog: Catalog, node: ast.CreateTrigger): void {
  const { name, timing, events, forEachRow, transitions, isConstraint, deferrable, initiallyDeferred, args, at } = node;
  const table = requireRelation(node.table.parts, catalog, node.table.at);
  if (table.kind !== 'table' && !table.view)
    throw wrongKindOfRelation(table.name, table.kind, 'a table or view', node.table.at);
  const fault = faultOf(node, table);
  if (fault) throw badTrigger(fault[0], name, fault[1], at);
  const when = bindWhen(catalog, table, node);
  const { parts, at: namedAt } = node.function;
  if (catalog.findFunctions(parts, namedAt).flat().length === 0) {
    if (UNBUILT.includes(parts.at(-1)!)) throw notSupported(`the function ${parts.at(-1)}`, namedAt);
    throw undefinedFunction({ name: parts, args: [], at: namedAt }, catalog);
  }
  const fn = requireFunction({ ...node.function, parameters: [] }, catalog);
  if (!isCatalogFunction(fn) || fn.routine.triggerSource === undefined)
    throw badTrigger('42P17', name, 'needs a function that RETURNS trigger', namedAt);
  const old = triggerNamed(table, name);
  if (old && (!node.replace || old.isConstraint)) throw errors.duplicateObject('trigger', name, at);
  const columns = node.columns.map((column) => requireColumn(table, column.name, column.at));
  const repeated = columns.find((column, i) => columns.indexOf(column) < i);
  if (repeated) throw duplicateColumn(repeated.name, at);

  const clauses = { timing, events, forEachRow, transitions, isConstraint, deferrable, initiallyDeferred, args };
  const others = table.triggers?.filter((other) => other !== old) ?? [];
  setTriggers(catalog, table, [...others, { name, ...clauses, columns, when, fn, fires: 'origin' }]);
}

export function dropTrigger(catalog: Catalog, { name, table: { parts, at }, ifExists }: ast.DropTrigger): void {
  const table = ifExists ? catalog.findRelation(parts, at) : requireRelation(parts, catalog, at);
  if (!table || (ifExists && !triggerNamed(table, name))) return;
  const trigger = requireTrigger(table, name, at);
  setTriggers(
    catalog,
    table,
    table.triggers!.filter((other) => other !== trigger),
  );
}

export function renameTrigger(catalog: Catalog, { name, table: { parts }, to, at }: ast.RenameTrigger): void {
  const table = requireRelation(parts, catalog, at);
  const trigger = requireTrigger(table, name, at);
  if (triggerNamed(table, to)) throw errors.duplicateObject('trigger', to, at);
  catalog.journal.assign(trigger, 'name', to);
  setTriggers(catalog, table, table.triggers!);
}

export function switchTrigger(
  { journal }: Catalog,
  table: TableDefinition,
  { which, fires, at }: ast.TableAction & { kind: 'SwitchTrigger' },
): void {
  const triggers = typeof which === 'string' ? (table.triggers ?? []) : [requireTrigger(table, which.name, at)];
  for (const trigger of triggers) journal.assign(trigger, 'fires', fires);
  if (which === 'all') journal.assign(table, 'ignoresForeignKeys', fires === 'never');
}
