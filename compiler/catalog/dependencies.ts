// What depends on what. It is derived from the types and bound plans, and never recorded by a statement.
import type { SqlType } from '../types/index.js';
import type { Builtin } from '../builtins/entry.js';
import type { Catalog, Schema } from './catalog.js';
import { type Domain, isDomain } from './domain.js';
import type { Listing } from './reverse-index.js';
import { describeFunction, isCatalogFunction } from './routine.js';
import { isRelation, kindOf, type TableColumn, type TableDefinition } from './table.js';
import { Uses } from './uses.js';

/** Something that can be dropped. */
export interface Dependent {
  object: object;
  label: string;
  /** It goes without CASCADE when one of these does. */
  owners: object[];
  /** Without CASCADE, none of these can be dropped while it stays. */
  uses: ReadonlySet<object>;
  /** The relation or domain that it is a part of. */
  whole?: object;
  /** Absent for a column, whose rows are for the engine to remove. */
  remove?(): void;
}

const NOTHING: ReadonlySet<object> = new Set();

function columnParts(catalog: Catalog, table: TableDefinition, column: TableColumn): Dependent[] {
  const label = `column "${column.name}" of "${table.name}"`;
  const uses = new Uses(catalog).type(column.type);
  const { generated } = column;
  if (generated)
    for (const source of uses.add(generated.value).among(table.columns, generated.columns)) uses.objects.add(source);
  const parts: Dependent[] = [{ object: column, label, owners: [table], uses: uses.objects, whole: table }];
  if (column.default) {
    parts.push({
      object: column.default,
      label: `the default of ${label}`,
      owners: [column],
      uses: new Uses(catalog).add(column.default).objects,
      whole: table,
      remove() {
        catalog.journal.assign(column, 'default', undefined);
        catalog.journal.assign(column, 'identity', undefined);
      },
    });
  }
  return parts;
}

function constraintParts(catalog: Catalog, table: TableDefinition): Dependent[] {
  const part = (
    list: 'keys' | 'computedKeys' | 'checks' | 'indexes' | 'foreignKeys' | 'triggers',
    object: { name: string },
    columns: TableColumn[],
    uses = NOTHING,
  ): Dependent => ({
    object,
    label: `"${object.name}" on "${table.name}"`,
    owners: [table, ...columns],
    uses,
    whole: table,
    remove: () => catalog.journal.assign(table, list, table[list]!.filter((other) => other !== object) as never),
  });
  return [
    ...table.keys.map((key) =>
      part(
        'keys',
        key,
        key.columns.map((position) => table.columns[position]),
      ),
    ),
    ...table.checks.map((check) => {
      const uses = new Uses(catalog).add(check.condition);
      return part('checks', check, uses.among(table.columns, check.columns), uses.objects);
    }),
    ...table.computedKeys.map((key) => {
      const uses = new Uses(catalog);
      for (const expr of [...key.values, ...key.conditions]) uses.add(expr);
      return part('computedKeys', key, uses.among(table.columns, key.columns), uses.objects);
    }),
    ...table.indexes.map((index) => part('indexes', index, index.columns)),
    ...table.foreignKeys.flatMap((key) => {
      const { target } = key;
      const needed = target ? [target.table, target.key, ...target.columns] : [];
      if (catalog.strict || !target) return part('foreignKeys', key, key.columns, new Set(needed));
      // Where it is not checked it holds nothing back, and outlasts what it refers to.
      const unlink = (): void => catalog.journal.assign(key, 'target', undefined);
      const own = part('foreignKeys', key, key.columns);
      return [own, { ...own, object: target, owners: needed, remove: unlink }];
    }),
    ...(table.triggers ?? []).map((trigger) => {
      const uses = new Uses(catalog);
      if (trigger.when) uses.add(trigger.when.condition);
      return part('triggers', trigger, [], new Set([...uses.objects, ...trigger.columns, trigger.fn]));
    }),
  ];
}

function relationParts(catalog: Catalog, schema: Schema, relation: TableDefinition): Dependent[] {
  const { name, view, materialized, sequence, rowType, parents = [], partition, partitioning } = relation;
  const label = `${kindOf(relation)} "${name}"`;
  const uses = new Uses(catalog);
  uses.objects.add(schema);
  if (view) uses.add(view);
  if (materialized) uses.add(materialized.query);
  for (const key of partitioning?.keys ?? []) uses.add(key);
  for (const parent of parents) uses.objects.add(parent);
  const owners = sequence?.owner ? [sequence.owner] : partition ? parents : [];
  return [
    { object: relation, label, owners, uses: uses.objects, remove: () => catalog.removeRelation(relation) },
    { object: rowType, label, owners: [relation], uses: NOTHING, whole: relation },
    ...(view ? [] : relation.columns.flatMap((column) => columnParts(catalog, relation, column))),
    ...constraintParts(catalog, relation),
  ];
}

function domainChecks(catalog: Catalog, domain: Domain): Dependent[] {
  return domain.checks.map((check) => ({
    object: check,
    label: `"${check.name}" on domain ${domain.name}`,
    owners: [domain],
    uses: new Uses(catalog).add(check.condition).objects,
    whole: domain,
    remove: () =>
      catalog.journal.assign(
        domain,
        'checks',
        domain.checks.filter((other) => other !== check),
      ),
  }));
}

function ownersOf({ wholes }: Catalog, object: object): object[] {
  return wholes.has(object) ? [wholes.get(object)!] : [];
}

function typeParts(catalog: Catalog, schema: Schema, type: SqlType): Dependent[] {
  const uses = new Uses(catalog);
  uses.objects.add(schema);
  if (isDomain(type)) uses.type(type.base);
  else if (type.family) uses.type(type.family.subtype);
  if (isDomain(type) && type.default) uses.add(type.default);
  const remove = (): void => catalog.removeType(type);
  return [
    { object: type, label: `type ${type.name}`, owners: ownersOf(catalog, type), uses: uses.objects, remove },
    ...(isDomain(type) ? domainChecks(catalog, type) : []),
  ];
}

function functionPart(catalog: Catalog, schema: Schema, fn: Builtin): Dependent {
  const uses = new Uses(catalog);
  uses.objects.add(schema);
  for (const type of [...fn.args, fn.returns]) uses.type(type);
  const { parameters = [], queries = [], uses: needed = [] } = isCatalogFunction(fn) ? fn.routine : {};
  for (const parameter of parameters) if (parameter.default) uses.add(parameter.default);
  for (const query of queries) uses.add(query);
  for (const object of needed) uses.objects.add(object);
  return {
    object: fn,
    label: `function ${describeFunction(fn)}`,
    owners: ownersOf(catalog, fn),
    uses: uses.objects,
    remove: () => catalog.removeFunction(schema, fn),
  };
}

function isType(entry: object): entry is SqlType {
  return 'catalogName' in entry;
}

/** The parts of a relation, type, function, extension or schema. There are none unless it is in the catalog. */
export function partsOfEntry(catalog: Catalog, entry: object): Dependent[] {
  const { schemas, extensions, journal } = catalog;
  if (isRelation(entry)) return catalog.holds(entry) ? relationParts(catalog, catalog.schema(entry.schema), entry) : [];
  if (isType(entry)) {
    const schema = schemas.get(entry.schema ?? '');
    const isOwn = schema?.types.get(entry.catalogName) === entry && !schema.relations.has(entry.catalogName);
    return isOwn ? typeParts(catalog, schema, entry) : [];
  }
  const { name } = entry as { name: string };
  const part = (label: string, uses: ReadonlySet<object>, home: Map<string, unknown>): Dependent[] => [
    { object: entry, label: `${label} "${name}"`, owners: [], uses, remove: () => journal.put(home, name, undefined) },
  ];
  if (schemas.get(name) === entry) return part('schema', NOTHING, schemas);
  const extension = extensions.created.get(name);
  if (extension === entry) return part('extension', new Set([extension.schema]), extensions.created);
  if (!('returns' in entry)) return [];
  const fn = entry as Builtin;
  const homes = isCatalogFunction(fn) ? [schemas.get(fn.routine.schema)] : [...schemas.values()];
  const schema = homes.find((candidate) => candidate?.functions.get(name)?.includes(fn));
  return schema ? [functionPart(catalog, schema, fn)] : [];
}

/** The objects inside an entry that cannot be dropped on their own, but do change. */
function innardsOf(entry: object): (object | undefined)[] {
  if (isRelation(entry)) {
    const { view, materialized, sequence, partition, partitioning, columns } = entry;
    return [
      view,
      materialized?.query,
      sequence,
      partition,
      partitioning,
      ...columns.flatMap((column) => [column, column.generated]),
    ];
  }
  const fn = entry as Builtin;
  return isCatalogFunction(fn) ? [fn.routine, ...fn.routine.parameters, ...(fn.routine.queries ?? [])] : [];
}

export function mentionsIn(catalog: Catalog, entry: object): Listing<object> | undefined {
  const parts = partsOfEntry(catalog, entry);
  if (parts.length === 0) return undefined;
  return {
    keys: [...new Set(parts.flatMap(({ object, owners, uses }) => [object, ...owners, ...uses]))],
    within: [...parts.map(({ object }) => object), ...innardsOf(entry).filter((part) => part !== undefined)],
  };
}
