// What each key of a table holds for a row.
import type { TableDefinition, TableKey } from '../../catalog/table.js';
import type { Engine } from '../engine.js';
import type { IndexSpec } from './unique-index.js';

export function indexDefinitionsOf({ keys }: TableDefinition): TableKey[] {
  return keys;
}

export function indexSpec(_engine: Engine, table: TableDefinition, definition: TableKey): IndexSpec {
  const positions = definition.columns;
  const types = positions.map((position) => table.columns[position].type);
  return { definition, positions, types, valuesOf: (read) => positions.map(read) };
}
