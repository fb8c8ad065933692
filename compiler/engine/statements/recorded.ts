import type * as ast from '../../syntax/ast/index.js';
import type { StatementContext } from '../context.js';
import { prepareDefinition } from '../definitions/index.js';
import type { Executable } from '../executable.js';

/** Has a definition enter the history as it runs, so that a clone has its effects. */
export function recorded({ history }: StatementContext, statement: ast.Statement, definition: Executable): Executable {
  // Its query may name a function's variables, so it records the table that it has made instead.
  if (statement.kind === 'CreateTableAs' && !statement.materialized) return definition;
  // A clone is given its rows afterwards.
  if (statement.kind === 'Refresh') return definition;
  const bare = statement.kind === 'CreateTableAs' ? { ...statement, withData: false } : statement;
  const repeat = (copy: StatementContext): unknown => prepareDefinition(copy, bare)!.start([], 1);
  return {
    ...definition,
    start: (...given) =>
      history.record(() => definition.start(...given), repeat, /^(Create|Drop|AlterTable|Rename)/.test(statement.kind)),
  };
}
