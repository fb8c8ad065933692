// What the runtime is told about a table, so that it can read and check the caller's data.
import type { Expression } from 'estree';
import type { Value } from '../../../runtime/values.js';
import type { TableColumn, TableDefinition } from '../../catalog/table.js';
import { dataTypeOf, keyCode, scalarTypes } from '../../types/index.js';
import { TRUE } from '../code/logic.js';
import { ModuleBuilder } from '../code/module.js';
import { Names } from '../code/names.js';
import { js, literal, object } from '../code/quote.js';
import { builderCode } from '../values/columns.js';
import { listCode } from '../values/constants.js';
import { fromJsCode, hasNamesake, readersOf } from './row-readers.js';
import { asFunction, fillExpression } from '../values/template.js';

/** The rows that a table has when the caller gives none, by column. */
export type InitialRows = (
  table: TableDefinition,
) => { length: number; valuesOf(position: number): Value[] } | undefined;

export interface TableOptions {
  initialRows?: InitialRows;
  /** The result holds no jsonb, so the caller's documents need not be copied. */
  sharesJsonb?: boolean;
}

/** The property under which a table's data is given. */
export function tableKey({ schema, name }: TableDefinition): string {
  return schema === 'public' ? name : `${schema}.${name}`;
}

/** A Table's column is taken as it is if its type alone shows that it fits. */
function trustedTypeName({ type, modifiers }: TableColumn): string | undefined {
  return !modifiers && scalarTypes.includes(type.element ?? type) && !type.base ? type.name : undefined;
}

/** Declares the description in the module, and returns its name. */
export function tableSpec(
  module: ModuleBuilder,
  table: TableDefinition,
  positions: number[],
  { initialRows, sharesJsonb = false }: TableOptions,
): Expression {
  const initial = initialRows?.(table);
  const columns = positions.map((position) => {
    const column = table.columns[position];
    const type = trustedTypeName(column);
    const space = { module, names: new Names(module.names) };
    const spec = object([
      ['name', literal(column.name)],
      ['type', type === undefined ? undefined : literal(type)],
      ['holds', type === undefined ? fillExpression(space, `(${JSON.stringify(dataTypeOf(column.type))})`) : undefined],
      ['notNull', column.notNull ? TRUE : undefined],
      ['hasNamesake', hasNamesake(column, table.columns) ? TRUE : undefined],
      ['builder', fillExpression(space, `() => ${builderCode(column.type)}`)],
      ['fromJs', asFunction(space, fromJsCode(column))],
      // The JIT's tables are converted when they are stored.
      ...(space.module.linked ? [] : readersOf(space.module, column, sharesJsonb)),
      ['initial', initial && js`() => ${listCode(space, initial.valuesOf(position), column.type)}`],
    ]);
    // The queries of a module read different columns of one table.
    return module.linked ? spec : module.constant(`${table.name} ${column.name} spec`, spec);
  });
  const space = { module, names: new Names(module.names) };
  const keys = table.keys.map((key) => {
    const keyers = key.columns.map((position) => fillExpression(space, keyCode(table.columns[position].type)));
    return js`new UniqueKey(${key.name}, [${key.columns.map((position) => literal(positions.indexOf(position)))}], [${keyers}], ${literal(key.nullsNotDistinct)})`;
  });
  const spec = object([
    ['name', literal(tableKey(table))],
    ['columns', js`[${columns}]`],
    ['keys', keys.length > 0 ? js`() => [${keys}]` : undefined],
    ['initialLength', initial && literal(initial.length)],
  ]);
  return module.constant(`${table.name} table`, spec);
}
