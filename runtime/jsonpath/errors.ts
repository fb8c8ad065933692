import { SqlError } from '../errors.js';

export function malformedPath(problem: string): SqlError {
  return new SqlError('42601', `the text is not a valid SQL/JSON path: ${problem}`);
}

export function unexpectedInPath(text: string, offset: number): SqlError {
  const next = /^(?:\w+|.)/su.exec(text.slice(offset, offset + 20))?.[0];
  return malformedPath(next === undefined ? 'it ends too soon' : `${next} cannot stand at character ${offset + 1}`);
}

export function emptyPath(): SqlError {
  return new SqlError('22P02', 'a SQL/JSON path cannot be empty');
}

export function halfOfPair(): SqlError {
  return new SqlError('22P02', 'an escape in a SQL/JSON path is only half of a surrogate pair');
}

export function pathTooDeep(limit: number): SqlError {
  return new SqlError('54001', `a SQL/JSON path may have at most ${limit} levels of brackets, operators and steps`);
}
