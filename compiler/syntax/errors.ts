import { SqlError, notSupported } from '../../runtime/errors.js';

export const syntaxError = (message: string, at: number, hint?: string): SqlError =>
  new SqlError('42601', message, { at, hint });

/** Valid SQL that the AST has no node for. A statement that holds some is read as `Unsupported`. */
export class UnsupportedSyntax extends SqlError {
  readonly feature: string;

  constructor(feature: string, at: number) {
    super('0A000', notSupported(feature).message, { at });
    this.feature = feature;
  }
}

export function unexpectedToken(spelling: string, at: number, hint?: string): SqlError {
  const shown = spelling.length > 40 ? `${spelling.slice(0, 40).replace(/[\ud800-\udbff]$/, '')}…` : spelling;
  return syntaxError(`syntax error: "${shown}" is not expected here`, at, hint);
}

export function unexpectedEnd(at: number, hint?: string): SqlError {
  return syntaxError('syntax error: the statement ends too soon', at, hint);
}

export function neverClosed(what: string, at: number): SqlError {
  return syntaxError(`this ${what} is never closed`, at);
}

export function emptyName(at: number): SqlError {
  return syntaxError('a quoted name cannot be empty', at, "An empty string is written with single quotes: ''.");
}

export function malformedNumber(spelling: string, at: number): SqlError {
  return syntaxError(`"${spelling}" is not a well-formed number`, at, 'Put a space between a number and a name.');
}

export function malformedParameter(spelling: string, at: number): SqlError {
  return syntaxError(`"${spelling}" is not a valid parameter number`, at);
}

export function operatorTooLong(at: number): SqlError {
  return syntaxError('an operator can have at most 63 characters', at);
}

export function incompleteUnicodeEscape(code: '22025' | '42601', at: number): SqlError {
  return new SqlError(code, 'this Unicode escape lacks some of its hexadecimal digits', { at });
}

export function invalidCodePoint(at: number): SqlError {
  return syntaxError('this Unicode escape does not stand for a character', at);
}

export function unpairedSurrogate(at: number): SqlError {
  return syntaxError('this Unicode escape is half of a surrogate pair', at);
}

export function invalidEscapeCharacter(at: number): SqlError {
  return syntaxError(
    'UESCAPE takes a string of one character, other than a hexadecimal digit, +, a quote or a space',
    at,
  );
}

export function invalidBytes(at: number): SqlError {
  return new SqlError('22021', 'the bytes here are not valid UTF-8 text', { at });
}

export function invalidBitDigit(digit: string, base: string, at: number): SqlError {
  return new SqlError('22P02', `"${digit}" is not a ${base} digit`, { at });
}

export function nestedTooDeeply(limit: number, at: number): SqlError {
  return new SqlError('54001', 'the statement is nested too deeply', {
    at,
    hint: `Parentheses, brackets and CASE can nest ${limit} levels deep.`,
  });
}

export function statementTooLong(limit: number, at: number): SqlError {
  return new SqlError('54001', `the statement has more than ${limit} tokens`, {
    at,
    hint: 'The items of VALUES, IN and ARRAY lists do not count towards this limit.',
  });
}

export function chainedOperator(spelling: string, at: number): SqlError {
  return unexpectedToken(spelling, at, 'Comparisons do not chain. Join them with AND, or add parentheses.');
}

export function repeatedClause(clause: string, at: number): SqlError {
  return syntaxError(`${clause} is given more than once`, at);
}

export function incompatibleClauses(one: string, other: string, at: number): SqlError {
  return syntaxError(`${one} cannot be combined with ${other}`, at);
}

export function missingClause(subject: string, clause: string, at: number): SqlError {
  return syntaxError(`${subject} needs ${clause}`, at);
}

export function limitWithComma(at: number): SqlError {
  return syntaxError('LIMIT takes one value', at, 'Write LIMIT count OFFSET skipped.');
}

export function misplacedStar(at: number): SqlError {
  return syntaxError('nothing can be selected from "*"', at);
}

export function tooManyNameParts(parts: string[], at: number): SqlError {
  return syntaxError(`the name ${parts.join('.')} has too many dots`, at);
}

export function overlapsNeedsPairs(at: number): SqlError {
  return syntaxError('OVERLAPS takes a pair of values on each side', at);
}

export function invalidFrame(problem: string, at: number): SqlError {
  return new SqlError('42P20', problem, { at });
}

export function floatPrecisionOutOfRange(at: number): SqlError {
  return new SqlError('22023', 'the precision of float is from 1 to 53 bits', { at });
}

export function complexTypeModifier(at: number): SqlError {
  return syntaxError("a type's modifier must be a constant or a name", at);
}

export function nonIntegerTypeModifier(text: string, at: number): SqlError {
  return new SqlError('22P02', `the type modifier "${text}" is not an integer`, { at });
}

export function notForProcedure(option: string, at: number): SqlError {
  return new SqlError('42P13', `${option} can be given for a function, but not for a procedure`, { at });
}
