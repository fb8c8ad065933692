// CREATE TYPE and CREATE DOMAIN.
import { utf8Length } from '../../../runtime/text/characters.js';
import { MAX_NAME_BYTES } from '../../../runtime/text/conversion.js';
import * as bindErrors from '../../bind/errors.js';
import { bindExpression } from '../../bind/expressions/index.js';
import { asCondition } from '../../bind/typing/coerce.js';
import { resolveCollation } from '../../bind/typing/collation.js';
import { resolveField, resolveTypeName } from '../../bind/typing/type-name.js';
import type { Catalog } from '../../catalog/catalog.js';
import { type Domain, domainType } from '../../catalog/domain.js';
import { enumType, isPseudoType, type SqlType } from '../../types/index.js';
import { ref } from '../../ir/build.js';
import { Column } from '../../ir/column.js';
import type * as ast from '../../syntax/ast/index.js';
import { byName, checkClauses } from './constraints.js';
import * as errors from './errors.js';
import { bindDefault, definitionScope, forKeeping } from './expressions.js';
import { checkRelationNameFree, freeName, placeType } from './names.js';
import { defineTable } from './tables.js';

export function requireType(catalog: Catalog, { parts, at }: ast.Name): SqlType {
  const type = catalog.findType(parts, at);
  if (!type) throw bindErrors.undefinedType(parts.join('.'), at);
  return type;
}

/** As in PostgreSQL it is a relation without rows, so that ALTER and DROP treat its fields as they do columns. */
export function createComposite(catalog: Catalog, statement: ast.CreateComposite): void {
  const { schema, name } = placeType(catalog, statement.name);
  checkRelationNameFree(schema, name, statement.at);
  const fields = statement.fields.map((field) => resolveField(field, catalog));
  catalog.enterRelation({ ...defineTable(schema, name, fields, statement.at), kind: 'composite type' });
}

export function checkLabel(label: string, at: number): void {
  if (utf8Length(label) > MAX_NAME_BYTES) throw errors.labelTooLong(label, MAX_NAME_BYTES, at);
}

export function createEnum(catalog: Catalog, { name: given, labels, at }: ast.CreateEnum): void {
  const { schema, name } = placeType(catalog, given);
  labels.forEach((label, i) => {
    checkLabel(label, at);
    if (labels.indexOf(label) < i) throw errors.repeatedLabel(label, at);
  });
  const type = enumType(name, labels);
  catalog.enterType(schema, type);
  catalog.journal.onCommit(() => (type.pendingLabels = []));
}

export function createDomain(catalog: Catalog, { name: given, type: typeName, constraints }: ast.CreateDomain): void {
  const { schema, name } = placeType(catalog, given);
  const { type, modifiers } = resolveTypeName(typeName, catalog);
  if (isPseudoType(type.element ?? type)) throw errors.badDomainBase(type.name, typeName.at);
  checkClauses(name, constraints);
  const domain = domainType(name, type, modifiers);
  for (const constraint of constraints) addDomainConstraint(catalog, domain, constraint);
  catalog.enterType(schema, domain);
}

export function hasDomainConstraint({ notNull, checks }: Domain, name: string): boolean {
  return notNull === name || checks.some((check) => check.name === name);
}

export function addDomainConstraint(catalog: Catalog, domain: Domain, constraint: ast.Constraint): void {
  const { journal } = catalog;
  const { catalogName, base, baseModifiers } = domain;
  const { name: given, at } = constraint;
  if (given !== undefined && hasDomainConstraint(domain, given)) throw errors.duplicateObject('constraint', given, at);
  const nameWith = (suffix: string): string =>
    given ?? freeName([catalogName], suffix, (other) => hasDomainConstraint(domain, other));
  switch (constraint.kind) {
    case 'Null':
      return;
    case 'Collate':
      return journal.assign(domain, 'collation', resolveCollation(constraint.collation, base, at));
    case 'NotNull':
      return journal.assign(domain, 'notNull', domain.notNull ?? nameWith('not_null'));
    case 'Default': {
      const target = { name: catalogName, type: base, modifiers: baseModifiers };
      return journal.assign(domain, 'default', bindDefault(catalog, constraint.value, target));
    }
    case 'Check': {
      const column = new Column('value', base, baseModifiers);
      const source = { fields: [{ name: 'value', value: ref(column) }], offersColumns: true };
      const scope = definitionScope(catalog, 'a CHECK constraint', [source]);
      const condition = forKeeping.expr(asCondition('CHECK', bindExpression(constraint.value, scope)));
      const check = { name: nameWith('check'), column, condition };
      return journal.assign(domain, 'checks', [...domain.checks, check].sort(byName));
    }
    default:
      throw errors.badDefinition('a domain takes only DEFAULT, NULL, NOT NULL and CHECK', at);
  }
}
