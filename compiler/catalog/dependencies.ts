// What depends on what. It is derived from the types and bound plans whenever it is needed, and never recorded.
import type { Builtin } from '../builtins/entry.js';
import type { Catalog, Schema } from './catalog.js';
import { type Domain, isDomain } from './domain.js';
import * as errors from './errors.js';
import { describeFunction, isCatalogFunction } from './routine.js';
import { kindOf, type TableColumn, type TableDefinition } from './table.js';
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

function typeParts(catalog: Catalog, schema: Schema): Dependent[] {
  const types = [...schema.types].filter(([name]) => !schema.relations.has(name));
  return types.flatMap(([, type]) => {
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
  });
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

function extensionParts({ extensions: { created }, journal }: Catalog, schema: Schema): Dependent[] {
  return [...created.values()]
    .filter((extension) => extension.schema === schema)
    .map((extension) => ({
      object: extension,
      label: `extension "${extension.name}"`,
      owners: [],
      uses: new Set([schema]),
      remove: () => journal.put(created, extension.name, undefined),
    }));
}

export function dependentsIn(catalog: Catalog): Dependent[] {
  return catalog.userSchemas().flatMap((schema): Dependent[] => [
    ...[...schema.relations.values()].flatMap((relation) => relationParts(catalog, schema, relation)),
    ...typeParts(catalog, schema),
    ...extensionParts(catalog, schema),
    ...[...schema.functions.values()].flat().map((fn) => functionPart(catalog, schema, fn)),
    {
      object: schema,
      label: `schema "${schema.name}"`,
      owners: [],
      uses: NOTHING,
      remove: () => catalog.journal.put(catalog.schemas, schema.name, undefined),
    },
  ]);
}

/** All that goes when `objects` do, those included. Without `cascade` it fails if they do not own all of it. */
export function droppedWith(catalog: Catalog, objects: object[], cascade: boolean, at?: number): Dependent[] {
  const all = dependentsIn(catalog);
  const doomed = new Set(objects);
  const labelOf = (wanted: object | undefined): string => all.find(({ object }) => object === wanted)!.label;
  for (const object of objects) {
    const whole = catalog.wholes.get(object);
    if (whole && !doomed.has(whole)) throw errors.partOfAnother(labelOf(object), labelOf(whole), at);
  }
  const doomedUse = ({ uses }: Dependent): object | undefined => {
    for (const used of uses) if (doomed.has(used)) return used;
    return undefined;
  };
  for (let size = 0; size < doomed.size;) {
    size = doomed.size;
    for (const part of all)
      if (part.owners.some((owner) => doomed.has(owner)) || (cascade && doomedUse(part))) doomed.add(part.object);
  }
  const users = all.filter((part) => !doomed.has(part.object) && doomedUse(part));
  if (users.length > 0) {
    const used = doomedUse(users[0]);
    const labels = users.filter(({ uses }) => uses.has(used!)).map(({ label }) => label);
    throw errors.stillInUse(labelOf(used), labels, at);
  }
  return all.filter(({ object, whole }) => doomed.has(object) && !(whole && doomed.has(whole)));
}
