// A type's size and modifiers as PostgreSQL's catalog has them.
import { postgresType } from '../../catalog/postgres.js';
import { baseOf, type Modifiers, type SqlType } from '../../types/index.js';

export const NO_MODIFIER = -1;
/** Lengths are stored with the size of a value's header added. */
const HEADER = 4;
const INTERVAL_FIELDS = { year: 4, month: 2, day: 8, hour: 1024, minute: 2048, second: 4096 };
const ALL_FIELDS = 0x7fff;
const ANY_PRECISION = 0xffff;

export function typeSize(declared: SqlType): number {
  const { schema, catalogName, labels } = baseOf(declared);
  if (labels) return 4;
  return (schema === undefined ? postgresType(catalogName)?.size : undefined) ?? -1;
}

function intervalMask(fields: string | undefined): number {
  if (!fields) return ALL_FIELDS;
  const [names, words] = [Object.keys(INTERVAL_FIELDS), fields.split(' ')];
  const bits = Object.values(INTERVAL_FIELDS).slice(names.indexOf(words[0]), names.indexOf(words.at(-1)!) + 1);
  return bits.reduce((mask, bit) => mask | bit, 0);
}

export function typeModifier(type: SqlType, modifiers: Modifiers | undefined): number {
  if (!modifiers || (type.element ?? type).carried) return NO_MODIFIER;
  const [first, second = 0] = modifiers.values;
  switch ((type.element ?? type).catalogName) {
    case 'varchar':
    case 'bpchar':
      return first + HEADER;
    case 'numeric':
      return ((first << 16) | (second & 0x7ff)) + HEADER;
    case 'interval':
      return (intervalMask(modifiers.intervalFields) << 16) | (first ?? ANY_PRECISION);
    default:
      return first ?? NO_MODIFIER;
  }
}

function intervalSuffix(modifier: number): string {
  const [mask, precision] = [modifier >> 16, modifier & ANY_PRECISION];
  const names = Object.entries(INTERVAL_FIELDS).flatMap(([name, bit]) => (mask & bit ? [name] : []));
  const fields = mask === ALL_FIELDS ? '' : ` ${[...new Set([names[0], names.at(-1)])].join(' to ')}`;
  return precision === ANY_PRECISION ? fields : `${fields}(${precision})`;
}

/** As `format_type`. A modifier of null is unknown, which is not the same as having none. */
export function formatType(type: SqlType, modifier: number | null): string {
  const { name, catalogName, element } = type;
  if (element && catalogName.startsWith('_') && !type.base) return `${formatType(element, modifier)}[]`;
  if (modifier === null) return name;
  // Without a length, `character` and `bit` would mean a length of one.
  if (modifier < 0) return { bpchar: 'bpchar', bit: '"bit"' }[type.schema ? '' : catalogName] ?? name;
  const stored = modifier - HEADER;
  switch (catalogName) {
    case 'varchar':
    case 'bpchar':
      return `${name}(${stored})`;
    case 'numeric':
      return `${name}(${stored >> 16},${((stored & 0x7ff) ^ 0x400) - 0x400})`;
    case 'interval':
      return `${name}${intervalSuffix(modifier)}`;
    default:
      return type.fit ? name.replace(/(?= with)|$/, `(${modifier})`) : name;
  }
}

export function formatModified({ type, modifiers }: { type: SqlType; modifiers?: Modifiers }): string {
  return formatType(type, typeModifier(type, modifiers));
}
