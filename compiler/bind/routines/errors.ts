import { SqlError } from '../../../runtime/errors.js';
import type { SqlType } from '../../catalog/types/index.js';

type At = number | undefined;

// Declarations

export function badDefinition(problem: string, at: At): SqlError {
  return new SqlError('42P13', problem, { at });
}

export function outputsBesideTable(at: At): SqlError {
  return new SqlError('42601', 'a function that RETURNS TABLE cannot also have OUT or INOUT parameters', { at });
}

export function tooManyParameters(most: number, at: At): SqlError {
  return new SqlError('54023', `a function can take at most ${most} arguments`, { at });
}

export function undeterminedResult(type: SqlType, at: At): SqlError {
  return new SqlError('42P13', `no argument decides what the result's ${type.name} stands for`, { at });
}

export function undefinedLanguage(name: string, at: At): SqlError {
  return new SqlError('42704', `there is no language named "${name}"`, { at });
}

export function duplicateFunction(described: string, at: At): SqlError {
  return new SqlError('42723', `there is already a function ${described}`, { at });
}

export function badReplacement(change: string, described: string, at: At): SqlError {
  return new SqlError('42P13', `OR REPLACE cannot ${change}`, { at, hint: `Drop ${described} first.` });
}

export function noSuchFunction(described: string, at: At): SqlError {
  return new SqlError('42883', `there is no function ${described}`, { at });
}

export function overloadedName(name: string, at: At): SqlError {
  return new SqlError('42725', `several functions are named "${name}"`, {
    at,
    hint: 'Add the types of its arguments.',
  });
}

export function wrongKindOfRoutine(described: string, isAggregate: boolean, at: At): SqlError {
  return new SqlError('42809', `${described} is ${isAggregate ? 'an' : 'not an'} aggregate`, { at });
}

export function builtinInUse(described: string, at: At): SqlError {
  return new SqlError('2BP01', `${described} is built in, and cannot be changed`, { at });
}
