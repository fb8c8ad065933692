// The .d.ts file of a compiled module.
import type { TableDefinition } from '../catalog/table.js';
import { baseOf, type SqlType } from '../catalog/types/index.js';
import { typeOfParameter } from '../emit/index.js';
import { tableKey, tablesUsedBy } from '../emit/tables.js';
import type { Column } from '../ir/column.js';
import type { Parameter } from '../ir/expression.js';
import { notNullOf } from '../ir/nullability.js';
import type { ExportedQuery } from './module.js';

const SHARED_TYPES = `type TableData<Row> =
  | Iterable<Row>
  | { readonly [Name in keyof Row]: ArrayLike<Row[Name]> }
  | { numRows: number; getChild(name: never): unknown };

interface Query<Args extends unknown[], Row, Result> {
  (...args: Args): Result;
  all(...args: Args): Row[];
  columns(...args: Args): Table<Row>;
}`;

const TABLE_IMPORT = `import type { Table } from 'setof/runtime';`;
const TABLE_OUTLINE = `interface Table<Row> extends Iterable<Row> {
  readonly length: number;
  readonly fields: readonly { name: string; type: string }[];
  at(index: number): Row | undefined;
}`;

function property(name: string, type: string, optional = false): string {
  return `${/^[a-z_]\w*$/i.test(name) ? name : JSON.stringify(name)}${optional ? '?' : ''}: ${type}`;
}

const inputType = (type: SqlType, notNull: boolean): string =>
  baseOf(type).typescript.input + (notNull ? '' : ' | null');

function outputType({ type, range }: Column, notNull: boolean): string {
  const isSafe = range && Math.max(-range.min, range.max) <= Number.MAX_SAFE_INTEGER;
  return (isSafe ? 'number' : baseOf(type).typescript.output) + (notNull ? '' : ' | null');
}

function parametersType(parameters: Parameter[]): string {
  const typeOf = (parameter: Parameter | undefined): string =>
    parameter ? inputType(typeOfParameter(parameter), false) : 'unknown';
  if (typeof parameters[0].key === 'string')
    return `{ ${parameters.map((parameter) => property(String(parameter.key), typeOf(parameter))).join('; ')} }`;
  const length = Math.max(...parameters.map(({ key }) => Number(key)));
  return `readonly [${Array.from({ length }, (_, i) => typeOf(parameters.find(({ key }) => key === i + 1))).join(', ')}]`;
}

function declareQuery(
  { query, shape, local, exported }: ExportedQuery,
  hasRows: (table: TableDefinition) => boolean,
): string {
  const { plan, columns, names, parameters } = query;
  const rowType = `${local[0].toUpperCase()}${local.slice(1)}Row`;
  const fields = new Map(columns.map((column, i) => [names[i], outputType(column, notNullOf(plan).has(column))]));

  const uses = [...tablesUsedBy(plan)];
  const tables = uses.map(([table, { positions }]) => {
    const read = positions.map((position) => table.columns[position]);
    const row = read.map(({ name, type, notNull }) => property(name, inputType(type, notNull), !notNull));
    return property(
      tableKey(table),
      `TableData<${row.length > 0 ? `{ ${row.join('; ')} }` : 'object'}>`,
      hasRows(table),
    );
  });
  const isOptional = parameters.length === 0 && uses.every(([table]) => hasRows(table));
  const args = [`tables${isOptional ? '?' : ''}: ${tables.length > 0 ? `{ ${tables.join('; ')} }` : 'object'}`];
  if (parameters.length > 0) args.push(`parameters: ${parametersType(parameters)}`);

  return [
    `export interface ${rowType} {`,
    ...[...fields].map(([name, type]) => `  ${property(name, type)};`),
    '}',
    `declare const ${local}: Query<`,
    `  [${args.join(', ')}],`,
    `  ${rowType},`,
    `  ${shape === 'one' ? `${rowType} | undefined` : `Generator<${rowType}, void>`}`,
    '>;',
    `export { ${local === exported ? local : `${local} as ${exported}`} };`,
  ].join('\n');
}

/** A bundled module may be used where setof is not installed, so its declarations import nothing. */
export function declarationsOf(
  queries: ExportedQuery[],
  hasRows: (table: TableDefinition) => boolean,
  standalone: boolean,
): string {
  return `${[standalone ? TABLE_OUTLINE : TABLE_IMPORT, SHARED_TYPES, ...queries.map((query) => declareQuery(query, hasRows)), 'export {};'].join('\n\n')}\n`;
}
