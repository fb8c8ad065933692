// CREATE and ALTER SEQUENCE, and the sequences behind serial and identity columns.
import { parseInt8 } from '../../../runtime/integer/conversion.js';
import type { Wide } from '../../../runtime/values.js';
import { locating } from '../../bind/errors.js';
import { requireRelation } from '../../bind/queries/from.js';
import { coerce } from '../../bind/typing/coerce.js';
import { resolveTypeName } from '../../bind/typing/type-name.js';
import { fieldsOf } from '../../builtins/entry.js';
import { nextval } from '../../builtins/schema.js';
import type { Catalog, Schema } from '../../catalog/catalog.js';
import { wrongKindOfRelation } from '../../catalog/errors.js';
import type { Sequence } from '../../catalog/sequence.js';
import { isRelation, type TableColumn, type TableDefinition } from '../../catalog/table.js';
import { bool, int2, int4, int8, regclass, type SqlType } from '../../types/index.js';
import { call, constant } from '../../ir/build.js';
import type * as ast from '../../syntax/ast/index.js';
import * as errors from './errors.js';
import { checkRelationNameFree, freeName, placeRelation } from './names.js';
import { defineTable, requireColumn } from './tables.js';

const LIMITS = new Map<SqlType, [Wide, Wide]>([
  [int2, [-(2 ** 15), 2 ** 15 - 1]],
  [int4, [-(2 ** 31), 2 ** 31 - 1]],
  [int8, [-(2n ** 63n), 2n ** 63n - 1n]],
]);

const SERIAL_TYPES = new Map(
  Object.entries({ smallserial: int2, serial2: int2, serial: int4, serial4: int4, bigserial: int8, serial8: int8 }),
);

export function serialType({ name, isArray }: ast.TypeName): SqlType | undefined {
  return name.length === 1 && !isArray ? SERIAL_TYPES.get(name[0]) : undefined;
}

/** What the options make of a sequence. Those that are not given stay as they are in `old`. */
function configured(type: SqlType, options: ast.SequenceOptions, old: Sequence | undefined, at: number): Sequence {
  const complain = (problem: string): Error => errors.badOption(problem, at);
  const read = (text: string | null | undefined): Wide | undefined =>
    typeof text === 'string' ? locating(at, () => parseInt8(text)) : undefined;
  const limits = LIMITS.get(type);
  if (!limits) throw complain('a sequence or identity column must be smallint, integer or bigint');
  const increment = read(options.increment) ?? old?.increment ?? 1;
  if (increment === 0) throw complain('INCREMENT cannot be zero');

  const limit = (name: 'min' | 'max', end: number, usual: Wide): Wide => {
    if (!old || options[name] !== undefined) return read(options[name]) ?? usual;
    return old[name] === LIMITS.get(old.type)![end] ? limits[end] : old[name];
  };
  const min = limit('min', 0, increment > 0 ? 1 : limits[0]);
  const max = limit('max', 1, increment > 0 ? limits[1] : -1);
  if (min < limits[0] || max > limits[1]) throw complain(`MINVALUE and MAXVALUE must fit in ${type.name}`);
  if (min >= max) throw complain('MINVALUE must be less than MAXVALUE');

  const start = read(options.start) ?? old?.start ?? (increment > 0 ? min : max);
  const continued = options.restart === undefined ? old : undefined;
  const value = continued?.value ?? read(options.restart) ?? start;
  const outside = [start, value].find((number) => number < min || number > max);
  if (outside !== undefined) throw complain(`the sequence cannot be at ${outside}, outside ${min} to ${max}`);
  const cycle = options.cycle ?? old?.cycle ?? false;
  return { ...old, type, increment, min, max, start, cycle, value, used: continued?.used ?? false };
}

function withOptions(catalog: Catalog, options: ast.SequenceOptions, old: Sequence | undefined, at: number): Sequence {
  const type = options.type ? resolveTypeName(options.type, catalog).type : (old?.type ?? int8);
  const sequence = configured(type, options, old, at);
  const { ownedBy } = options;
  if (ownedBy === undefined) return sequence;
  if (old?.owner?.identity) throw errors.cannotAlter('the owner of a sequence', 'an identity column', at);
  if (ownedBy === null) return { ...sequence, owner: undefined };
  if (ownedBy.parts.length < 2) throw errors.badDefinition('OWNED BY takes table.column, or NONE', ownedBy.at);
  const table = requireRelation(ownedBy.parts.slice(0, -1), catalog, ownedBy.at);
  return { ...sequence, owner: requireColumn(table, ownedBy.parts.at(-1)!, ownedBy.at) };
}

function enterSequence(catalog: Catalog, schema: Schema, name: string, sequence: Sequence): TableDefinition {
  const fields = fieldsOf({ last_value: int8, log_cnt: int8, is_called: bool });
  const relation: TableDefinition = { ...defineTable(schema, name, fields), kind: 'sequence', sequence };
  catalog.enterRelation(relation);
  return relation;
}

export function createSequence(catalog: Catalog, statement: ast.CreateSequence): void {
  const place = placeRelation(catalog, statement);
  if (!place) return;
  enterSequence(catalog, place.schema, place.name, withOptions(catalog, statement.options, undefined, statement.at));
}

export function changeSequence(
  catalog: Catalog,
  relation: TableDefinition,
  options: ast.SequenceOptions,
  at: number,
): void {
  catalog.journal.assign(relation, 'sequence', withOptions(catalog, options, relation.sequence, at));
}

export function alterSequence(catalog: Catalog, { name, ifExists, options, at }: ast.AlterSequence): void {
  if (ifExists && !catalog.findRelation(name.parts)) return;
  const relation = requireRelation(name.parts, catalog, name.at);
  if (!relation.sequence) throw wrongKindOfRelation(relation.name, relation.kind, 'a sequence', name.at);
  changeSequence(catalog, relation, options, at);
}

export function sequencesOwnedBy(catalog: Catalog, columns: TableColumn[]): TableDefinition[] {
  const near = new Set(columns.flatMap((column) => catalog.mentions.entriesWith(column)));
  return [...near].filter(isRelation).filter(({ sequence }) => sequence?.owner && columns.includes(sequence.owner));
}

/** For TRUNCATE … RESTART IDENTITY. */
export function restartSequencesOf(catalog: Catalog, table: TableDefinition): void {
  for (const relation of sequencesOwnedBy(catalog, table.columns))
    changeSequence(catalog, relation, { restart: null }, 0);
}

/** Makes a column draw its default from a sequence of its own. */
export function addSerial(
  catalog: Catalog,
  table: TableDefinition,
  column: TableColumn,
  options: ast.SequenceOptions,
  at: number,
): void {
  const schema = catalog.schema(table.schema);
  const name =
    options.sequenceName?.parts.at(-1) ??
    freeName([table.name, column.name], 'seq', (other) => schema.hasRelationNamed(other));
  checkRelationNameFree(schema, name, at);
  const sequence = { ...configured(column.type, options, undefined, at), owner: column };
  const number = catalog.numberOf(enterSequence(catalog, schema, name, sequence));
  const next = call(nextval, [constant(number, regclass)]);
  catalog.journal.assign(column, 'default', coerce(next, column.type, 'assignment'));
  catalog.journal.assign(column, 'notNull', true);
}

export function addIdentity(
  catalog: Catalog,
  table: TableDefinition,
  column: TableColumn,
  { always, options }: { always: boolean; options: ast.SequenceOptions },
  at: number,
): void {
  addSerial(catalog, table, column, options, at);
  catalog.journal.assign(column, 'identity', always ? 'always' : 'by default');
}
