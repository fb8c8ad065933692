import { notSupported } from '../../../runtime/errors.js';
import type { Catalog } from '../../catalog/catalog.js';
import { INFORMATION_SCHEMA, isPostgresType } from '../../catalog/postgres.js';
import { arrayOf, carriedSystemType, type Field, type Modifiers, type SqlType } from '../../types/index.js';
import type * as ast from '../../syntax/ast/index.js';
import * as errors from '../errors.js';
import { resolveCollation } from './collation.js';

export interface ModifiedType {
  type: SqlType;
  modifiers?: Modifiers;
}

export function resolveTypeName(name: ast.TypeName, catalog: Catalog): ModifiedType {
  if (name.copied) return copiedType(name, catalog);
  if (name.name.at(-2) === INFORMATION_SCHEMA) throw notSupported(`the type ${name.name.join('.')}`, name.at);
  const named = catalog.findType(name.name, name.at) ?? findCarriedType(name.name, catalog);
  if (!named) {
    catalog.checkNotSetAside('type', name.name, name.at);
    const last = name.name.at(-1)!;
    throw isPostgresType(name.name)
      ? notSupported(`the type ${last}`, name.at)
      : errors.undefinedType(name.name.join('.'), name.at);
  }
  const type = name.isArray && (named.base || !named.element) ? arrayOf(named) : named;
  if (name.modifiers.length === 0 && !name.intervalFields) return { type };

  const modifiers = { values: name.modifiers, intervalFields: name.intervalFields };
  const modified = named.element ?? named;
  if (!modified.fit || modified.base) throw errors.modifiersNotAllowed(named, name.at);
  errors.locating(name.at, () => modified.fit!(modifiers, true));
  return { type, modifiers };
}

function findCarriedType(parts: string[], catalog: Catalog): SqlType | undefined {
  const name = parts.at(-1)!;
  const system = parts.length === 1 || parts[0] === 'pg_catalog' ? carriedSystemType(name) : undefined;
  return system ?? (isPostgresType(parts) ? undefined : catalog.extensions.presumedType(name));
}

export function resolveField({ name, type, collation, at }: ast.FieldDefinition, catalog: Catalog): Field {
  const resolved = resolveTypeName(type, catalog);
  return { name, ...resolved, collation: collation && resolveCollation(collation, resolved.type, at) };
}

function copiedType({ name, at, isArray }: ast.TypeName, catalog: Catalog): ModifiedType {
  const owner = name.slice(0, -1);
  const fields = owner.length > 0 ? catalog.findType(owner, at)?.fields : undefined;
  if (!fields) throw errors.undefinedTable(owner.join('.'), undefined, at);
  const field = fields.find((candidate) => candidate.name === name.at(-1));
  if (!field) throw errors.undefinedColumn(name.join('.'), undefined, at);
  return { type: isArray && !field.type.element ? arrayOf(field.type) : field.type, modifiers: field.modifiers };
}
