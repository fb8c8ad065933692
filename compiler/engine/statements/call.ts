import { bindProcedureCall } from '../../bind/routines/procedures.js';
import type * as ast from '../../syntax/ast/index.js';
import { withParameters } from '../binding.js';
import type { DataContext } from '../context.js';
import { type Executable, oneBatch } from '../executable.js';
import { compileQuery } from '../query.js';

/** Unlike a query, a CALL runs whole as it starts. */
export function prepareCall(context: DataContext, { call }: ast.CallProcedure): Executable {
  const { hasOutputs, ...bound } = withParameters(context.catalog, (scope) => bindProcedureCall(call, scope));
  const query = compileQuery(context, bound);
  return {
    command: 'CALL',
    parameters: query.parameters,
    fields: hasOutputs ? query.fields : [],
    start(parameters) {
      const outputs = query.batch(parameters);
      return { batches: hasOutputs ? oneBatch(outputs) : undefined };
    },
  };
}
