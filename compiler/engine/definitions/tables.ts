// A table's bare definition: its name and its columns.
import * as bindErrors from '../../bind/errors.js';
import { positionOf } from '../../bind/writes/columns.js';
import type { Schema } from '../../catalog/catalog.js';
import type { TableColumn, TableDefinition } from '../../catalog/table.js';
import { compositeType, type Field, isPseudoType } from '../../types/index.js';

const MOST_COLUMNS = 1600;

export function checkFields(fields: Field[], at: number | undefined): void {
  if (fields.length > MOST_COLUMNS) throw bindErrors.tooManyColumns(MOST_COLUMNS, at);
  const names = new Set<string>();
  for (const { name, type } of fields) {
    if (names.has(name)) throw bindErrors.duplicateColumn(name, at);
    if (isPseudoType(type.element ?? type)) throw bindErrors.pseudoTypeColumn(name, type, at);
    names.add(name);
  }
}

/** A definition that is not yet in the catalog. */
export function defineTable(schema: Schema, name: string, fields: Field[], at?: number): TableDefinition {
  checkFields(fields, at);
  const columns = fields.map(({ name, type, modifiers, collation }): TableColumn => ({
    name,
    type,
    modifiers,
    collation,
    notNull: false,
  }));
  const rowType = compositeType(name, columns);
  const constraints = { keys: [], computedKeys: [], checks: [], indexes: [], foreignKeys: [] };
  return { kind: 'table', name, schema: schema.name, columns, rowType, ...constraints };
}

export function requireColumn(table: TableDefinition, name: string, at: number | undefined): TableColumn {
  return table.columns[positionOf(table, { name, at })];
}
