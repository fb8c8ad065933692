// The .d.ts file of a compiled module.
import { type CatalogFunction, inputsOf } from '../catalog/routine.js';
import type { TableDefinition } from '../catalog/table.js';
import { commentOf } from '../emit/readable/index.js';
import { baseOf, type SqlType, voidType } from '../types/index.js';
import { Names } from '../emit/code/names.js';
import { type QueryPlan, typeOfParameter } from '../emit/index.js';
import { tableKey } from '../emit/inputs/table-spec.js';
import { tablesUsedBy } from '../emit/inputs/tables.js';
import type { Column } from '../ir/column.js';
import type { Parameter } from '../ir/expression.js';
import { notNullOf } from '../ir/nullability.js';
import { shapeOf } from './functions.js';
import type { CompiledExport } from './module.js';
import { RUNTIME_MODULE } from './runtime-module.js';

const SHARED_TYPES = `type TableData<Row, Unread = unknown> =
  | Iterable<Row & Unread>
  | ({ readonly [Name in keyof Row]-?: ArrayLike<Row[Name]> } & Unread)
  | { numRows: number; getChild(name: never): unknown }
  | { length: number; scanBatches(...args: never[]): unknown };

interface CallOptions {
  timeZone?: string;
  onNotice?: (notice: { message: string; severity: string; code: string; detail?: string; hint?: string }) => void;
}

interface Query<Args extends unknown[], Row, Result> {
  (...args: Args): Result;
  all(...args: Args): Row[];
  columns(...args: Args): Table<Row>;
}`;

const TABLE_IMPORT = `import type { Table } from '${RUNTIME_MODULE}';`;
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

type HasRows = (table: TableDefinition) => boolean;

const braced = (properties: string[]): string => `{ ${properties.join('; ')} }`;

/** The columns that a query does not read may hold anything, or be left out. */
function tableType({ columns }: TableDefinition, positions: number[]): string {
  const read = positions.map((position) => columns[position]);
  if (read.length === 0) return 'TableData<object>';
  const row = read.map(({ name, type, notNull }) => property(name, inputType(type, notNull), !notNull));
  const unread = columns.filter((column) => !read.includes(column)).map(({ name }) => property(name, 'unknown', true));
  return `TableData<${braced(row)}${unread.length > 0 ? `, ${braced(unread)}` : ''}>`;
}

function tablesOf({ plan }: QueryPlan, hasRows: HasRows): { type?: string; areOptional: boolean } {
  const uses = [...tablesUsedBy(plan)];
  const tables = uses.map(([table, use]) => property(tableKey(table), tableType(table, use.positions), hasRows(table)));
  return { type: tables.length > 0 ? braced(tables) : undefined, areOptional: uses.every(([table]) => hasRows(table)) };
}

function columnTypes({ plan, columns }: QueryPlan): string[] {
  return columns.map((column) => outputType(column, notNullOf(plan).has(column)));
}

function declareRow({ query, local }: CompiledExport): { name: string; lines: string[] } {
  const name = `${local[0].toUpperCase()}${local.slice(1)}Row`;
  const fields = new Map(columnTypes(query).map((type, i) => [query.names[i], type]));
  return {
    name,
    lines: [`export interface ${name} {`, ...[...fields].map((field) => `  ${property(...field)};`), '}'],
  };
}

function declareQuery(exported: CompiledExport, hasRows: HasRows): string[] {
  const { query, form, local } = exported;
  const { parameters } = query;
  const row = declareRow(exported);
  const tables = tablesOf(query, hasRows);
  const args = [
    property('tables', tables.type ?? 'object', tables.areOptional && parameters.length === 0),
    ...(parameters.length > 0 ? [`parameters: ${parametersType(parameters)}`] : []),
    'options?: CallOptions',
  ];
  return [
    ...row.lines,
    `declare const ${local}: Query<`,
    '  [',
    ...args.map((arg) => `    ${arg},`),
    '  ],',
    `  ${row.name},`,
    `  ${form === 'one' ? `${row.name} | undefined` : `Generator<${row.name}, void>`}`,
    '>;',
  ];
}

function declareFunction(exported: CompiledExport, fn: CatalogFunction, hasRows: HasRows): string[] {
  const { query, local } = exported;
  const tables = tablesOf(query, hasRows);
  const names = new Names();
  const options = names.fresh('options').name;
  const args = inputsOf(fn.routine).map(({ name = 'arg', type, default: otherwise }) => {
    const optional = otherwise !== undefined && tables.areOptional;
    const orUndefined = otherwise && !optional ? ' | undefined' : '';
    return property(names.fresh(name).name, inputType(type, false) + orUndefined, optional);
  });
  const withTables = tables.type ? ` & ${braced([property('tables', tables.type, tables.areOptional)])}` : '';
  args.push(property(options, `CallOptions${withTables}`, tables.areOptional));

  const declaration = (result: string): string => `declare function ${local}(${args.join(', ')}): ${result};`;
  if (fn.kind === 'set' && !shapeOf(fn).bare) {
    const row = declareRow(exported);
    return [...row.lines, declaration(`Generator<${row.name}, void>`)];
  }
  const [value] = columnTypes(query);
  if (fn.kind === 'set') return [declaration(`Generator<${value}, void>`)];
  return [declaration(fn.returns === voidType ? 'void' : value)];
}

function documentationOf({ sql }: CompiledExport): string[] {
  return ['/**', ' * ```sql', ...commentOf(sql.replaceAll('```', "'''"), ' * '), ' * ```', ' */'];
}

/** A bundled module may be used where setof is not installed, so its declarations import nothing. */
export function declarationsOf(exports: CompiledExport[], hasRows: HasRows, standalone: boolean): string {
  const declarations = exports.map((exported) => {
    const { form, local, name } = exported;
    const lines = typeof form === 'string' ? declareQuery(exported, hasRows) : declareFunction(exported, form, hasRows);
    const declared = lines.findIndex((line) => line.startsWith('declare '));
    return [
      ...lines.toSpliced(declared, 0, ...documentationOf(exported)),
      `export { ${local === name ? local : `${local} as ${name}`} };`,
    ].join('\n');
  });
  return `${[standalone ? TABLE_OUTLINE : TABLE_IMPORT, SHARED_TYPES, ...declarations, 'export {};'].join('\n\n')}\n`;
}
