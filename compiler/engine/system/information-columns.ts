// information_schema.columns
import { isDomain } from '../../catalog/domain.js';
import type { Catalog } from '../../catalog/catalog.js';
import type { Sequence } from '../../catalog/sequence.js';
import { int4, type Modifiers, name, type SqlType, varchar } from '../../types/index.js';
import { sequencesOwnedBy } from '../definitions/sequences.js';
import {
  type ColumnInfo,
  columnsOf,
  defaultText,
  hasDefault,
  isArrayType,
  relationKind,
  schemaOfType,
} from './objects.js';
import { type Columns, DATABASE, fixed, view, type Views } from './view.js';

const BINARY_PRECISIONS: Record<string, number | undefined> = { int2: 16, int4: 32, int8: 64, float4: 24, float8: 53 };
const MOST_BYTES = 2 ** 30;

export const yesOrNo = (condition: unknown): string => (condition ? 'YES' : 'NO');

export function dataTypeOf(type: SqlType): string {
  return isArrayType(type) ? 'ARRAY' : type.schema === undefined ? type.name : 'USER-DEFINED';
}

/** A column, with the type that is under its domain. */
interface Row extends ColumnInfo {
  type: SqlType;
  modifiers?: Modifiers;
  /** Of a built-in type. */
  typeName: string;
}

function rowOf(info: ColumnInfo): Row {
  const declared = info.column.type;
  const { type, modifiers } = isDomain(declared)
    ? { type: declared.base, modifiers: declared.baseModifiers }
    : info.column;
  return { ...info, type, modifiers, typeName: type.schema === undefined ? type.catalogName : '' };
}

function lengthOf({ typeName, modifiers }: Row): number | undefined {
  return ['varchar', 'bpchar', 'bit', 'varbit'].includes(typeName) ? modifiers?.values[0] : undefined;
}

const typeColumns: Columns<Row> = {
  data_type: [varchar, ({ type }) => dataTypeOf(type)],
  character_maximum_length: [int4, lengthOf],
  character_octet_length: [
    int4,
    (row) =>
      ['text', 'varchar', 'bpchar'].includes(row.typeName)
        ? Math.min(4 * (lengthOf(row) ?? Infinity), MOST_BYTES)
        : null,
  ],
  numeric_precision: [
    int4,
    ({ typeName, modifiers }) => (typeName === 'numeric' ? modifiers?.values[0] : BINARY_PRECISIONS[typeName]),
  ],
  numeric_precision_radix: [int4, ({ typeName }) => (typeName === 'numeric' ? 10 : BINARY_PRECISIONS[typeName] && 2)],
  numeric_scale: [
    int4,
    ({ typeName, modifiers }) =>
      typeName === 'numeric' ? modifiers && (modifiers.values[1] ?? 0) : /^int\d$/.test(typeName) ? 0 : null,
  ],
  datetime_precision: [
    int4,
    ({ typeName, modifiers }) =>
      typeName === 'date' ? 0 : /^(time|interval)/.test(typeName) ? (modifiers?.values[0] ?? 6) : null,
  ],
  interval_type: [varchar, ({ modifiers }) => modifiers?.intervalFields?.toUpperCase()],
  interval_precision: [int4, () => null],
};

function identityColumns(catalog: Catalog): Columns<Row> {
  const ofSequence = (read: (sequence: Sequence) => unknown): Columns<Row>[string] => [
    varchar,
    ({ column }) => column.identity && String(read(sequencesOwnedBy(catalog, [column])[0].sequence!)),
  ];
  return {
    is_identity: [varchar, ({ column }) => yesOrNo(column.identity)],
    identity_generation: [varchar, ({ column }) => column.identity?.toUpperCase()],
    identity_start: ofSequence(({ start }) => start),
    identity_increment: ofSequence(({ increment }) => increment),
    identity_maximum: ofSequence(({ max }) => max),
    identity_minimum: ofSequence(({ min }) => min),
    identity_cycle: [
      varchar,
      ({ column }) => yesOrNo(column.identity && sequencesOwnedBy(catalog, [column])[0].sequence!.cycle),
    ],
  };
}

export const columnViews: Views = {
  columns: (catalog) =>
    view(
      () =>
        catalog
          .allRelations()
          .filter((table) => 'rpv'.includes(relationKind(table)))
          .flatMap(columnsOf)
          .map(rowOf),
      {
        table_catalog: [name, () => DATABASE],
        table_schema: [name, ({ table }) => table.schema],
        table_name: [name, ({ table }) => table.name],
        column_name: [name, ({ column }) => column.name],
        ordinal_position: [int4, ({ position }) => position],
        column_default: [varchar, (row) => (hasDefault(row) && !row.column.generated ? defaultText(row) : null)],
        is_nullable: [
          varchar,
          ({ column: { notNull, type } }) => yesOrNo(!notNull && !(isDomain(type) && type.notNull)),
        ],
        ...typeColumns,
        ...fixed(name, null, 'character_set_catalog character_set_schema character_set_name'),
        collation_catalog: [name, ({ column }) => column.collation && DATABASE],
        collation_schema: [name, ({ column }) => column.collation && 'pg_catalog'],
        collation_name: [name, ({ column }) => column.collation],
        domain_catalog: [name, ({ column: { type } }) => type.base && DATABASE],
        domain_schema: [name, ({ column: { type } }) => type.base && type.schema],
        domain_name: [name, ({ column: { type } }) => type.base && type.catalogName],
        udt_catalog: [name, () => DATABASE],
        udt_schema: [name, ({ type }) => schemaOfType(type)],
        udt_name: [name, ({ type }) => type.catalogName],
        ...fixed(name, null, 'scope_catalog scope_schema scope_name'),
        maximum_cardinality: [int4, () => null],
        dtd_identifier: [name, ({ position }) => String(position)],
        is_self_referencing: [varchar, () => 'NO'],
        ...identityColumns(catalog),
        is_generated: [varchar, ({ column }) => (column.generated ? 'ALWAYS' : 'NEVER')],
        generation_expression: [varchar, (row) => row.column.generated && defaultText(row)],
      },
    ),
};
