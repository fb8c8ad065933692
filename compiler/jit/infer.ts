// Column types for data that came without any.
import { isList } from '../../runtime/array/javascript.js';
import { type ArrowType, isArrowTable, typeOfArrow } from '../../runtime/columns/arrow.js';
import type { DataField, DataType } from '../../runtime/columns/data-type.js';
import { badTableData, inTable } from '../../runtime/columns/errors.js';
import { isTableSource } from '../../runtime/columns/input.js';
import { Table } from '../../runtime/columns/table.js';
import { SqlError } from '../../runtime/errors.js';
import { isBytes, isDate, isSet } from '../../runtime/kinds.js';
import { resolveTypeName } from '../bind/typing/type-name.js';
import type { Catalog } from '../catalog/catalog.js';
import {
  arrayOf,
  bool,
  bytea,
  compositeType,
  type Field,
  float8,
  int4,
  int8,
  jsonb,
  numeric,
  type SqlType,
  text,
  timestamptz,
  unknown,
} from '../types/index.js';
import { parseTypeName } from '../syntax/index.js';

const NUMBERS = [int4, int8, float8, numeric];

/** `unknown` says nothing, as NULL does. Undefined is a conflict. */
function merge(left: SqlType, right: SqlType): SqlType | undefined {
  if (left === right || right === unknown) return left;
  if (left === unknown) return right;
  if (NUMBERS.includes(left) && NUMBERS.includes(right))
    return NUMBERS[Math.max(NUMBERS.indexOf(left), NUMBERS.indexOf(right))];
  if (left.element && right.element) {
    const element = merge(left.element, right.element);
    return element ? arrayOf(element) : jsonb;
  }
  return left === jsonb || right === jsonb ? jsonb : undefined;
}

function typeOf(value: unknown, isElement = false): SqlType | undefined {
  if (value === null || value === undefined) return unknown;
  switch (typeof value) {
    case 'boolean':
      return bool;
    case 'string':
      return text;
    case 'number':
      return (value | 0) === value ? int4 : Number.isSafeInteger(value) ? int8 : float8;
    case 'bigint':
      return BigInt.asIntN(64, value) === value ? int8 : numeric;
    case 'object':
      break;
    default:
      return undefined;
  }
  if (isDate(value)) return timestamptz;
  if (isBytes(value)) return bytea;
  if (isSet(value)) return typeOf([...value], isElement);
  // A list of lists may be ragged, which an array cannot be.
  if (isElement || !isList(value)) return jsonb;

  let element: SqlType | undefined = unknown;
  for (let i = 0; i < value.length; i++) {
    const type = typeOf(value[i], true);
    element = element && type && merge(element, type);
  }
  return element && element !== jsonb ? arrayOf(element) : jsonb;
}

/** Where the values say nothing, the type is the one that the column had `before`, or else text. */
function inferColumn(table: string, name: string, values: Iterable<unknown>, before: Field[]): Field {
  let type = values instanceof Float64Array || values instanceof Float32Array ? float8 : unknown;
  let hasBigint = false;
  let row = 0;
  for (const value of values) {
    const found = typeOf(value);
    const merged: SqlType | undefined = found && merge(type, found);
    if (!merged) {
      const problem = `a ${typeof value} does not go with the ${type.name} values before it`;
      throw inTable(
        new SqlError('42804', problem, { hint: "Give the columns' types as the third argument." }),
        table,
        row,
        [name],
      );
    }
    hasBigint ||= typeof value === 'bigint';
    type = merged;
    row++;
  }
  if (type === float8 && hasBigint) type = numeric;
  const old = before.find((field) => field.name === name)?.type;
  if (type === unknown) return { name, type: old ?? text };
  return { name, type: type.element === unknown ? arrayOf(old?.element ?? text) : type };
}

/** A record gets a composite type of its own, named after the way to it. */
function resolveDataType(path: string, type: DataType, catalog: Catalog): SqlType {
  if (typeof type === 'string') return resolveTypeName(parseTypeName(type), catalog).type;
  if ('element' in type) return arrayOf(resolveDataType(path, type.element, catalog));
  return compositeType(path, resolveFields(path, type.fields, catalog));
}

export function resolveFields(owner: string, fields: DataField[], catalog: Catalog): Field[] {
  return fields.map(({ name, type }) => ({ name, type: resolveDataType(`${owner}_${name}`, type, catalog) }));
}

/** `data` must be readable twice. `before` are the columns of the table that it replaces. */
export function inferFields(table: string, data: object, catalog: Catalog, before: Field[] = []): Field[] {
  if (data instanceof Table)
    return data.fields.map(({ name, type }) => ({ name, ...resolveTypeName(parseTypeName(type), catalog) }));
  if (isArrowTable(data)) {
    const { schema } = data as unknown as { schema: { fields: { name: string; type: ArrowType }[] } };
    const fields = schema.fields.map(({ name, type }) => ({ name, type: typeOfArrow(type) }));
    return resolveFields(table, fields, catalog);
  }
  if (isTableSource(data) && 'fields' in data) return resolveFields(table, data.fields as DataField[], catalog);
  if (!Array.isArray(data)) {
    return Object.entries(data).map(([name, values]) => {
      if (typeof values !== 'object' || values === null || !(Symbol.iterator in values))
        throw badTableData(table, `has no list of values for column "${name}"`);
      return inferColumn(table, name, values as Iterable<unknown>, before);
    });
  }
  const rows = data as (Record<string, unknown> | null)[];
  const names = new Set<string>();
  for (const row of rows) if (typeof row === 'object') for (const name in row) names.add(name);
  if (rows.length === 0 && before.length > 0) return before;
  if (rows.length === 0) throw badTableData(table, 'has no rows to infer its columns from');
  return [...names].map((name) =>
    inferColumn(
      table,
      name,
      rows.map((row) => (row && Object.hasOwn(row, name) ? row[name] : null)),
      before,
    ),
  );
}
