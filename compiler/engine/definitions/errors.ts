import { SqlError } from '../../../runtime/errors.js';

type At = number | undefined;

export function duplicateRelation(name: string, at: At): SqlError {
  return new SqlError('42P07', `there is already a table, view, sequence or index named "${name}"`, { at });
}

export function duplicateObject(kind: string, name: string, at: At): SqlError {
  return new SqlError('42710', `there is already a ${kind} named "${name}"`, { at });
}

export function duplicateSchema(name: string, at: At): SqlError {
  return new SqlError('42P06', `there is already a schema named "${name}"`, { at });
}

export function reservedSchemaName(name: string, at: At): SqlError {
  return new SqlError('42939', `a schema cannot be named "${name}": names that start with pg_ are reserved`, { at });
}

export function undefinedObject(kind: string, name: string, at: At): SqlError {
  return new SqlError('42704', `there is no ${kind} named "${name}"`, { at });
}

export function wrongKindOfType(name: string, wanted: string, at: At): SqlError {
  return new SqlError('42809', `${name} is not ${wanted}`, { at });
}

export function inseparable(what: string, owner: string, at: At): SqlError {
  return new SqlError('2BP01', `${what} cannot be dropped on its own: it is a part of ${owner}`, { at });
}

export function secondPrimaryKey(table: string, at: At): SqlError {
  return new SqlError('42P16', `table "${table}" can have only one primary key`, { at });
}

export function keyNotComparable(type: string, at: At): SqlError {
  return new SqlError('42704', `a key cannot include a column of type ${type}, which has no equality`, { at });
}

export function badDefinition(problem: string, at: At): SqlError {
  return new SqlError('42601', problem, { at });
}

export function badTableDefinition(problem: string, at: At): SqlError {
  return new SqlError('42P16', problem, { at });
}

export function badExpression(problem: string, at: At): SqlError {
  return new SqlError('42P17', problem, { at });
}

export function columnInDefault(at: At): SqlError {
  return new SqlError('0A000', 'a default cannot name a column', { at });
}

export function badDomainBase(type: string, at: At): SqlError {
  return new SqlError('42804', `a domain cannot be based on ${type}`, { at });
}

export function labelTooLong(label: string, most: number, at: At): SqlError {
  return new SqlError('42602', `the label "${label}" is longer than ${most} bytes`, { at });
}

export function repeatedLabel(label: string, at: At): SqlError {
  return new SqlError('23505', `the label "${label}" is listed twice`, { at });
}

export function badOption(problem: string, at: At): SqlError {
  return new SqlError('22023', problem, { at });
}

export function wrongState(problem: string, at?: At): SqlError {
  return new SqlError('55000', problem, { at });
}

export function outsideSequence(name: string, value: number | bigint): SqlError {
  return new SqlError('22003', `${value} is outside the limits of the sequence "${name}"`);
}

export function badName(text: string): SqlError {
  return new SqlError('42602', `"${text}" is not a valid name`);
}

export function cannotAlter(what: string, user: string, at: At): SqlError {
  return new SqlError('0A000', `${what} cannot be changed while ${user} uses it`, { at });
}

export function rowBreaksCheck(name: string, table: string, row: number): SqlError {
  return new SqlError('23514', `table "${table}", row ${row + 1}: it fails the check "${name}"`);
}

export function badSubtype(type: string, at: At): SqlError {
  return new SqlError('42804', `a range cannot have bounds of type ${type}`, { at });
}

export function extensionClash(signature: string, at: At): SqlError {
  return new SqlError('42723', `the extension has a function ${signature}, and so does its schema`, { at });
}

export function badExclusion(symbol: string, at: At): SqlError {
  return new SqlError('42809', `an exclusion constraint takes =, <>, && or -|-, and not ${symbol}`, { at });
}

export function notForeignKey(name: string, at: At): SqlError {
  return new SqlError('42809', `"${name}" is not a foreign key, so ALTER CONSTRAINT cannot change it`, { at });
}
