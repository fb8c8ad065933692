// The views of pg_catalog about tables and their parts.
import { evaluateCode } from '../../builtins/evaluate.js';
import { type Catalog, TEMPORARY_SCHEMA } from '../../catalog/catalog.js';
import { indexesOf, type TableDefinition } from '../../catalog/table.js';
import { arrayOf, bool, char, int2, int4, int8, name, oid, regtype, type SqlType, text } from '../../types/index.js';
import type { Value } from '../../../runtime/values.js';
import { allConstraints } from './constraints.js';
import { ACTION_CODES, referencedPositions, targetOf } from './foreign-keys.js';
import { allIndexes, qualified } from './indexes.js';
import { allClasses, type ColumnInfo, columnsOf, defaultText, hasDefault, relationKind, schemaOid } from './objects.js';
import { typeModifier, typeSize } from './type-facts.js';
import { fixed, OWNER, view, type Views } from './view.js';

/** An array that counts from 0, and is written with spaces. */
const int2vector: SqlType = {
  ...arrayOf(int2),
  name: 'int2vector',
  catalogName: 'int2vector',
  code: { ...arrayOf(int2).code, format: "((items) => items.join(' '))" },
};

function vectorOf(items: number[]): Value {
  return evaluateCode<(text: string) => Value>(int2vector.code.parse)(`[0:${items.length - 1}]={${items}}`);
}

function ofKind(catalog: Catalog, kinds: string): () => TableDefinition[] {
  return () => catalog.allRelations().filter((table) => kinds.includes(relationKind(table)));
}

function allColumns(catalog: Catalog): ColumnInfo[] {
  return catalog.allRelations().flatMap(columnsOf);
}

export const relationViews: Views = {
  pg_class: (catalog) =>
    view(() => allClasses(catalog), {
      oid: [oid, (row) => row.oid],
      relname: [name, (row) => row.name],
      relnamespace: [oid, ({ table }) => schemaOid(catalog, table.schema)],
      reltype: [oid, ({ table, index }) => (index || table.sequence ? 0 : catalog.oids.ofType(table.rowType))],
      relowner: [oid, () => OWNER.oid],
      relhasindex: [bool, ({ table, index }) => !index && indexesOf(table).length > 0],
      relpersistence: [char, ({ table }) => (table.schema === TEMPORARY_SCHEMA ? 't' : 'p')],
      relkind: [char, ({ table, index }) => (index ? 'i' : relationKind(table))],
      relnatts: [int2, ({ table, index }) => (index?.positions ?? table.columns).length],
      relchecks: [int2, ({ table, index }) => (index ? 0 : table.checks.length)],
      ...fixed(oid, 0, 'reloftype reltablespace'),
      relisshared: [bool, () => false],
      relispartition: [bool, ({ table }) => table.partition !== undefined],
    }),

  pg_attribute: (catalog) =>
    view(() => allColumns(catalog), {
      attrelid: [oid, ({ table }) => catalog.numberOf(table)],
      attname: [name, ({ column }) => column.name],
      atttypid: [oid, ({ column }) => catalog.oids.ofType(column.type)],
      attlen: [int2, ({ column }) => typeSize(column.type)],
      attnum: [int2, ({ position }) => position],
      atttypmod: [int4, ({ column }) => typeModifier(column.type, column.modifiers)],
      attnotnull: [bool, ({ column }) => column.notNull],
      atthasdef: [bool, hasDefault],
      attidentity: [char, ({ column }) => (column.identity ? (column.identity === 'always' ? 'a' : 'd') : '')],
      attgenerated: [char, ({ column }) => (column.generated ? 's' : '')],
      attisdropped: [bool, () => false],
    }),

  pg_attrdef: (catalog) =>
    view(() => allColumns(catalog).filter(hasDefault), {
      oid: [oid, ({ column }) => catalog.oids.of(column)],
      adrelid: [oid, ({ table }) => catalog.numberOf(table)],
      adnum: [int2, ({ position }) => position],
      adbin: [text, defaultText],
    }),

  pg_constraint: (catalog) =>
    view(() => allConstraints(catalog), {
      oid: [oid, ({ identity }) => catalog.oids.of(identity)],
      conname: [name, (row) => row.name],
      connamespace: [oid, ({ schema }) => schemaOid(catalog, schema)],
      contype: [char, ({ kind }) => kind],
      condeferrable: [bool, ({ deferral }) => deferral?.deferrable ?? false],
      condeferred: [bool, ({ deferral }) => deferral?.initiallyDeferred ?? false],
      conenforced: [bool, ({ foreignKey }) => foreignKey?.enforced ?? true],
      conrelid: [oid, ({ table }) => (table ? catalog.numberOf(table) : 0)],
      contypid: [oid, ({ domain }) => (domain ? catalog.oids.ofType(domain) : 0)],
      conindid: [oid, ({ index }) => (index ? catalog.oids.of(index) : 0)],
      confrelid: [oid, ({ foreignKey: key }) => (key ? catalog.numberOf(targetOf(key).table) : 0)],
      confupdtype: [char, ({ foreignKey: key }) => (key ? ACTION_CODES[key.declared.onUpdate.kind] : ' ')],
      confdeltype: [char, ({ foreignKey: key }) => (key ? ACTION_CODES[key.declared.onDelete.kind] : ' ')],
      confmatchtype: [char, ({ foreignKey: key }) => (key ? (key.declared.matchFull ? 'f' : 's') : ' ')],
      conkey: [arrayOf(int2), ({ positions }) => positions],
      confkey: [arrayOf(int2), ({ foreignKey: key }) => key && referencedPositions(key)],
    }),

  pg_index: (catalog) =>
    view(() => allIndexes(catalog), {
      indexrelid: [oid, ({ index }) => catalog.oids.of(index)],
      indrelid: [oid, ({ table }) => catalog.numberOf(table)],
      indnkeyatts: [int2, ({ positions }) => positions.length],
      indisunique: [bool, ({ isUnique }) => isUnique],
      indnullsnotdistinct: [bool, ({ nullsNotDistinct }) => nullsNotDistinct],
      indisprimary: [bool, ({ isPrimary }) => isPrimary],
      indisexclusion: [bool, ({ isExclusion }) => isExclusion],
      ...fixed(bool, true, 'indisvalid indisready indislive'),
      indkey: [int2vector, ({ positions }) => vectorOf(positions)],
      indpred: [text, (index) => index.predicate(false)],
    }),

  pg_indexes: (catalog) =>
    view(() => allIndexes(catalog), {
      schemaname: [name, ({ table }) => table.schema],
      tablename: [name, ({ table }) => table.name],
      indexname: [name, ({ index }) => index.name],
      tablespace: [name, () => null],
      indexdef: [text, (index) => index.definition(qualified(index.table), false)],
    }),

  pg_tables: (catalog) =>
    view(ofKind(catalog, 'rp'), {
      schemaname: [name, ({ schema }) => schema],
      tablename: [name, (table) => table.name],
      tableowner: [name, () => OWNER.name],
      tablespace: [name, () => null],
      hasindexes: [bool, (table) => indexesOf(table).length > 0],
    }),

  pg_views: (catalog) =>
    view(ofKind(catalog, 'v'), {
      schemaname: [name, ({ schema }) => schema],
      viewname: [name, (table) => table.name],
      viewowner: [name, () => OWNER.name],
    }),

  pg_sequences: (catalog) =>
    view(ofKind(catalog, 'S'), {
      schemaname: [name, ({ schema }) => schema],
      sequencename: [name, (table) => table.name],
      sequenceowner: [name, () => OWNER.name],
      data_type: [regtype, ({ sequence }) => sequence!.type.name],
      start_value: [int8, ({ sequence }) => sequence!.start],
      min_value: [int8, ({ sequence }) => sequence!.min],
      max_value: [int8, ({ sequence }) => sequence!.max],
      increment_by: [int8, ({ sequence }) => sequence!.increment],
      cycle: [bool, ({ sequence }) => sequence!.cycle],
      last_value: [int8, ({ sequence }) => (sequence!.used ? sequence!.value : null)],
    }),
};
