import { invalidArgument, SqlError } from '../../errors.js';

/** It has the SQLSTATE of a fault of the data, but is one of the path. */
class TemplateError extends SqlError {}

/** A fault of the data, which a filter, `silent` and ON ERROR absorb. */
export function isDataError(error: unknown): boolean {
  return error instanceof SqlError && error.code.startsWith('22') && !(error instanceof TemplateError);
}

export function missingKey(key: string): SqlError {
  return new SqlError('2203A', `a strict path asks for the key ${JSON.stringify(key)} of an item that lacks it`);
}

export function needsObject(step: string, found: string): SqlError {
  return new SqlError('2203C', `${step} in a path needs an object, but found an item of type ${found}`);
}

export function needsArray(step: string, found: string): SqlError {
  return new SqlError('22039', `${step} in a strict path needs an array, but found an item of type ${found}`);
}

export function badSubscript(problem: string): SqlError {
  return new SqlError('22033', `a subscript in a path ${problem}`);
}

export function needsOneNumber(symbol: string): SqlError {
  return new SqlError('22038', `${symbol} in a path needs exactly one number on each side`);
}

export function signNeedsNumber(found: string): SqlError {
  return new SqlError('2203B', `a sign in a path needs a number, but found an item of type ${found}`);
}

export function cannotApply(method: string, item: string): SqlError {
  return new SqlError('22036', `.${method}() in a path cannot take ${item}`);
}

export function notADatetime(method: string, item: string): SqlError {
  return new SqlError('22031', `.${method}() in a path cannot take ${item}`);
}

export function unquotedInTemplate(character: string): SqlError {
  return new TemplateError('22007', `in a template of .datetime(), ${character} must stand in double quotes`);
}

export function incompleteTemplate(): SqlError {
  return new SqlError('22007', 'a template of .datetime() needs a date or a time, and a time if it has a zone');
}

export function needsZone(from: string, to: string): SqlError {
  return new SqlError('0A000', `turning a ${from} into a ${to} depends on the time zone`, {
    hint: 'The functions whose names end in _tz use the time zone of the session.',
  });
}

export function unknownVariable(name: string): SqlError {
  return new SqlError('42704', `the path uses the variable ${JSON.stringify(name)}, which was not given`);
}

export function variablesNotAnObject(): SqlError {
  return invalidArgument("a path's variables must be given as a JSON object");
}

export function notOneBoolean(): SqlError {
  return new SqlError('22038', 'the path must give exactly one boolean');
}

export function noItem(): SqlError {
  return new SqlError('22035', 'the path finds nothing');
}

export function severalItems(): SqlError {
  return new SqlError('22034', 'the path finds several items where one is wanted', {
    hint: 'JSON_QUERY with WITH WRAPPER gathers them in an array.',
  });
}

export function notAScalar(found: string): SqlError {
  return new SqlError('2203F', `the path finds an ${found} where a scalar is wanted`);
}
