import { SqlError, type Subject } from '../../../runtime/errors.js';
import type { OwnedForeignKey } from '../../catalog/reactions.js';

type At = number | undefined;

function subjectOf({ table, key }: OwnedForeignKey): Subject {
  return { schema: table.schema, table: table.name, constraint: key.name };
}

export function missingParent(owned: OwnedForeignKey, values: string): SqlError {
  const { table, key } = owned;
  return new SqlError('23503', `a row of table "${table.name}" breaks its foreign key "${key.name}"`, {
    detail: `No row of table "${key.target!.table.name}" has the key (${values}).`,
    subject: subjectOf(owned),
  });
}

export function stillReferenced(owned: OwnedForeignKey, values: string, restricted: boolean): SqlError {
  const { table, key } = owned;
  const message = `foreign key "${key.name}" of table "${table.name}" still refers to a row of table "${key.target!.table.name}"`;
  return new SqlError(restricted ? '23001' : '23503', message, {
    detail: `The key is (${values}).`,
    subject: subjectOf(owned),
  });
}

export function truncatesReferenced(table: string, referrer: string, at: At): SqlError {
  return new SqlError(
    '0A000',
    `table "${table}" cannot be truncated without "${referrer}", which has a foreign key to it`,
    {
      at,
      hint: 'Name both, or add CASCADE.',
    },
  );
}

export function badForeignKey(code: string, name: string, problem: string, at: At): SqlError {
  return new SqlError(code, `foreign key "${name}" ${problem}`, { at });
}

export function badTrigger(code: string, name: string, problem: string, at: At): SqlError {
  return new SqlError(code, `trigger "${name}" ${problem}`, { at });
}

export function triggersTooDeep(name: string, most: number): SqlError {
  return new SqlError('54001', `triggers have set each other off ${most} levels deep, as far as "${name}"`, {
    hint: 'A WHEN condition, or a test of pg_trigger_depth(), can end the recursion.',
  });
}

export function notDeferrable(name: string, at: At): SqlError {
  return new SqlError('42809', `constraint "${name}" is not deferrable`, { at });
}
