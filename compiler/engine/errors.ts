import { SqlError } from '../../runtime/errors.js';
import { withinLimits } from '../../runtime/query.js';

type At = number | undefined;

export function duplicateRelation(name: string, at: At): SqlError {
  return new SqlError('42P07', `there is already a table named "${name}"`, { at });
}

export function duplicateType(name: string, at: At): SqlError {
  return new SqlError('42710', `there is already a type named "${name}"`, { at });
}

export function duplicateSchema(name: string, at: At): SqlError {
  return new SqlError('42P06', `there is already a schema named "${name}"`, { at });
}

export function secondPrimaryKey(table: string, at: At): SqlError {
  return new SqlError('42P16', `table "${table}" can have only one primary key`, { at });
}

export function keyNotComparable(type: string, at: At): SqlError {
  return new SqlError('42704', `a key cannot include a column of type ${type}, which has no equality`, { at });
}

export function tooManyColumnNames(at: At): SqlError {
  return new SqlError('42601', 'there are more column names than the query has columns', { at });
}

export function stillInUse(name: string, user: string, at: At): SqlError {
  return new SqlError('2BP01', `"${name}" cannot be dropped, because "${user}" depends on it`, { at });
}

export function badCopyData(problem: string, at: At): SqlError {
  return new SqlError('22P04', problem, { at });
}

export function notOneStatement(count: number, at: At): SqlError {
  return new SqlError('42601', `this takes one statement, but the text has ${count}`, {
    at,
    hint: 'exec() runs a whole script.',
  });
}

export function transactionAborted(): SqlError {
  return new SqlError('25P02', 'an earlier statement of this transaction failed', {
    hint: 'Run ROLLBACK, or ROLLBACK TO a savepoint, before anything else.',
  });
}

export function transactionInFunction(at: At): SqlError {
  return new SqlError('2D000', 'a transaction cannot be controlled while another statement is running', { at });
}

export function savepointOutsideTransaction(at: At): SqlError {
  return new SqlError('25P01', 'savepoints exist only between BEGIN and the end of its transaction', { at });
}

export function undefinedSavepoint(name: string, at: At): SqlError {
  return new SqlError('3B001', `there is no savepoint named "${name}"`, { at });
}

/** Runs `work` on some SQL text, and gives its errors their position in it. */
export function inText<T>(text: string, work: () => T): T {
  try {
    return withinLimits(work);
  } catch (error) {
    if (error instanceof SqlError && error.at !== undefined)
      error.position ??= Array.from(text.slice(0, error.at)).length + 1;
    throw error;
  }
}
