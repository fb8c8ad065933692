// The .d.ts file of a compiled module.
import { type CatalogFunction, inputsOf } from '../catalog/routine.js';
import type { TableColumn, TableDefinition } from '../catalog/table.js';
import { commentOf } from '../emit/readable/index.js';
import { voidType } from '../types/index.js';
import { Names } from '../emit/code/names.js';
import { type QueryPlan, typeOfParameter } from '../emit/index.js';
import { tableKey } from '../emit/inputs/table-spec.js';
import { tablesUsedBy } from '../emit/inputs/tables.js';
import type { Parameter } from '../ir/expression.js';
import { notNullOf } from '../ir/nullability.js';
import { choiceFor } from '../jit/type-choices.js';
import { shapeOf } from './functions.js';
import { alwaysHasRow, hasNoNullElements } from './guarantees.js';
import type { CompiledExport } from './module.js';
import { RUNTIME_MODULE } from './runtime-module.js';
import { enumsIn, inputTypeOf, outputTypeOf, type TypeOptions } from './value-types.js';

// TypeScript explains a mismatch by the member most like the value, so arrays and sets are named beside Iterable.
const SHARED_TYPES = `type TableData<Row, Unread = unknown> =
  | ReadonlyArray<Row & Unread>
  | ReadonlySet<Row & Unread>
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

export interface DeclarationOptions extends TypeOptions {
  hasRows(table: TableDefinition): boolean;
  /** A bundled module may be used where setof is not installed, so its declarations import nothing. */
  standalone?: boolean;
}

const orNull = (type: string, notNull = false): string => (notNull ? type : `${type} | null`);

const capitalised = (name: string): string => name.replace(/^./u, (first) => first.toUpperCase());

function parametersType(parameters: Parameter[], options: TypeOptions): string {
  const typeOf = (parameter: Parameter | undefined): string =>
    parameter
      ? orNull(inputTypeOf({ name: String(parameter.key), type: typeOfParameter(parameter) }, options))
      : 'unknown';
  if (typeof parameters[0].key === 'string')
    return braced(
      parameters.map((parameter) =>
        property(
          String(parameter.key),
          typeOf(parameter) + (parameter.optional ? ' | undefined' : ''),
          parameter.optional,
        ),
      ),
    );
  const length = Math.max(...parameters.map(({ key }) => Number(key)));
  return `readonly [${Array.from({ length }, (_, i) => typeOf(parameters.find(({ key }) => key === i + 1))).join(', ')}]`;
}

const braced = (properties: string[]): string => `{ ${properties.join('; ')} }`;

function columnProperty(column: TableColumn, options: TypeOptions): string {
  return property(column.name, orNull(inputTypeOf(column, options), column.notNull), !column.notNull);
}

/** The columns that a query does not read may hold anything, or be left out. */
function tableType({ columns }: TableDefinition, positions: number[], options: TypeOptions): string {
  const read = positions.map((position) => columns[position]);
  if (read.length === 0) return 'TableData<object>';
  const row = read.map((column) => columnProperty(column, options));
  const unread = columns.filter((column) => !read.includes(column)).map(({ name }) => property(name, 'unknown', true));
  return `TableData<${braced(row)}${unread.length > 0 ? `, ${braced(unread)}` : ''}>`;
}

function tablesOf({ plan }: QueryPlan, options: DeclarationOptions): { type?: string; areOptional: boolean } {
  const { hasRows } = options;
  const uses = [...tablesUsedBy(plan)];
  const tables = uses.map(([table, use]) =>
    property(tableKey(table), tableType(table, use.positions, options), hasRows(table)),
  );
  return { type: tables.length > 0 ? braced(tables) : undefined, areOptional: uses.every(([table]) => hasRows(table)) };
}

function columnTypes({ plan, columns, names }: QueryPlan, options: TypeOptions): string[] {
  return columns.map((column, i) => {
    const { type, range } = column;
    const isSafe = range && Math.max(-range.min, range.max) <= Number.MAX_SAFE_INTEGER;
    const spelt = outputTypeOf({ name: names[i], type }, options, hasNoNullElements(plan, column));
    return orNull(isSafe && !choiceFor(type, options.types ?? {}) ? 'number' : spelt, notNullOf(plan).has(column));
  });
}

function declareRow({ query, local }: CompiledExport, options: TypeOptions): { name: string; lines: string[] } {
  const name = `${capitalised(local)}Row`;
  const fields = new Map(columnTypes(query, options).map((type, i) => [query.names[i], type]));
  return {
    name,
    lines: [`export interface ${name} {`, ...[...fields].map((field) => `  ${property(...field)};`), '}'],
  };
}

function declareQuery(exported: CompiledExport, options: DeclarationOptions): string[] {
  const { query, form, local } = exported;
  const { parameters, plan } = query;
  const row = declareRow(exported, options);
  const tables = tablesOf(query, options);
  const [tablesName, parametersName] = ['Tables', 'Params'].map((suffix) => capitalised(local) + suffix);
  const needsNoParameters = parameters.every(({ optional }) => optional);
  const args = [
    property('tables', tablesName, tables.areOptional && needsNoParameters),
    ...(parameters.length > 0 ? [property('parameters', parametersName, needsNoParameters)] : []),
    'options?: CallOptions',
  ];
  const first = alwaysHasRow(plan) ? row.name : `${row.name} | undefined`;
  return [
    ...row.lines,
    `export type ${tablesName} = ${tables.type ?? 'object'};`,
    ...(parameters.length > 0 ? [`export type ${parametersName} = ${parametersType(parameters, options)};`] : []),
    `declare const ${local}: Query<`,
    '  [',
    ...args.map((arg) => `    ${arg},`),
    '  ],',
    `  ${row.name},`,
    `  ${form === 'one' ? first : `Generator<${row.name}, void>`}`,
    '>;',
  ];
}

function declareFunction(exported: CompiledExport, fn: CatalogFunction, options: DeclarationOptions): string[] {
  const { query, local } = exported;
  const tables = tablesOf(query, options);
  const names = new Names();
  const optionsName = names.fresh('options').name;
  const args = inputsOf(fn.routine).map(({ name = 'arg', type, default: otherwise }) => {
    const optional = otherwise !== undefined && tables.areOptional;
    const orUndefined = otherwise && !optional ? ' | undefined' : '';
    return property(names.fresh(name).name, orNull(inputTypeOf({ name, type }, options)) + orUndefined, optional);
  });
  const withTables = tables.type ? ` & ${braced([property('tables', tables.type, tables.areOptional)])}` : '';
  args.push(property(optionsName, `CallOptions${withTables}`, tables.areOptional));

  const declaration = (result: string): string => `declare function ${local}(${args.join(', ')}): ${result};`;
  if (fn.kind === 'set' && !shapeOf(fn).bare) {
    const row = declareRow(exported, options);
    return [...row.lines, declaration(`Generator<${row.name}, void>`)];
  }
  const [value] = columnTypes(query, options);
  if (fn.kind === 'set') return [declaration(`Generator<${value}, void>`)];
  return [declaration(fn.returns === voidType ? 'void' : value)];
}

function documentationOf({ sql }: CompiledExport): string[] {
  return ['/**', ' * ```sql', ...commentOf(sql.replaceAll('```', "'''"), ' * '), ' * ```', ' */'];
}

/** `order_items` as `OrderItems`. */
function typeNameOf(name: string): string {
  const words = name.split(/[^\p{ID_Continue}]|_/u);
  return words
    .map(capitalised)
    .join('')
    .replace(/^(?!\p{ID_Start})/u, '_');
}

/** The tables and enums that the exports use. Inside the file their names end in `$`, so an enum `date` hides no `Date`. */
function declareSchema(exports: CompiledExport[], options: TypeOptions): string[] {
  const tables = [...new Set(exports.flatMap(({ query }) => [...tablesUsedBy(query.plan).keys()]))];
  const typed = [
    ...tables.flatMap(({ columns }) => columns),
    ...exports.flatMap(({ query }) => [...query.columns, ...query.parameters]),
  ];
  const enums = [...new Set(typed.flatMap(({ type }) => enumsIn(type)))];
  const types = [
    ...enums.map(({ name, typescript }) => [typeNameOf(name), typescript.output]),
    ...tables.map((table) => [
      `${typeNameOf(tableKey(table))}Table`,
      braced(table.columns.map((column) => columnProperty(column, options))),
    ]),
  ];
  const taken = new Set(
    exports.flatMap(({ name, local }) => [
      name,
      ...['Row', 'Tables', 'Params'].map((suffix) => capitalised(local) + suffix),
    ]),
  );
  return types.map(([wanted, type]) => {
    let name = wanted;
    while (taken.has(name)) name += '_';
    taken.add(name);
    return `type ${name}$ = ${type};\nexport type { ${name}$ as ${name} };`;
  });
}

export function declarationsOf(exports: CompiledExport[], options: DeclarationOptions): string {
  const declarations = exports.map((exported) => {
    const { form, local, name } = exported;
    const lines = typeof form === 'string' ? declareQuery(exported, options) : declareFunction(exported, form, options);
    const declared = lines.findIndex((line) => line.startsWith('declare '));
    return [
      ...lines.toSpliced(declared, 0, ...documentationOf(exported)),
      `export { ${local === name ? local : `${local} as ${name}`} };`,
    ].join('\n');
  });
  const table = options.standalone ? TABLE_OUTLINE : TABLE_IMPORT;
  return `${[table, SHARED_TYPES, ...declareSchema(exports, options), ...declarations, 'export {};'].join('\n\n')}\n`;
}
