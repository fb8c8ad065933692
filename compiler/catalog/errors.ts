import { SqlError } from '../../runtime/errors.js';

export function readOnlyCatalog(name: string, at?: number): SqlError {
  return new SqlError('42501', `"${name}" belongs to the system catalogs, which can only be read`, { at });
}

export function undefinedSchema(name: string, at?: number): SqlError {
  return new SqlError('3F000', `there is no schema named "${name}"`, { at });
}

export function noCreationSchema(at?: number): SqlError {
  return new SqlError('3F000', 'search_path names no schema to create this in', { at });
}

export function temporaryInSchema(at?: number): SqlError {
  return new SqlError('42P16', 'a temporary table cannot be put in a permanent schema', { at });
}

export function tooManyDots(parts: string[], at?: number): SqlError {
  return parts.length === 3
    ? new SqlError('0A000', `"${parts.join('.')}" names another database, which setof does not support`, { at })
    : new SqlError('42601', `"${parts.join('.')}" has too many dots`, { at });
}

export function sequenceExhausted(name: string, limit: number | bigint): SqlError {
  return new SqlError('2200H', `the sequence "${name}" has reached its limit, ${limit}`);
}

export function wrongKindOfRelation(name: string, kind: string, wanted: string, at?: number): SqlError {
  return new SqlError('42809', `"${name}" is ${/^[aeiou]/.test(kind) ? 'an' : 'a'} ${kind}, not ${wanted}`, { at });
}

const SET_ASIDE = 'was set aside as the schema was loaded';

export function wasSetAside(what: string, reason: string, at?: number): SqlError {
  return new SqlError('0A000', `${what} ${SET_ASIDE}, and this needs it`, { at, detail: reason });
}

export function isSetAsideError({ message }: SqlError): boolean {
  return message.includes(SET_ASIDE);
}

export function systemSchema(at?: number): SqlError {
  return new SqlError('42501', 'nothing can be put in pg_catalog, or changed there', { at });
}

export function stillInUse(name: string, users: string[], at?: number): SqlError {
  return new SqlError('2BP01', `${name} cannot be dropped, because ${users[0]} depends on it`, {
    at,
    detail: users.length > 1 ? `So do: ${users.slice(1).join(', ')}.` : undefined,
    hint: 'CASCADE drops what depends on it too.',
  });
}

export function partOfAnother(part: string, whole: string, at?: number): SqlError {
  return new SqlError('2BP01', `${part} belongs to ${whole}, and can only be dropped with it`, { at });
}

export function notPopulated(name: string): SqlError {
  return new SqlError('55000', `the materialized view "${name}" has no data yet`, {
    hint: 'REFRESH MATERIALIZED VIEW fills it.',
  });
}
