import { SqlError } from '../../../runtime/errors.js';
import type { SqlType } from '../../types/index.js';

type At = number | undefined;

export function assignedTwice(column: string, at: At): SqlError {
  return new SqlError('42601', `column "${column}" is assigned more than once`, { at });
}

export function assignsFieldOfScalar(field: string, type: SqlType, at: At): SqlError {
  return new SqlError('42804', `cannot assign to "${field}", because type ${type.name} has no fields`, { at });
}

export function defaultForPart(at: At): SqlError {
  return new SqlError('0A000', 'DEFAULT can be given to a whole column, but not to a field or an element', { at });
}

export function badRowSource(at: At): SqlError {
  return new SqlError('0A000', 'a list of columns can be set only from a row constructor or a subquery', { at });
}

export function alwaysGenerated(column: string, canOverride: boolean, at: At): SqlError {
  return new SqlError('428C9', `column "${column}" is always generated, so it takes only DEFAULT`, {
    at,
    hint: canOverride ? 'OVERRIDING SYSTEM VALUE lets an INSERT give its own.' : undefined,
  });
}

export function conflictNeedsTarget(at: At): SqlError {
  return new SqlError('42601', "DO UPDATE needs a key's columns, or ON CONSTRAINT, after ON CONFLICT", { at });
}

export function noMatchingKey(table: string, at: At): SqlError {
  return new SqlError('42P10', `table "${table}" has no key or unique index that matches ON CONFLICT`, { at });
}

export function undefinedKey(name: string, table: string, at: At): SqlError {
  return new SqlError('42704', `table "${table}" has no constraint named "${name}"`, { at });
}

export function notAKey(name: string, at: At): SqlError {
  return new SqlError('42809', `ON CONFLICT needs a key, but "${name}" is a CHECK`, { at });
}

export function deferrableArbiter(name: string, at: At): SqlError {
  return new SqlError('55000', `ON CONFLICT cannot use key "${name}", which is deferrable`, { at });
}

export function nestedWrite(at: At): SqlError {
  return new SqlError('0A000', 'INSERT, UPDATE and DELETE can stand only in the outermost WITH of a statement', { at });
}

export function nothingReturned(cte: string, at: At): SqlError {
  return new SqlError('0A000', `"${cte}" has no RETURNING, so there is nothing to read from it`, { at });
}

export function viewNotWritable(view: string, at: At): SqlError {
  return new SqlError('55000', `view "${view}" cannot be written to`, {
    at,
    hint: 'Only a view that selects from one table, without grouping, DISTINCT, LIMIT, WITH or windows, can.',
  });
}

export function computedViewColumn(column: string, view: string, at: At): SqlError {
  return new SqlError('0A000', `column "${column}" of view "${view}" is computed, so it cannot be written to`, { at });
}

export function actionOutsideMerge(at: At): SqlError {
  return new SqlError('42601', 'merge_action() can stand only in the RETURNING of a MERGE', { at });
}

export function unreachableClause(at: At): SqlError {
  return new SqlError('42601', 'an earlier WHEN has no condition, so no row can reach this one', { at });
}

export function partlyTriggered(view: string, at: At): SqlError {
  return new SqlError('0A000', `MERGE into view "${view}" needs INSTEAD OF triggers for all its actions, or for none`, {
    at,
  });
}
