// Every kind of constraint, in one form.
import { notSupported } from '../../../runtime/errors.js';
import type { Catalog } from '../../catalog/catalog.js';
import { type Domain, isDomain } from '../../catalog/domain.js';
import type { TableDefinition, TableIndex } from '../../catalog/table.js';
import { referencesOf } from '../../ir/references.js';
import { quoteIdentifier } from '../../syntax/index.js';
import type { ForeignKey } from '../../catalog/reactions.js';
import type * as ast from '../../syntax/ast/index.js';
import { columnList, printDeferral, printForeignKey } from './foreign-keys.js';
import { IndexInfo } from './indexes.js';
import { ExpressionPrinter, printerOver } from './print-expression.js';

export interface ConstraintInfo {
  /** What has its oid and its comment. */
  identity: object;
  name: string;
  schema: string;
  /** As pg_constraint has it. */
  kind: 'p' | 'u' | 'x' | 'c' | 'n' | 'f';
  table?: TableDefinition;
  domain?: Domain;
  index?: TableIndex;
  /** Counted from 1. */
  positions?: number[];
  deferral?: ast.Deferral;
  foreignKey?: ForeignKey;
  definition(pretty: boolean): string;
}

type Part = Omit<ConstraintInfo, 'schema'>;

/** NOT NULL is only a flag, on a column or a domain, so it is given an object here. */
const notNullIdentities = new WeakMap<object, object>();

function notNullOf(holder: object): object {
  if (!notNullIdentities.has(holder)) notNullIdentities.set(holder, {});
  return notNullIdentities.get(holder)!;
}

function keysOf(table: TableDefinition): Part[] {
  const keys = [...table.keys.filter((key) => !key.isIndex), ...table.computedKeys.filter((key) => key.operators)];
  return keys.map((key) => {
    const { positions, isPrimary, isExclusion } = new IndexInfo(table, key);
    const { name, nullsNotDistinct } = key;
    const definition = (): string => {
      if (isExclusion) throw notSupported('showing an exclusion constraint');
      const heading = isPrimary ? 'PRIMARY KEY' : nullsNotDistinct ? 'UNIQUE NULLS NOT DISTINCT' : 'UNIQUE';
      return `${heading} ${columnList(positions.map((position) => table.columns[position - 1]))}${printDeferral(key)}`;
    };
    const kind = isPrimary ? 'p' : isExclusion ? 'x' : 'u';
    return { identity: key, name, kind, index: key, positions, deferral: key, definition };
  });
}

function checksOf(table: TableDefinition): Part[] {
  return table.checks.map((check) => {
    const { name, columns, condition } = check;
    const positions = [...referencesOf(condition)].map((column) => columns.indexOf(column) + 1);
    const definition = (pretty: boolean): string =>
      `CHECK (${printerOver(columns, table.columns, pretty).print(condition)})`;
    return { identity: check, name, kind: 'c', positions: positions.length > 0 ? positions : undefined, definition };
  });
}

function notNullsOf(table: TableDefinition): Part[] {
  return table.columns.flatMap((column, i) => {
    if (!column.notNull || table.kind !== 'table') return [];
    const name = column.notNullName ?? `${table.name}_${column.name}_not_null`;
    const definition = (): string => `NOT NULL ${quoteIdentifier(column.name)}`;
    return { identity: notNullOf(column), name, kind: 'n', positions: [i + 1], definition };
  });
}

function foreignKeysOf(table: TableDefinition, catalog: Catalog): Part[] {
  return table.foreignKeys.map((key) => ({
    identity: key,
    name: key.name,
    kind: 'f',
    index: key.target?.key,
    positions: key.columns.map((column) => table.columns.indexOf(column) + 1),
    deferral: key,
    foreignKey: key,
    definition: () => printForeignKey(catalog, key),
  }));
}

export function tableConstraints(catalog: Catalog, table: TableDefinition): ConstraintInfo[] {
  const parts = [notNullsOf, checksOf, keysOf, foreignKeysOf].flatMap((partsOf) => partsOf(table, catalog));
  return parts.map((part) => ({ ...part, table, schema: table.schema }));
}

export function domainConstraints(domain: Domain): ConstraintInfo[] {
  const parts = domain.checks.map((check): Part => {
    const definition = (pretty: boolean): string =>
      `CHECK (${new ExpressionPrinter(() => 'VALUE', pretty).print(check.condition)})`;
    return { identity: check, name: check.name, kind: 'c', definition };
  });
  if (domain.notNull)
    parts.push({ identity: notNullOf(domain), name: domain.notNull, kind: 'n', definition: () => 'NOT NULL' });
  return parts.map((part) => ({ ...part, domain, schema: domain.schema! }));
}

export function allConstraints(catalog: Catalog): ConstraintInfo[] {
  return [
    ...catalog.allRelations().flatMap((table) => tableConstraints(catalog, table)),
    ...catalog.userTypes().filter(isDomain).flatMap(domainConstraints),
  ];
}
