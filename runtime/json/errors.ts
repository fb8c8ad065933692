import { invalidArgument, SqlError } from '../errors.js';
import type { JsonKind } from './value.js';

const CONTEXT = 30;

/** Documents can be long, so only the text just before the fault is shown. */
function locate(text: string, offset: number): string {
  const before = text.slice(0, offset);
  const lines = before.split('\n');
  const line = Array.from(lines[lines.length - 1]);
  const place = `At line ${lines.length}, character ${line.length + 1}`;
  return line.length === 0 ? `${place}.` : `${place}, after: ${line.slice(-CONTEXT).join('')}`;
}

export function malformedJson(text: string, offset: number, problem: string): SqlError {
  return new SqlError('22P02', `the text is not valid JSON: ${problem}`, { detail: locate(text, offset) });
}

export function zeroCharacter(): SqlError {
  return new SqlError('22P05', 'a JSON string holds \\u0000, which text cannot represent');
}

export function nestedTooDeeply(limit: number): SqlError {
  return new SqlError('54001', `JSON may be nested at most ${limit} levels deep`);
}

function describe(kind: JsonKind): string {
  return kind === 'null' ? 'JSON null' : `a JSON ${kind}`;
}

export function wrongKind(wanted: string, found: JsonKind): SqlError {
  return invalidArgument(`expected ${wanted}, but found ${describe(found)}`);
}

export function cannotCast(found: JsonKind, type: string): SqlError {
  return invalidArgument(`${describe(found)} cannot be cast to ${type}`);
}

export function notAnArray(found: JsonKind): SqlError {
  return new SqlError('22P02', `a SQL array is filled from a JSON array, not from ${describe(found)}`);
}

export function raggedJsonArray(): SqlError {
  return new SqlError('22P02', 'to fill a SQL array, nested JSON arrays must all have the same length');
}

/** PostgreSQL's SQLSTATE for this differs from one function to the next. */
export function nullKey(code: '22004' | '22023'): SqlError {
  return new SqlError(code, 'the key of a JSON object cannot be NULL');
}

export function duplicateKey(key: string): SqlError {
  return new SqlError('22030', `the key ${JSON.stringify(key)} occurs more than once`);
}

export function keyWithoutValue(code: '22023' | '2202E'): SqlError {
  return new SqlError(code, 'a JSON object needs exactly one value for each key');
}

export function wrongDimensions(expected: string): SqlError {
  return new SqlError('2202E', `expected an array of ${expected}`);
}

export function nullStep(level: number): SqlError {
  return new SqlError('22004', `step ${level + 1} of the path is NULL`);
}

export function stepNotAnIndex(level: number, step: string): SqlError {
  return new SqlError('22P02', `step ${level + 1} of the path meets an array, but "${step}" is not an integer`);
}

export function stepBeforeStart(level: number, index: number): SqlError {
  return invalidArgument(`step ${level + 1} of the path, ${index}, lies before the start of the array`);
}

export function keyExists(key: string): SqlError {
  return new SqlError('22023', `the object already has the key ${JSON.stringify(key)}`, {
    hint: 'jsonb_set replaces a value.',
  });
}

export function nullReplacement(): SqlError {
  return new SqlError('22004', 'the new value is NULL, and null_value_treatment is raise_exception');
}

export function unknownNullTreatment(): SqlError {
  return invalidArgument('null_value_treatment is one of use_json_null, delete_key, return_target and raise_exception');
}
