import { notSupported } from '../../../runtime/errors.js';
import { hasWritingCte, titleOf } from '../../bind/statement-kinds.js';
import type * as ast from '../../syntax/ast/index.js';
import { bindStatementQuery } from '../binding.js';
import { prepareDefinition } from '../definitions/index.js';
import type { StatementContext } from '../context.js';
import { command, type Executable } from '../executable.js';
import { compileQuery } from '../query.js';
import { runBlock } from '../routines/languages.js';
import { prepareCall } from './call.js';
import { setConstraints } from './constraints.js';
import { copy } from './copy.js';
import { recorded } from './recorded.js';
import { prepareClose, prepareDeclare, prepareFetch } from './cursors.js';
import { prepareExplain } from './explain.js';
import { prepareDeallocate, prepareExecute, preparePrepare } from './prepared.js';
import { applySetting, prepareShow, prepareTransaction } from './session.js';
import { prepareWrite, truncate } from './write.js';

export function prepareStatement(context: StatementContext, statement: ast.Statement): Executable {
  const definition = prepareDefinition(context, statement);
  if (definition) return recorded(context, statement, definition);
  switch (statement.kind) {
    case 'Query': {
      const into = statement.body.kind === 'Select' ? statement.body.into : undefined;
      if (!into && hasWritingCte(statement)) return prepareWrite(context, statement);
      if (!into) return compileQuery(context, bindStatementQuery(context.catalog, statement));
      return prepareStatement(context, {
        kind: 'CreateTableAs',
        at: statement.at,
        ...into,
        ifNotExists: false,
        query: statement,
        withData: true,
      });
    }
    case 'Insert':
    case 'Update':
    case 'Delete':
    case 'Merge':
      return prepareWrite(context, statement);
    case 'Truncate':
      return command('TRUNCATE', () => truncate(context, statement));
    case 'Copy':
      return command('COPY', () => copy(context, statement));
    case 'CopyTo':
      throw notSupported('COPY … TO, other than in a script that `setof run` runs', statement.at);
    case 'Do':
      return command('DO', () => runBlock(context, statement));
    case 'Set':
      return command('SET', () => applySetting(context.settings, statement));
    case 'SetConstraints':
      return command('SET CONSTRAINTS', () => setConstraints(context, statement));
    case 'CallProcedure':
      return prepareCall(context, statement);
    case 'Prepare':
      return preparePrepare(context, statement, (inner) => prepareStatement(context, inner));
    case 'ExecutePrepared':
      return prepareExecute(context, statement, (inner) => prepareStatement(context, inner));
    case 'Deallocate':
      return prepareDeallocate(context, statement);
    case 'DeclareCursor':
      return prepareDeclare(context, statement);
    case 'Fetch':
      return prepareFetch(context, statement);
    case 'CloseCursor':
      return prepareClose(context, statement);
    case 'Transaction':
      return prepareTransaction(context.transactions, statement);
    case 'Show':
      return prepareShow(context.settings, statement);
    case 'Explain':
      return prepareExplain(prepareStatement(context, statement.statement), statement);
    case 'Inert':
      return command(statement.command, () => {});
    case 'Unsupported':
      throw notSupported(statement.command, statement.at);
    default:
      throw notSupported(titleOf(statement), statement.at);
  }
}
