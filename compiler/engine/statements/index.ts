import { notSupported } from '../../../runtime/errors.js';
import { hasWritingCte, titleOf } from '../../bind/statement-kinds.js';
import type * as ast from '../../syntax/ast/index.js';
import { bindStatementQuery } from '../binding.js';
import { prepareDefinition } from '../definitions/index.js';
import type { Engine } from '../engine.js';
import { command, type Executable } from '../executable.js';
import { compileQuery } from '../query.js';
import { runBlock } from '../routines/plpgsql.js';
import { copy } from './copy.js';
import { applySetting, prepareExplain, prepareShow, prepareTransaction } from './session.js';
import { prepareWrite, truncate } from './write.js';

export function prepareStatement(engine: Engine, statement: ast.Statement): Executable {
  const definition = prepareDefinition(engine, statement);
  if (definition) return definition;
  switch (statement.kind) {
    case 'Query': {
      const into = statement.body.kind === 'Select' ? statement.body.into : undefined;
      if (!into && hasWritingCte(statement)) return prepareWrite(engine, statement);
      if (!into) return compileQuery(engine, bindStatementQuery(engine.catalog, statement));
      return prepareStatement(engine, {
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
      return prepareWrite(engine, statement);
    case 'Truncate':
      return command('TRUNCATE', () => truncate(engine, statement));
    case 'Copy':
      return command('COPY', () => copy(engine, statement));
    case 'Do':
      return command('DO', () => runBlock(engine, statement));
    case 'Set':
      return command('SET', () => applySetting(engine, statement));
    case 'Transaction':
      return prepareTransaction(engine, statement);
    case 'Show':
      return prepareShow(engine, statement);
    case 'Explain':
      return prepareExplain(engine, statement);
    case 'Inert':
      return command(statement.command, () => {});
    case 'Unsupported':
      throw notSupported(statement.command, statement.at);
    default:
      throw notSupported(titleOf(statement), statement.at);
  }
}
