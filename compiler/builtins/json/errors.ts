import { invalidArgument, SqlError } from '../../../runtime/errors.js';
import type { SqlType } from '../../types/index.js';

export function unfitKeyType(type: SqlType): SqlError {
  return invalidArgument(`the key of a JSON object must be a scalar, so it cannot be of type ${type.name}`);
}

export function baseNotARow(type: SqlType): SqlError {
  return new SqlError('42804', `the first argument gives the row type to fill, but ${type.name} is not a row type`);
}

export function unknownRowType(): SqlError {
  return new SqlError('0A000', 'the fields of the row to fill from JSON are not known', {
    hint: 'Call the function in FROM, with a list of column definitions.',
  });
}
