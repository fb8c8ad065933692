import { requireRelation } from '../../bind/queries/from.js';
import type { Catalog } from '../../catalog/catalog.js';
import { droppedWith } from '../../catalog/cascade.js';
import { wrongKindOfRelation } from '../../catalog/errors.js';
import { isRelation, kindOf, type TableDefinition } from '../../catalog/table.js';
import type * as ast from '../../syntax/ast/index.js';
import type { DataContext } from '../context.js';
import * as errors from './errors.js';
import { findRoutine, isRoutineKind } from './functions.js';
import { leavingFamilies } from './families.js';
import { inheritedCopies } from './inherited-rules.js';
import { settleRows } from './partition-rows.js';
import { reshape } from './rows.js';
import { requireType } from './types.js';

/** Drops schemas, relations, types, functions, columns or constraints, and with `cascade` whatever needs them. */
export function dropObjects(context: DataContext, objects: object[], cascade: boolean, at?: number): void {
  const { catalog } = context;
  const parts = droppedWith(catalog, objects, cascade, at);
  const doomed = new Set(parts.map(({ object }) => object));
  const wholes = new Set(parts.map(({ whole }) => whole));
  leavingFamilies(context, new Set([...doomed].filter(isRelation)), () => parts.forEach((part) => part.remove?.()));
  for (const relation of [...wholes].filter(isRelation)) {
    const kept = relation.columns.filter((column) => !doomed.has(column));
    reshape(context, relation, kept);
  }
  for (const relation of [...wholes].filter(isRelation)) settleRows(context, relation);
  catalog.changed();
  catalog.journal.onCommit(() => context.history.shorten());
}

/** The relation that a statement names as one of a certain kind. */
export function relationOfKind(catalog: Catalog, { parts, at }: ast.Name, kind: string): TableDefinition {
  if (!catalog.findRelation(parts, at) && catalog.findIndex(parts, at))
    throw wrongKindOfRelation(parts.join('.'), 'index', `a ${kind}`, at);
  const relation = requireRelation(parts, catalog, at);
  if (kindOf(relation) !== kind) throw wrongKindOfRelation(relation.name, kindOf(relation), `a ${kind}`, at);
  return relation;
}

export function objectExists(catalog: Catalog, object: ast.ObjectKind, { parts }: ast.Name): boolean {
  if (object === 'schema') return catalog.schemas.has(parts[0]);
  if (object === 'extension') return catalog.extensions.created.has(parts[0]);
  if (parts.length === 2 && !catalog.schemas.has(parts[0])) return false;
  if (object === 'type' || object === 'domain') return catalog.findType(parts) !== undefined;
  return (catalog.findIndex(parts) ?? catalog.findRelation(parts)) !== undefined;
}

function droppedType(catalog: Catalog, object: 'type' | 'domain', name: ast.Name): object {
  const type = requireType(catalog, name);
  if (object === 'domain' && !type.base) throw errors.wrongKindOfType(type.name, 'a domain', name.at);
  if (catalog.schemas.get(type.schema ?? '')?.types.get(type.catalogName) !== type)
    throw errors.inseparable(`type ${type.name}`, type.element ? `type ${type.element.name}` : 'the system', name.at);
  const relation = catalog.schema(type.schema!).relations.get(type.catalogName);
  if (relation && relation.kind !== 'composite type')
    throw errors.inseparable(`type ${type.name}`, `the ${relation.kind}`, name.at);
  return relation ?? type;
}

function droppedIndex(catalog: Catalog, { parts, at }: ast.Name): object[] {
  const found = catalog.findIndex(parts, at);
  const relation = found ? undefined : catalog.findRelation(parts, at);
  if (relation) throw wrongKindOfRelation(relation.name, relation.kind, 'an index', at);
  if (!found) throw errors.undefinedObject('index', parts.join('.'), at);
  const { table, index } = found;
  if ('primary' in index ? !index.isIndex : 'values' in index && index.operators)
    throw errors.inseparable(`index "${index.name}"`, `a constraint on "${table.name}"`, at);
  return [index, ...inheritedCopies(table, index)];
}

function droppedObject(catalog: Catalog, object: ast.ObjectKind, name: ast.Name): object {
  switch (object) {
    case 'schema': {
      const schema = catalog.schema(name.parts[0], name.at);
      if (schema.name.startsWith('pg_')) throw errors.inseparable(`schema ${schema.name}`, 'the system', name.at);
      return schema;
    }
    case 'type':
    case 'domain':
      return droppedType(catalog, object, name);
    case 'extension': {
      const extension = catalog.extensions.created.get(name.parts.join('.'));
      if (!extension) throw errors.undefinedObject('extension', name.parts.join('.'), name.at);
      return extension;
    }
    case 'index':
      return droppedIndex(catalog, name);
    default: {
      if (name.parts.length === 2) catalog.schema(name.parts[0], name.at);
      const relation = relationOfKind(catalog, name, object);
      const owner = relation.sequence?.owner;
      if (owner?.identity) throw errors.inseparable(`sequence "${relation.name}"`, `column "${owner.name}"`, name.at);
      return relation;
    }
  }
}

export function drop(context: DataContext, statement: ast.Drop): void {
  const { catalog } = context;
  const { object, names, ifExists, cascade, at } = statement;
  const objects = names.flatMap((name) => {
    if (isRoutineKind(object)) return findRoutine(catalog, name, statement) ?? [];
    return ifExists && !objectExists(catalog, object, name) ? [] : droppedObject(catalog, object, name);
  });
  if (objects.length > 0) dropObjects(context, objects, cascade, at);
}
