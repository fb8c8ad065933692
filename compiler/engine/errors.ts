import { invalidArgument, SqlError } from '../../runtime/errors.js';
import { withinLimits } from '../../runtime/query.js';
import { positionAt } from '../../runtime/text/characters.js';

type At = number | undefined;

export function badCopyData(problem: string, at: At): SqlError {
  return new SqlError('22P04', problem, { at });
}

export function notOneStatement(count: number, at: At): SqlError {
  return new SqlError('42601', `this takes one statement, but the text has ${count}`, {
    at,
    hint: 'exec() runs a whole script.',
  });
}

export function valueWithoutParameter(): SqlError {
  return new SqlError('08P01', 'a ${} cannot be a parameter inside quotes, a comment or a definition', {
    hint: "Join a value to quoted text with ||, as in LIKE '%' || ${word} || '%'.",
  });
}

export function transactionAborted(): SqlError {
  return new SqlError('25P02', 'an earlier statement of this transaction failed', {
    hint: 'Run ROLLBACK, or ROLLBACK TO a savepoint, before anything else.',
  });
}

export function readOnlyTransaction(): SqlError {
  return new SqlError('25006', 'nothing can be changed in a READ ONLY transaction');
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

export function duplicateCursor(name: string): SqlError {
  return new SqlError('42P03', `a cursor named "${name}" is open already`);
}

export function undefinedCursor(name: string): SqlError {
  return new SqlError('34000', `there is no open cursor named "${name}"`);
}

export function cursorGoesForward(name: string): SqlError {
  return new SqlError('55000', `cursor "${name}" is NO SCROLL, so it can only go forward`);
}

export function cursorOutsideTransaction(at: At): SqlError {
  return new SqlError('25P01', 'a cursor needs BEGIN before it, unless it is WITH HOLD', { at });
}

export function duplicatePrepared(name: string, at: At): SqlError {
  return new SqlError('42P05', `there is already a prepared statement named "${name}"`, { at });
}

export function undefinedPrepared(name: string, at: At): SqlError {
  return new SqlError('26000', `there is no prepared statement named "${name}"`, { at });
}

export function wrongArgumentCount(name: string, wanted: number, given: number, at: At): SqlError {
  return new SqlError('42601', `prepared statement "${name}" takes ${wanted} arguments, but was given ${given}`, {
    at,
  });
}

export function preparedWithoutQuery(name: string, at: At): SqlError {
  return new SqlError('42809', `prepared statement "${name}" is not a query`, { at });
}

/** Runs `work` on some SQL text, and gives its errors their position in it. */
export function inText<T>(text: string, work: () => T): T {
  try {
    return withinLimits(work);
  } catch (error) {
    if (error instanceof SqlError && error.at !== undefined) error.position ??= positionAt(text, error.at);
    throw error;
  }
}

/** For an argument of the public API. */
export function checkString(what: string, given: unknown): string {
  if (typeof given !== 'string') throw invalidArgument(`${what} must be given as a string, not as ${typeof given}`);
  return given;
}
