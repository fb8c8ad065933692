import { invalidArgument, limitExceeded, SqlError } from '../errors.js';

/** The longest string that every JavaScript engine can hold. */
const MAX_LENGTH = 2 ** 29 - 24;

export function checkResultLength(length: number): void {
  if (length > MAX_LENGTH) throw limitExceeded(`a result of length ${length} is over the limit of ${MAX_LENGTH}`);
}

export function textTooLong(type: string, limit: number): SqlError {
  return new SqlError('22001', `the text is longer than ${type}(${limit}) allows`);
}

export function negativeSubstringLength(): SqlError {
  return new SqlError('22011', 'a substring cannot have a negative length');
}

export function noSuchCharacter(code: number): SqlError {
  const problem = `text cannot hold a character with the code ${code}`;
  return code < 0 ? invalidArgument(problem) : limitExceeded(problem);
}

export function fieldZero(): SqlError {
  return invalidArgument('fields are counted from 1, or back from -1: there is no field 0');
}

export function badUnicodeEscape(problem: string): SqlError {
  return new SqlError('42601', `a Unicode escape ${problem}`);
}

export function badCodePoint(code: number): SqlError {
  return invalidArgument(`U+${code.toString(16).toUpperCase()} is not a character that text can hold`);
}

export function unknownChoice(kind: string, choice: string): SqlError {
  return invalidArgument(`"${choice}" is not a known ${kind}`);
}

export function badIdentifier(text: string): SqlError {
  return invalidArgument(`"${text}" cannot be read as a dotted name`);
}

export function badFormat(problem: string): SqlError {
  return invalidArgument(`the format string ${problem}`);
}

export function nullIdentifier(): SqlError {
  return new SqlError('22004', '%I cannot make an identifier of NULL');
}

export function badEscapeCharacter(): SqlError {
  return new SqlError('22025', 'ESCAPE takes one character, or none');
}

export function danglingEscape(): SqlError {
  return new SqlError('22025', 'the LIKE pattern ends in an escape character with nothing to escape');
}

export function tooManyMarkers(): SqlError {
  return new SqlError('2200C', 'a SIMILAR pattern can mark only one part with escaped double quotes');
}

export function badRegex(problem: string): SqlError {
  return new SqlError('2201B', `the regular expression ${problem}`);
}

export function regexTooComplex(): SqlError {
  return badRegex('is too complex');
}

export function globalFlagRefused(): SqlError {
  return invalidArgument('only regexp_matches and regexp_replace take the flag "g"');
}

export function badRegexArgument(parameter: string, value: number): SqlError {
  return invalidArgument(`the argument "${parameter}" cannot be ${value}`);
}

export function badEncodedText(encoding: string, problem: string): SqlError {
  return invalidArgument(`the ${encoding} text ${problem}`);
}

export function badBytes(encoding: string): SqlError {
  return new SqlError('22021', `the bytes are not valid text in ${encoding}`);
}

export function untranslatable(encoding: string): SqlError {
  return new SqlError('22P05', `the text has a character that ${encoding} lacks`);
}

export function indexOutOfBounds(index: number | bigint, count: number): SqlError {
  return new SqlError('2202E', `index ${index} is outside 0..${count - 1}`);
}

export function notABit(value: number): SqlError {
  return invalidArgument(`a bit is 0 or 1, not ${value}`);
}

export function timeBeyondUuid(): SqlError {
  return new SqlError('22008', 'a version 7 uuid holds only times from 1970 to the year 10889');
}

export function regexTooCostly(): SqlError {
  return limitExceeded('matching the regular expression against this text takes too much work');
}
