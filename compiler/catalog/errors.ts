import { SqlError } from '../../runtime/errors.js';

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
