import { notSupported } from '../../../runtime/errors.js';
import type { RunQuery } from '../../../runtime/extensions/tablefunc/index.js';
import type { Datum } from '../../../runtime/values.js';
import { inBody } from '../../bind/routines/late.js';
import type { Variables } from '../../bind/scope.js';
import { evaluateCode } from '../../builtins/evaluate.js';
import { parseScript } from '../../syntax/index.js';
import type { RoutineContext } from '../context.js';

const NO_VARIABLES: Variables = { conflict: 'error', find: () => undefined };

/** For a function that takes a query as a string. */
export function queryRunner({ runner }: RoutineContext): RunQuery {
  return (sql) => {
    const statements = inBody(() => parseScript(sql));
    const [statement] = statements;
    if (statements.length !== 1 || statement.kind !== 'Query')
      throw notSupported('anything but one query in this string');
    const { rowType, rows } = runner.prepare(statement, NO_VARIABLES)([]);
    const types = rowType!.fields!.map(({ type }) => type);
    const formats = types.map(({ code }) => evaluateCode<(value: Datum) => string>(code.format));
    return {
      types: types.map(({ name }) => name),
      rows: rows.map((row) => row.map((value, i) => (value === null ? null : formats[i](value)))),
    };
  };
}
