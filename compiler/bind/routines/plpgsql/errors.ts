import { notSupported, SqlError } from '../../../../runtime/errors.js';
import type { SqlType } from '../../../types/index.js';

// Found when the function is created

export function unknownVariable(name: string, at: number, code = '42601'): SqlError {
  return new SqlError(code, `there is no variable named "${name}"`, { at });
}

export function constantAssigned(name: string, at: number): SqlError {
  return new SqlError('22005', `"${name}" is CONSTANT, so nothing can be assigned to it`, { at });
}

export function notScalar(name: string, at: number): SqlError {
  return new SqlError('42601', `"${name}" holds a whole row, where only a single value will do`, { at });
}

export function badReturn(problem: string, at: number, code = '42804'): SqlError {
  return new SqlError(code, problem, { at });
}

// Raised when the statement is reached

export function notOneColumn(count: number): SqlError {
  return new SqlError('42601', `an expression has to give one column, and this gives ${count}`);
}

export function nullForNotNull(name: string): SqlError {
  return new SqlError('22004', `"${name}" is NOT NULL, and was given NULL`);
}

export function notARow(place: string, type: SqlType): SqlError {
  return new SqlError('42804', `${place} takes a row, not ${type.name}`);
}

export function endWithoutReturn(name: string): SqlError {
  return new SqlError('2F005', `function ${name} came to its end without a RETURN`);
}

export function noCaseMatches(): SqlError {
  return new SqlError('20000', 'no branch of this CASE matches, and it has no ELSE');
}

export function stepNotPositive(): SqlError {
  return new SqlError('22023', "a loop's BY has to be above zero");
}

export function badForEach(problem: string): SqlError {
  return new SqlError('42804', problem);
}

export function noRows(): SqlError {
  return new SqlError('P0002', 'INTO STRICT needs one row, and there is none');
}

export function severalRows(): SqlError {
  return new SqlError('P0003', 'INTO needs one row here, and there are several');
}

export function resultWithoutDestination(): SqlError {
  return new SqlError('42601', "this statement's result has nowhere to go", {
    hint: 'Add INTO, or write PERFORM for SELECT to discard it.',
  });
}

export function intoInExecute(): SqlError {
  return new SqlError('0A000', 'EXECUTE cannot run SELECT … INTO', {
    hint: 'Write EXECUTE … INTO, or CREATE TABLE … AS.',
  });
}

export function severalStatements(): SqlError {
  return new SqlError('42P11', 'rows can be read from only one statement');
}

export function outsideHandler(statement: string): SqlError {
  return new SqlError('0Z002', `${statement} can be used only in an exception handler`);
}

export function repeatedOption(name: string): SqlError {
  return new SqlError('42601', `this RAISE gives its ${name.toUpperCase()} twice`);
}

export function outputWithoutVariable(procedure: string): SqlError {
  return new SqlError('42601', `each output parameter of ${procedure} needs a variable as its argument`);
}

export function outputsUnforeseen(procedure: string): SqlError {
  return notSupported(`the output parameters of ${procedure}, which was not known when its caller began`);
}

export function cannotEndTransaction(command: string): SqlError {
  return new SqlError(
    '2D000',
    `${command} needs a procedure or DO without a SET clause, and no EXCEPTION block around it`,
  );
}

export function notACursor(name: string, at: number): SqlError {
  return new SqlError('42804', `variable "${name}" is not a cursor or a refcursor`, { at });
}

export function badOpen(name: string, problem: string, at: number): SqlError {
  return new SqlError('42601', `cursor "${name}" ${problem}`, { at });
}

export function fetchesSeveral(at: number): SqlError {
  return new SqlError('0A000', 'FETCH … INTO takes one row at a time', { at });
}
