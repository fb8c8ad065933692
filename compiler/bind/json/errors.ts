import { invalidArgument, SqlError } from '../../../runtime/errors.js';
import type { SqlType } from '../../types/index.js';

export function misplacedClause(clause: string, place: string, at: number): SqlError {
  return new SqlError('42601', `${clause} cannot be used ${place}`, { at });
}

export function unfitType(place: string, wanted: string, type: SqlType, at: number | undefined): SqlError {
  return new SqlError('42804', `${place} takes ${wanted}, not a value of type ${type.name}`, { at });
}

export function unfitOutput(problem: string, at: number): SqlError {
  return new SqlError('0A000', problem, { at });
}

export function unknownEncoding(name: string): SqlError {
  return invalidArgument(`JSON has no encoding named ${name}`);
}

export function variableDefault(at: number): SqlError {
  return new SqlError('42804', 'the DEFAULT of ON EMPTY or ON ERROR cannot depend on a row, a set or a subquery', {
    at,
  });
}

export function foreignCollation(at: number): SqlError {
  return new SqlError('42P21', "the DEFAULT of ON EMPTY or ON ERROR must have the collation of the result's type", {
    at,
  });
}

export function unfitFallback(clause: string, type: SqlType): SqlError {
  return new SqlError('42804', `the value for ${clause} is not one of type ${type.name}`);
}

export function computedRowPath(at: number): SqlError {
  return new SqlError('0A000', 'the path of JSON_TABLE must be a string constant', {
    at,
    hint: 'jsonb_path_query takes any path, and PASSING gives values to a constant one.',
  });
}

export function repeatedName(name: string, at: number): SqlError {
  return new SqlError('42712', `JSON_TABLE has more than one column or path named "${name}"`, { at });
}
