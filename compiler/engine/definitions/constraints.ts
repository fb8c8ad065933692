// Constraints and defaults of tables. These change only the definition; the rows are for the caller to check.
import * as bindErrors from '../../bind/errors.js';
import { bindExpression } from '../../bind/expressions/index.js';
import { asCondition, coerceFor } from '../../bind/typing/coerce.js';
import { resolveCollation } from '../../bind/typing/collation.js';
import type { Catalog } from '../../catalog/catalog.js';
import type { TableCheck, TableColumn, TableDefinition, TableKey } from '../../catalog/table.js';
import { Uses } from '../../catalog/uses.js';
import type * as ast from '../../syntax/ast/index.js';
import * as errors from './errors.js';
import { notComputable } from '../../types/index.js';
import { bindDefault, checkImmutable, rowScope, forKeeping } from './expressions.js';
import { addExclusion } from './exclusions.js';
import { freeName } from './names.js';
import { addIdentity } from './sequences.js';
import { requireColumn } from './tables.js';

export function constraintsOf({ keys, computedKeys, checks, foreignKeys }: TableDefinition): { name: string }[] {
  return [
    ...keys.filter((key) => !key.isIndex),
    ...computedKeys.filter((key) => key.operators),
    ...checks,
    ...foreignKeys,
  ];
}

/** The column whose NOT NULL constraint has this name. */
export function notNullNamed({ name: table, columns }: TableDefinition, wanted: string): TableColumn | undefined {
  return columns.find(
    ({ name, notNull, notNullName }) => notNull && wanted === (notNullName ?? `${table}_${name}_not_null`),
  );
}

function hasConstraint(table: TableDefinition, name: string): boolean {
  return constraintsOf(table).some((constraint) => constraint.name === name);
}

export function checkConstraintNameFree(table: TableDefinition, name: string | undefined, at: number): void {
  if (name !== undefined && hasConstraint(table, name)) throw errors.duplicateObject('constraint', name, at);
}

export function byName(left: { name: string }, right: { name: string }): number {
  return left.name < right.name ? -1 : 1;
}

/** `own` is the column that the constraint is written on. */
export function addConstraint(
  catalog: Catalog,
  table: TableDefinition,
  constraint: ast.Constraint,
  own?: TableColumn,
): void {
  const named = (columns: ast.Identifier[] | undefined): TableColumn[] =>
    columns?.map(({ name, at }) => requireColumn(table, name, at)) ?? [own!];
  const { journal } = catalog;
  const { name, at } = constraint;
  switch (constraint.kind) {
    case 'Null':
      return;
    case 'ForeignKey':
      return addForeignKey(catalog, table, named(constraint.columns), constraint);
    case 'Collate':
      return journal.assign(own!, 'collation', resolveCollation(constraint.collation, own!.type, at));
    case 'NotNull':
      for (const column of named(constraint.columns)) {
        journal.assign(column, 'notNull', true);
        journal.assign(column, 'notNullName', name);
      }
      return;
    case 'PrimaryKey':
    case 'Unique': {
      const { kind, nullsNotDistinct = false, deferrable, initiallyDeferred } = constraint;
      const key = { name, primary: kind === 'PrimaryKey', nullsNotDistinct, deferrable, initiallyDeferred };
      return addKey(catalog, table, named(constraint.columns), key, at);
    }
    case 'Exclusion':
      checkConstraintNameFree(table, name, at);
      return addExclusion(catalog, table, constraint);
    case 'Check': {
      const { scope, columns } = rowScope(catalog, table, 'a CHECK constraint');
      const condition = forKeeping.expr(asCondition('CHECK', bindExpression(constraint.value, scope)));
      return addCheck(
        catalog,
        table,
        { name, columns, condition, source: constraint.value, noInherit: constraint.noInherit },
        at,
      );
    }
    case 'Default':
      return journal.assign(own!, 'default', bindDefault(catalog, constraint.value, own!));
    case 'Generated':
      return addGenerated(catalog, table, own!, constraint.value);
    case 'Identity':
      return addIdentity(catalog, table, own!, constraint, at);
  }
}

type Unnamed<T> = Omit<T, 'name'> & { name?: string };

export function addKey(
  catalog: Catalog,
  table: TableDefinition,
  columns: TableColumn[],
  key: Omit<Unnamed<TableKey>, 'columns'>,
  at: number,
): void {
  const schema = catalog.schema(table.schema);
  if (key.primary && table.keys.some(({ primary }) => primary)) throw errors.secondPrimaryKey(table.name, at);
  const repeated = columns.find((column, i) => columns.indexOf(column) < i);
  if (repeated && !key.isIndex) throw bindErrors.duplicateColumn(repeated.name, at);
  const incomparable = columns.find(({ type }) => !type.code.key);
  if (incomparable) throw notComputable([incomparable.type], at) ?? errors.keyNotComparable(incomparable.type.name, at);
  if (key.name !== undefined && schema.hasRelationNamed(key.name)) throw errors.duplicateRelation(key.name, at);
  if (!key.isIndex) checkConstraintNameFree(table, key.name, at);

  if (key.primary) for (const column of columns) catalog.journal.assign(column, 'notNull', true);
  const parts = [table.name, key.primary ? '' : columns.map((column) => column.name).join('_')];
  const suffix = key.primary ? 'pkey' : key.isIndex ? 'idx' : 'key';
  const name = key.name ?? freeName(parts, suffix, (other) => schema.hasRelationNamed(other));
  const positions = columns.map((column) => table.columns.indexOf(column));
  catalog.journal.assign(table, 'keys', [...table.keys, { ...key, name, columns: positions }]);
}

/** Checks are kept in the order of their names, which is the order in which they are tested. */
export function addCheck(catalog: Catalog, table: TableDefinition, check: Unnamed<TableCheck>, at: number): void {
  checkConstraintNameFree(table, check.name, at);
  const named = new Uses(catalog).add(check.condition).among(table.columns, check.columns);
  const parts = [table.name, named.length === 1 ? named[0].name : ''];
  const name = check.name ?? freeName(parts, 'check', (other) => hasConstraint(table, other));
  catalog.journal.assign(table, 'checks', [...table.checks, { ...check, name }].sort(byName));
}

function addForeignKey(
  catalog: Catalog,
  table: TableDefinition,
  columns: TableColumn[],
  declared: ast.Constraint & ast.References,
): void {
  checkConstraintNameFree(table, declared.name, declared.at);
  const parts = [table.name, columns.map((column) => column.name).join('_')];
  const name = declared.name ?? freeName(parts, 'fkey', (other) => hasConstraint(table, other));
  const { deferrable, initiallyDeferred, enforced, onDelete } = declared;
  const cleared = onDelete.columns?.map((column) => requireColumn(table, column.name, column.at)) ?? columns;
  const key = { name, columns, declared, cleared, deferrable, initiallyDeferred, enforced };
  catalog.journal.assign(table, 'foreignKeys', [...table.foreignKeys, key]);
  catalog.journal.assign(catalog, 'unlinkedKeys', [...catalog.unlinkedKeys, { table, key }]);
}

export function addGenerated(
  catalog: Catalog,
  table: TableDefinition,
  column: TableColumn,
  node: ast.Expression,
): void {
  const place = 'a generated column';
  const { scope, columns } = rowScope(catalog, table, place);
  const written = bindExpression(node, scope);
  const value = forKeeping.expr(coerceFor(`column "${column.name}"`, written, column.type, column.modifiers));
  checkImmutable(value, place, node.at);
  catalog.journal.assign(column, 'generated', { columns, value });
  for (const { generated } of table.columns) {
    const sources = generated ? new Uses(catalog).add(generated.value).among(table.columns, generated.columns) : [];
    const chained = sources.find((source) => source.generated);
    if (chained) throw errors.badExpression(`${place} cannot use "${chained.name}", which is generated too`, node.at);
  }
}

/** Refuses clauses of one column or domain that contradict each other. */
export function checkClauses(name: string, constraints: ast.Constraint[]): void {
  const [, second] = constraints.filter(({ kind }) => ['Default', 'Generated', 'Identity'].includes(kind));
  if (second) throw errors.badDefinition(`"${name}" can have only one default, identity or generation`, second.at);
  const nullable = constraints.find(({ kind }) => kind === 'Null');
  if (nullable && constraints.some(({ kind }) => kind === 'NotNull' || kind === 'Identity'))
    throw errors.badDefinition(`"${name}" cannot be both NULL and NOT NULL`, nullable.at);
}
