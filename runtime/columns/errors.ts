import { SqlError } from '../errors.js';

export function missingTable(table: string): SqlError {
  return new SqlError('42P01', `no data was given for table "${table}"`);
}

export function badTableData(table: string, problem: string): SqlError {
  return new SqlError('22000', `the data for table "${table}" ${problem}`, {
    hint: 'Give an array or iterable of objects, an object of equal-length columns, an Arrow table or a Table.',
  });
}

export function nullInNotNull(): SqlError {
  return new SqlError('23502', 'NULL is not allowed here');
}

export function duplicateKey(key: string): SqlError {
  return new SqlError('23505', `another row has the same value of key "${key}"`);
}

/** Says where in a table's data an error arose. `row` counts from 0. */
export function inTable(error: unknown, table: string, row: number, columns: string[]): unknown {
  if (error instanceof SqlError) {
    error.message = `table "${table}", row ${row + 1}, column ${columns.map((name) => `"${name}"`).join(' and ')}: ${error.message}`;
  }
  return error;
}
