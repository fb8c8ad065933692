// The views of information_schema, other than `columns`.
import { type Catalog, TEMPORARY_SCHEMA } from '../../catalog/catalog.js';
import type { CatalogFunction } from '../../catalog/routine.js';
import type { TableDefinition } from '../../catalog/table.js';
import { int4, name, varchar } from '../../types/index.js';
import { allConstraints, type ConstraintInfo } from './constraints.js';
import { referencedPositions, targetOf } from './foreign-keys.js';
import { dataTypeOf, yesOrNo } from './information-columns.js';
import { allSchemas, relationKind } from './objects.js';
import { type Columns, DATABASE, fixed, OWNER, view, type Views } from './view.js';

const CONSTRAINT_TYPES = { p: 'PRIMARY KEY', u: 'UNIQUE', f: 'FOREIGN KEY', c: 'CHECK', n: 'CHECK', x: undefined };

/** The three columns by which the standard names an object. */
function named<Row>(
  prefix: string,
  objectOf: (row: Row) => { schema: string; name: string } | undefined,
): Columns<Row> {
  return {
    [`${prefix}_catalog`]: [name, (row) => objectOf(row) && DATABASE],
    [`${prefix}_schema`]: [name, (row) => objectOf(row)?.schema],
    [`${prefix}_name`]: [name, (row) => objectOf(row)?.name],
  };
}

function relations(catalog: Catalog, kinds: string): TableDefinition[] {
  return catalog.allRelations().filter((table) => kinds.includes(relationKind(table)));
}

function constraints(catalog: Catalog, kinds: string): ConstraintInfo[] {
  return allConstraints(catalog).filter(({ kind }) => kinds.includes(kind));
}

interface ColumnUse {
  constraint: ConstraintInfo;
  table: TableDefinition;
  column: string;
  /** In the constraint, from 0. */
  place: number;
}

function columnUses(
  constraint: ConstraintInfo,
  { table, positions = [] }: Partial<ConstraintInfo> = constraint,
): ColumnUse[] {
  return table
    ? positions.map((position, place) => ({ constraint, table, column: table.columns[position - 1].name, place }))
    : [];
}

/** For a foreign key, those that it refers to. */
function constrainingColumns(constraint: ConstraintInfo): ColumnUse[] {
  const { foreignKey: key } = constraint;
  return columnUses(constraint, key && { table: targetOf(key).table, positions: referencedPositions(key) });
}

export const informationViews: Views = {
  schemata: (catalog) =>
    view(() => allSchemas(catalog), {
      catalog_name: [name, () => DATABASE],
      schema_name: [name, (schema) => schema.name],
      schema_owner: [name, () => OWNER.name],
      ...fixed(name, null, 'default_character_set_catalog default_character_set_schema default_character_set_name'),
      sql_path: [varchar, () => null],
    }),

  tables: (catalog) =>
    view(() => relations(catalog, 'rpv'), {
      ...named('table', (table: TableDefinition) => table),
      table_type: [
        varchar,
        ({ schema, kind }) =>
          schema === TEMPORARY_SCHEMA ? 'LOCAL TEMPORARY' : kind === 'view' ? 'VIEW' : 'BASE TABLE',
      ],
      self_referencing_column_name: [name, () => null],
      reference_generation: [varchar, () => null],
      ...named('user_defined_type', () => undefined),
    }),

  views: (catalog) =>
    view(() => relations(catalog, 'v'), {
      ...named('table', (table: TableDefinition) => table),
      check_option: [varchar, ({ checkOption = 'none' }) => checkOption.toUpperCase()],
    }),

  sequences: (catalog) =>
    view(() => relations(catalog, 'S').filter(({ sequence }) => !sequence!.owner?.identity), {
      ...named('sequence', (table: TableDefinition) => table),
      data_type: [varchar, ({ sequence }) => sequence!.type.name],
      start_value: [varchar, ({ sequence }) => String(sequence!.start)],
      minimum_value: [varchar, ({ sequence }) => String(sequence!.min)],
      maximum_value: [varchar, ({ sequence }) => String(sequence!.max)],
      increment: [varchar, ({ sequence }) => String(sequence!.increment)],
      cycle_option: [varchar, ({ sequence }) => yesOrNo(sequence!.cycle)],
    }),

  routines: (catalog) =>
    view(() => catalog.userFunctions(), {
      ...named('routine', ({ routine }: CatalogFunction) => routine),
      routine_type: [
        varchar,
        (fn) => (fn.kind === 'aggregate' ? null : fn.routine.isProcedure ? 'PROCEDURE' : 'FUNCTION'),
      ],
      data_type: [varchar, ({ returns, routine }) => (routine.isProcedure ? null : dataTypeOf(returns))],
      external_language: [varchar, ({ routine }) => routine.language.toUpperCase()],
    }),

  table_constraints: (catalog) =>
    view(() => constraints(catalog, 'pufcn').filter(({ table }) => table), {
      ...named('constraint', (constraint: ConstraintInfo) => constraint),
      ...named('table', ({ table }: ConstraintInfo) => table),
      constraint_type: [varchar, ({ kind }) => CONSTRAINT_TYPES[kind]],
      is_deferrable: [varchar, ({ deferral }) => yesOrNo(deferral?.deferrable)],
      initially_deferred: [varchar, ({ deferral }) => yesOrNo(deferral?.initiallyDeferred)],
    }),

  check_constraints: (catalog) =>
    view(() => constraints(catalog, 'cn'), {
      ...named('constraint', (constraint: ConstraintInfo) => constraint),
      check_clause: [
        varchar,
        (row) =>
          row.kind === 'n'
            ? `${columnUses(row)[0]?.column ?? 'VALUE'} IS NOT NULL`
            : row.definition(false).slice('CHECK ('.length, -1),
      ],
    }),

  referential_constraints: (catalog) =>
    view(() => constraints(catalog, 'f'), {
      ...named('constraint', (constraint: ConstraintInfo) => constraint),
      ...named('unique_constraint', ({ foreignKey }: ConstraintInfo) => {
        const { table, key } = targetOf(foreignKey!);
        return key.isIndex ? undefined : { schema: table.schema, name: key.name };
      }),
      match_option: [varchar, ({ foreignKey }) => (foreignKey!.declared.matchFull ? 'FULL' : 'NONE')],
      update_rule: [varchar, ({ foreignKey }) => foreignKey!.declared.onUpdate.kind.toUpperCase()],
      delete_rule: [varchar, ({ foreignKey }) => foreignKey!.declared.onDelete.kind.toUpperCase()],
    }),

  constraint_column_usage: (catalog) =>
    view(() => constraints(catalog, 'pufcn').flatMap(constrainingColumns), {
      ...named('table', ({ table }: ColumnUse) => table),
      column_name: [name, ({ column }) => column],
      ...named('constraint', ({ constraint }: ColumnUse) => constraint),
    }),

  key_column_usage: (catalog) =>
    view(() => constraints(catalog, 'puf').flatMap((constraint) => columnUses(constraint)), {
      ...named('constraint', ({ constraint }: ColumnUse) => constraint),
      ...named('table', ({ table }: ColumnUse) => table),
      column_name: [name, ({ column }) => column],
      ordinal_position: [int4, ({ place }) => place + 1],
      position_in_unique_constraint: [
        int4,
        ({ constraint: { foreignKey: key }, place }) =>
          key && targetOf(key).key.columns.indexOf(referencedPositions(key)[place] - 1) + 1,
      ],
    }),
};
