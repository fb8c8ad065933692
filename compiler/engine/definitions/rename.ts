// ALTER … RENAME and ALTER … SET SCHEMA. Whatever is bound knows objects by identity, so only the catalog changes.
import { notSupported } from '../../../runtime/errors.js';
import { duplicateColumn } from '../../bind/errors.js';
import { requireRelation } from '../../bind/queries/from.js';
import { duplicateFunction } from '../../bind/routines/errors.js';
import { takesExactly } from '../../bind/routines/lookup.js';
import { type Catalog, type Schema, TEMPORARY_SCHEMA } from '../../catalog/catalog.js';
import { systemSchema } from '../../catalog/errors.js';
import { familyOf } from '../../catalog/family.js';
import { describeFunction, isCatalogFunction } from '../../catalog/routine.js';
import { indexesOf, type TableDefinition } from '../../catalog/table.js';
import type { SqlType } from '../../types/index.js';
import type * as ast from '../../syntax/ast/index.js';
import type { DataContext } from '../context.js';
import { refreshDomain, requireDomain } from './alter-type.js';
import { byName, checkConstraintNameFree, constraintsOf, notNullNamed } from './constraints.js';
import { objectExists, relationOfKind } from './drop.js';
import * as errors from './errors.js';
import { findRoutine, isRoutineKind } from './functions.js';
import { checkOwnColumn } from './families.js';
import { inheritedCopies } from './inherited-rules.js';
import { checkRelationNameFree, checkTypeNameFree } from './names.js';
import { checkSchemaNameFree } from './schemas.js';
import { sequencesOwnedBy } from './sequences.js';
import { hasDomainConstraint, requireType } from './types.js';
import { requireColumn } from './tables.js';

/** Where an object in `current` ends up, and under what name. */
function destination(catalog: Catalog, current: string, { name, part, to, at }: ast.Rename): [Schema, string] {
  if (part.kind === 'name') return [catalog.schema(current), to];
  if ([current, to].includes(TEMPORARY_SCHEMA)) throw notSupported('moving an object into or out of pg_temp', at);
  return [catalog.creationSchema([to, ''], false, at), name.parts.at(-1)!];
}

function moveRelation(catalog: Catalog, relation: TableDefinition, schema: Schema, name: string, at: number): void {
  checkRelationNameFree(schema, name, at);
  if (schema.name !== relation.schema) {
    const clash = indexesOf(relation).find((index) => schema.hasRelationNamed(index.name));
    if (clash) throw errors.duplicateRelation(clash.name, at);
    for (const owned of sequencesOwnedBy(catalog, relation.columns))
      moveRelation(catalog, owned, schema, owned.name, at);
  }
  catalog.removeRelation(relation);
  catalog.journal.assign(relation, 'schema', schema.name);
  catalog.journal.assign(relation, 'name', name);
  catalog.journal.assign(relation.rowType, 'catalogName', name);
  catalog.enterRelation(relation);
}

function renameInRelation({ catalog }: DataContext, relation: TableDefinition, statement: ast.Rename): void {
  const { journal } = catalog;
  const { part, to, at } = statement;
  if (part.kind === 'column') {
    checkOwnColumn(relation, part.from, at, true);
    for (const member of familyOf(relation)) {
      const column = requireColumn(member, part.from, at);
      if (member.columns.some(({ name }) => name === to)) throw duplicateColumn(to, at);
      journal.assign(column, 'name', to);
    }
  } else if (part.kind === 'constraint') {
    const constraint = constraintsOf(relation).find(({ name }) => name === part.from);
    const column = constraint ? undefined : notNullNamed(relation, part.from);
    if (column) {
      checkConstraintNameFree(relation, to, at);
      return journal.assign(column, 'notNullName', to);
    }
    if (!constraint) throw errors.undefinedObject(`constraint on "${relation.name}"`, part.from, at);
    if ('primary' in constraint && catalog.schema(relation.schema).hasRelationNamed(to))
      throw errors.duplicateRelation(to, at);
    checkConstraintNameFree(relation, to, at);
    const isCheck = relation.checks.some((check) => check === constraint);
    for (const copy of isCheck ? inheritedCopies(relation, constraint) : []) journal.assign(copy, 'name', to);
    journal.assign(constraint, 'name', to);
    journal.assign(relation, 'checks', [...relation.checks].sort(byName));
  } else if (part.kind === 'name' || to !== relation.schema) {
    moveRelation(catalog, relation, ...destination(catalog, relation.schema, statement), at);
  }
}

function renameDomainConstraint(catalog: Catalog, from: string, { name, to, at }: ast.Rename): void {
  const domain = requireDomain(catalog, name);
  if (!hasDomainConstraint(domain, from)) throw errors.undefinedObject(`constraint on ${domain.name}`, from, at);
  if (hasDomainConstraint(domain, to)) throw errors.duplicateObject('constraint', to, at);
  const checks = domain.checks.map((check) => (check.name === from ? { ...check, name: to } : check));
  catalog.journal.assign(domain, 'checks', checks.sort(byName));
  if (domain.notNull === from) catalog.journal.assign(domain, 'notNull', to);
  refreshDomain(catalog, domain);
}

function renameType(context: DataContext, type: SqlType, statement: ast.Rename): void {
  const { catalog } = context;
  const { part, to, at } = statement;
  if (part.kind === 'constraint') return renameDomainConstraint(catalog, part.from, statement);
  const relation = catalog.allRelations().find(({ rowType }) => rowType === type);
  if (relation?.kind === 'composite type') return renameInRelation(context, relation, statement);
  if (relation || part.kind === 'column' || !catalog.userTypes().includes(type))
    throw errors.wrongKindOfType(type.name, 'a type that can be changed in this way', at);
  if (part.kind === 'schema' && to === type.schema) return;
  const [schema, name] = destination(catalog, type.schema!, statement);
  checkTypeNameFree(schema, name, at);
  catalog.removeType(type);
  catalog.journal.assign(type, 'catalogName', name);
  catalog.enterType(schema, type);
}

function renameSchema(catalog: Catalog, { name, to, at }: ast.Rename): void {
  const { journal } = catalog;
  const schema = catalog.schema(name.parts[0], name.at);
  if (schema.name.startsWith('pg_')) throw systemSchema(at);
  checkSchemaNameFree(catalog, to, at);
  journal.put(catalog.schemas, schema.name, undefined);
  journal.put(catalog.schemas, to, schema);
  journal.assign(schema, 'name', to);
  for (const relation of schema.relations.values()) journal.assign(relation, 'schema', to);
  for (const type of schema.types.values()) journal.assign(type, 'schema', to);
  for (const { routine } of [...schema.functions.values()].flat().filter(isCatalogFunction))
    journal.assign(routine, 'schema', to);
}

function renameFunction(catalog: Catalog, statement: ast.Rename): void {
  const { journal } = catalog;
  const fn = findRoutine(catalog, statement.name, statement);
  if (!fn) return;
  const [schema, name] = destination(catalog, fn.routine.schema, statement);
  catalog.removeFunction(catalog.schema(fn.routine.schema), fn);
  const overloads = schema.functions.get(name) ?? [];
  if (overloads.some((other) => takesExactly(other, fn.args)))
    throw duplicateFunction(describeFunction({ name, args: fn.args }), statement.at);
  journal.assign(fn, 'name', name);
  journal.assign(fn.routine, 'name', name);
  journal.assign(fn.routine, 'schema', schema.name);
  journal.put(schema.functions, name, [...overloads, fn]);
}

export function rename(context: DataContext, statement: ast.Rename): void {
  const { catalog } = context;
  const { object, name, ifExists, part, to, at } = statement;
  if (isRoutineKind(object)) return renameFunction(catalog, statement);
  if (ifExists && !objectExists(catalog, object, name)) return;
  if (object === 'schema') return renameSchema(catalog, statement);
  if (object === 'type' || object === 'domain')
    return renameType(context, (object === 'type' ? requireType : requireDomain)(catalog, name), statement);

  const found = part.kind === 'name' ? catalog.findIndex(name.parts, name.at) : undefined;
  if (found) {
    if (catalog.schema(found.table.schema).hasRelationNamed(to)) throw errors.duplicateRelation(to, at);
    return catalog.journal.assign(found.index, 'name', to);
  }
  const relation =
    object === 'view' || object === 'materialized view' || object === 'sequence'
      ? relationOfKind(catalog, name, object)
      : requireRelation(name.parts, catalog, name.at);
  renameInRelation(context, relation, statement);
}
