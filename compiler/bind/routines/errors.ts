import { notSupported, SqlError } from '../../../runtime/errors.js';
import type { SqlType } from '../../types/index.js';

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

function withArticle(kind: string): string {
  return `${kind === 'aggregate' ? 'an' : 'a'} ${kind}`;
}

export function wrongKindOfRoutine(described: string, kind: string, wanted: string, at: At): SqlError {
  return new SqlError('42809', `${described} is ${withArticle(kind)}, not ${withArticle(wanted)}`, { at });
}

export function builtinInUse(described: string, at: At): SqlError {
  return new SqlError('2BP01', `${described} is built in, and cannot be changed`, { at });
}

export function pseudoTypeNotAllowed(place: string, type: SqlType, code: string, at?: At): SqlError {
  return new SqlError(code, `${place} cannot be of the pseudo-type ${type.name}`, { at });
}

// Bodies

export function resultMismatch(declared: SqlType, problem: string): SqlError {
  return new SqlError('42P13', `the function's last statement does not give the ${declared.name} that it declares`, {
    detail: `In its result, ${problem}.`,
  });
}

export function noFinalQuery(declared: SqlType): SqlError {
  return new SqlError('42P13', `a function that returns ${declared.name} has to end with a query, or with RETURNING`);
}

export function rowMismatch(found: SqlType, wanted: SqlType): SqlError {
  const shown = (type: SqlType): string =>
    type.fields ? `(${type.fields.map((field) => field.type.name).join(', ')})` : type.name;
  return new SqlError('42804', `the function gives ${shown(found)} where ${shown(wanted)} is expected`);
}

export function notInFunction(command: string): SqlError {
  return new SqlError('0A000', `a ${command} statement cannot be used inside a function`);
}

export function notInAtomicBody(at: At): SqlError {
  return new SqlError('0A000', 'BEGIN ATOMIC can hold only queries, INSERT, UPDATE and DELETE', { at });
}

export function changeInStableFunction(command: string): SqlError {
  return new SqlError('0A000', `only a VOLATILE function can use ${command}`);
}

export function triggerFunctionCalled(name: string): SqlError {
  return new SqlError('0A000', `${name} is a trigger function, which only a trigger can call`);
}

export function noResult(): SqlError {
  return new SqlError('42601', 'this statement has no result to read rows from');
}

export function ambiguousVariable(name: string, at: At): SqlError {
  return new SqlError('42702', `"${name}" could be a variable or a column`, {
    at,
    hint: "Put the table's or the function's name before it, or rename the variable.",
  });
}

export function unassignedRecord(name: string): SqlError {
  return new SqlError('55000', `record "${name}" has no fields until something is assigned to it`);
}

// Aggregates

export function optionWithoutValue(option: string, at: At): SqlError {
  return new SqlError('42601', `${option.toUpperCase()} needs a value`, { at });
}

export function unfitSupport(described: string, fault: string, at: At): SqlError {
  return new SqlError('42804', `${described} cannot serve this aggregate, because it ${fault}`, { at });
}

export function dateStyleInModule(setting: string, at?: number): SqlError {
  return notSupported(`DateStyle = ${setting} in a compiled module`, at);
}
