import { SqlError } from '../../../runtime/errors.js';
import type { Value } from '../../../runtime/values.js';
import { evaluateCode } from '../../builtins/evaluate.js';
import type { TableDefinition } from '../../catalog/table.js';
import type { IndexSpec, RowReader } from './unique-index.js';

export function nullInColumn({ schema, name: table }: TableDefinition, column: string): SqlError {
  return new SqlError('23502', `column "${column}" of table "${table}" cannot be NULL`, {
    subject: { schema, table, column },
  });
}

export function brokenCheck({ schema, name: table }: TableDefinition, check: string): SqlError {
  return new SqlError('23514', `a row of table "${table}" fails its check "${check}"`, {
    subject: { schema, table, constraint: check },
  });
}

export function repeatedKey({ schema, name: table }: TableDefinition, key: string, values: string): SqlError {
  return new SqlError('23505', `another row of table "${table}" has the same value of key "${key}"`, {
    detail: `The value is (${values}).`,
    subject: { schema, table, constraint: key },
  });
}

export function conflictsTwice(table: string): SqlError {
  return new SqlError('21000', `ON CONFLICT DO UPDATE would write one row of table "${table}" twice`, {
    hint: 'Remove the proposed rows that repeat a key, as with DISTINCT ON.',
  });
}

export function changedMeanwhile(table: string): SqlError {
  return new SqlError(
    '27000',
    `a function or trigger has changed a row of table "${table}" that its caller was about to change`,
  );
}

export function tableInUse(table: string): SqlError {
  return new SqlError('55006', `table "${table}" is being written by a statement that is still running`);
}

export function checksPending(table: string): SqlError {
  return new SqlError('55006', `table "${table}" has rows whose deferred checks are still to run`, {
    hint: 'SET CONSTRAINTS ALL IMMEDIATE runs them now.',
  });
}

export function mergesTwice(table: string): SqlError {
  return new SqlError('21000', `MERGE would write one row of table "${table}" twice`, {
    hint: 'Each row of the table may match only one row of the source.',
  });
}

export function outsideView(table: string): SqlError {
  return new SqlError('44000', `this row of table "${table}" would not show in the view that it is written through`);
}

export function excludedRow({ schema, name: table }: TableDefinition, constraint: string, values: string): SqlError {
  return new SqlError(
    '23P01',
    `a row of table "${table}" conflicts with another under the constraint "${constraint}"`,
    {
      detail: `The value is (${values}).`,
      subject: { schema, table, constraint },
    },
  );
}

export function shownKey({ valuesOf, types }: IndexSpec, read: RowReader): string {
  const show = (value: Value, i: number): string =>
    value === null ? 'NULL' : evaluateCode<(value: Value) => string>(types[i].code.format)(value);
  return valuesOf(read)!.map(show).join(', ');
}
