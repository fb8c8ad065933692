import { invalidArgument, SqlError } from '../errors.js';

/** Where in a file something is. A text file has lines and columns, which count from 1. */
export interface Place {
  file: string;
  line?: number;
  column?: number;
  /** The text of the line, on either side of the place. */
  excerpt?: [before: string, after: string];
}

export function describePlace({ file, line, column }: Place): string {
  return [file, line, column].filter((part) => part !== undefined).join(':');
}

export class FileError extends SqlError {
  constructor(
    readonly place: Place,
    readonly problem: string,
    { code, detail, hint }: SqlError,
  ) {
    super(code, `${describePlace(place)}: ${problem}`, { detail, hint });
  }
}

/** A bundled module has its own copy of the class. */
export function isSqlError(error: unknown): error is SqlError {
  return error instanceof Error && error.name === 'SqlError';
}

export function inFile(error: unknown, place: Place, subject?: string): unknown {
  if (!isSqlError(error) || error instanceof FileError) return error;
  return new FileError(place, subject ? `${subject}: ${error.message}` : error.message, error);
}

const FLAGS: Record<string, string | undefined> = {
  format: 'input-format',
  dateOrder: 'date-order',
  nulls: 'null',
  rowsKey: 'rows-key',
};

/** An option, as the command line and as JavaScript name it. */
export function option(name: string): string {
  return `--${FLAGS[name] ?? name} (the option "${name}")`;
}

export function badOption(name: string, expected: string): SqlError {
  return invalidArgument(`${option(name)} takes ${expected}`);
}

function badFile(problem: string, hint?: string): SqlError {
  return new SqlError('22P04', problem, { hint });
}

export function unreadableInput(): SqlError {
  return invalidArgument('a file must be given as its text, its bytes, a Blob or a stream');
}

export function alreadyRead(): SqlError {
  return new SqlError('55000', 'this stream has been read, and cannot be read again');
}

export function notStreamed(): SqlError {
  return new SqlError('55000', 'a table from openTable can only be read by streamQuery', {
    hint: 'readTable gives a table that can be used anywhere.',
  });
}

export function notCompiledQuery(): SqlError {
  return invalidArgument('streamQuery takes a query from a compiled module');
}

export function notResultTable(): SqlError {
  return invalidArgument("writeArrow takes the Table that a query's columns() returns");
}

export function damaged(format: string, cause: unknown): unknown {
  // The system's own errors, such as a failed read, say nothing about the format.
  if (isSqlError(cause) || (cause instanceof Error && 'syscall' in cause)) return cause;
  // What JavaScript itself says of a bad length or a missing part would mean nothing to the reader.
  const reason = cause instanceof TypeError || cause instanceof RangeError ? '' : (cause as Error).message;
  return badFile(`this cannot be read as ${format}: ${reason || 'it is damaged or cut short'}`);
}

export function foreignFormat(kind: string): SqlError {
  return new SqlError('0A000', `setof does not read ${kind}`, { hint: 'Unpack it, or save it as CSV.' });
}

export function emptyFile(): SqlError {
  return badFile('the file is empty');
}

export function noColumns(): SqlError {
  return badFile('there are no values to take the columns from', 'Declare the table with CREATE TABLE.');
}

export function wrongEncoding(encoding: string): SqlError {
  return new SqlError('22021', `the text is not valid ${encoding.toUpperCase()}`, {
    hint: `Name its encoding with ${option('encoding')}, such as windows-1252, windows-1251, gbk or shift_jis.`,
  });
}

export function zeroCharacter(): SqlError {
  return new SqlError('22021', 'there is a NUL character, which text cannot hold', {
    hint: `If the file is UTF-16, say so with ${option('encoding')}.`,
  });
}

export function recordTooLong(): SqlError {
  return new SqlError('54000', 'the record that starts here is too long', { hint: 'Is a quote left open?' });
}

const QUOTE_HINT = 'A quote inside quotes is written twice. If quotes mean nothing in this file, give --quote none.';

export function unclosedQuote(): SqlError {
  return badFile('this quote is never closed', QUOTE_HINT);
}

export function textAfterQuote(isAfterBackslash: boolean): SqlError {
  const hint = isAfterBackslash
    ? `If a backslash escapes a quote in this file, give --escape '\\' (the option "escape").`
    : QUOTE_HINT;
  return badFile('the field goes on after its closing quote', hint);
}

export function noRowsKey(key: string): SqlError {
  return badFile(`the file is not an object with an array under "${key}"`);
}

export function wrongFieldCount(found: number, expected: number): SqlError {
  return badFile(
    `this row has ${found} ${found === 1 ? 'field' : 'fields'}, but there ${expected === 1 ? 'is 1 column' : `are ${expected} columns`}`,
    `If the header was mistaken, give ${option('skip')} or ${option('delimiter')}.`,
  );
}

export function clashingTypes(column: string): SqlError {
  return new SqlError('42804', `no type holds both column "${column}" of this file and that of the files before`);
}

export function tooWide(count: number, most: number): SqlError {
  return new SqlError('54011', `the file has ${count} columns, and a table can have ${most}`, {
    hint: 'Declare the table with CREATE TABLE, with only the columns that you need.',
  });
}

export function noHeader(): SqlError {
  return badFile('this row holds only numbers, so it is no header', `Name the columns with ${option('columns')}.`);
}

export function notAnObject(): SqlError {
  return badFile('each row must be a JSON object');
}

export function malformedJson(problem: string): SqlError {
  return new SqlError('22P02', problem);
}

export function missingColumn(name: string, present: readonly string[]): SqlError {
  return new SqlError('42703', `there is no column "${name}"`, {
    detail: `The file has "${present.join('", "')}".`,
    hint: `For a CSV file, ${option('skip')} says where the header is, and ${option('columns')} stands in for one.`,
  });
}

export function ambiguousNumber(text: string): SqlError {
  return new SqlError('22P02', `in "${text}" the mark could set off decimals or thousands`, {
    hint: `Give the decimal mark, "." or ",", with ${option('decimal')}.`,
  });
}

export function otherDecimalMark(text: string, mark: string): SqlError {
  return new SqlError('22P02', `"${text}" is not a number when the decimal mark is "${mark}"`, {
    hint: `The mark can be given with ${option('decimal')}.`,
  });
}

export function ambiguousDate(text: string): SqlError {
  return new SqlError('22007', `in "${text}" either the day or the month could come first`, {
    hint: `Give dmy or mdy with ${option('dateOrder')}.`,
  });
}

export function otherDateOrder(text: string, order: string): SqlError {
  return new SqlError('22008', `"${text}" is not a date when the ${order === 'dmy' ? 'day' : 'month'} comes first`, {
    hint: `The order can be given with ${option('dateOrder')}.`,
  });
}

export function serialDate(text: string): SqlError {
  return new SqlError('22007', `"${text}" looks like a spreadsheet's number for a date`, {
    hint: "Format the cells as dates, or read them as integers and add them to date '1899-12-30'.",
  });
}

const LATE_HINT =
  'Declare the table with CREATE TABLE, or give a file, which is read to its end before types are chosen.';

export function lateValue(text: string, type: string): SqlError {
  return new SqlError('22P02', `${text} does not fit ${type}, the type that the start of the stream suggested`, {
    hint: LATE_HINT,
  });
}

export function lateColumn(): SqlError {
  return new SqlError('42703', 'the start of the stream did not have this column', { hint: LATE_HINT });
}

export function notInArrow(what: string): SqlError {
  return new SqlError('0A000', `Arrow has no place for ${what}`, { hint: 'Cast the column to text.' });
}
