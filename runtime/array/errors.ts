import { limitExceeded, malformedText, SqlError } from '../errors.js';
import { positionAt } from '../text/characters.js';

/** `offset` is where the text stops making sense. */
export function malformedArray(text: string, offset: number, problem: string): SqlError {
  return malformedText('an array', text, `At character ${positionAt(text, offset)}: ${problem}.`);
}

export function tooManyDimensions(limit: number): SqlError {
  return limitExceeded(`an array can have at most ${limit} dimensions`);
}

export function tooManyElements(limit: number): SqlError {
  return limitExceeded(`an array must have between 0 and ${limit} elements`);
}

export function boundOutOfRange(): SqlError {
  return limitExceeded('the bounds of the array would lie outside the range of subscripts');
}

export function reversedBounds(lower: number, upper: number): SqlError {
  return new SqlError('2202E', `the range [${lower}:${upper}] ends before it starts`);
}

export function mismatchedDimensions(left: string | null, right: string | null): SqlError {
  return new SqlError('2202E', 'the arrays cannot be combined, because their dimensions do not match', {
    detail: `One is ${left ?? 'empty'} and the other is ${right ?? 'empty'}.`,
  });
}

export function raggedArray(): SqlError {
  return new SqlError('2202E', 'nested arrays must all have the same length and depth');
}

export function emptyRow(): SqlError {
  return new SqlError('2202E', 'an empty array cannot be a row of a larger array');
}

export function wrongSubscriptCount(given: number, dimensions: number): SqlError {
  return new SqlError('2202E', `an array of ${dimensions} dimension(s) cannot take ${given} subscript(s)`);
}

export function cannotGrow(): SqlError {
  return new SqlError('2202E', 'the subscript is out of bounds, and only an array of one dimension can grow');
}

export function omittedBound(): SqlError {
  return new SqlError('2202E', 'a slice of an empty or NULL array can be assigned only with both bounds given');
}

export function sourceTooShort(needed: number, found: number): SqlError {
  return new SqlError('2202E', `the slice holds ${needed} element(s), but the assigned array has only ${found}`);
}

/** PostgreSQL's SQLSTATE for this differs from one function to the next. */
export function needsOneDimension(code: '0A000' | '22000' | '2202E', what: string): SqlError {
  return new SqlError(code, `${what} needs an array of one dimension`);
}

export function mismatchedLowerBounds(): SqlError {
  return new SqlError('2202E', 'array_fill needs one lower bound for each dimension');
}

export function countOutOfRange(code: '22023' | '2202E', what: string, length: number): SqlError {
  return new SqlError(code, `${what} needs a count from 0 to ${length}`);
}
