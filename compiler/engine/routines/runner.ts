// Runs the statements that a function's body leaves to the engine, as a part of the statement that called it.
import type { Value } from '../../../runtime/values.js';
import { inBody, type Result, rowTypeOf, type Runnable, type Runner } from '../../bind/routines/late.js';
import type { Variables } from '../../bind/scope.js';
import { settle } from '../../bind/typing/coerce.js';
import { relationOf } from '../../ir/program.js';
import type * as ast from '../../syntax/ast/index.js';
import { withParameters, withVariables } from '../binding.js';
import type { StatementContext } from '../context.js';
import type { Executable } from '../executable.js';
import { compileQuery } from '../query.js';

function runnable(executable: Executable, variables?: Variables): Runnable {
  const rowType = rowTypeOf(executable.fields);
  const run = (values: Value[]): Result => {
    const parameters = executable.parameters.map(({ key }) => values[(key as number) - 1]);
    const { count, batches } = executable.start(parameters, Infinity);
    const rows: Value[][] = [];
    for (const { length, columns } of batches ?? [])
      for (let row = 0; row < length; row++) rows.push(columns.map((column) => column.get(row)));
    return { rowType: batches && rowType, rows, count: count ?? rows.length };
  };
  return (values) => inBody(() => (variables ? withVariables(variables, () => run(values)) : run(values)));
}

export function runnerOf(
  context: StatementContext,
  prepareStatement: (statement: ast.Statement) => Executable,
): Runner {
  return {
    catalog: context.catalog,
    cursors: context.cursors,
    endTransaction: (action) => context.transactions.restart(action),
    prepare(statement, variables, mayEndTransaction) {
      // These depend on what has the name when they run.
      if (statement.kind === 'Fetch' || statement.kind === 'ExecutePrepared')
        return (values) => runnable(inBody(() => prepareStatement(statement)))(values);
      const executable = inBody(() => withVariables(variables, () => prepareStatement(statement)));
      // CREATE TABLE AS binds its query only as it runs.
      const run = runnable(executable, executable.command === 'SELECT' && !executable.compiled ? variables : undefined);
      const callsProcedure = statement.kind === 'CallProcedure' || statement.kind === 'Do';
      return callsProcedure && !mayEndTransaction ? (values) => context.transactions.sealing(() => run(values)) : run;
    },
    fieldsOf: (statement, variables) => withVariables(variables, () => prepareStatement(statement)).fields,
    prepareValue: (bind) =>
      inBody(() => {
        const query = withParameters(context.catalog, (scope) => relationOf(settle(bind(scope))));
        return runnable(compileQuery(context, { ...query, names: ['value'] }));
      }),
  };
}
