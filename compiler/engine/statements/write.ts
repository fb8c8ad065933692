// INSERT, UPDATE, DELETE and TRUNCATE.
import { rootScope } from '../../bind/scope.js';
import { requireTable } from '../../bind/queries/from.js';
import { bindDataStatement } from '../../bind/writes/statement.js';
import type * as ast from '../../syntax/ast/index.js';
import { withParameters } from '../binding.js';
import { restartSequencesOf } from '../definitions/sequences.js';
import type { DataContext } from '../context.js';
import type { Executable } from '../executable.js';
import { withSharedCode } from '../writes/shared-code.js';
import { compileDataStatement } from '../writes/statement.js';

/** Also for a query that has a write in its WITH. */
export function prepareWrite(context: DataContext, node: ast.Write | ast.Query): Executable {
  const compile = (): Executable => {
    const { parameters, ...statement } = withParameters(context.catalog, (scope) => bindDataStatement(node, scope));
    return compileDataStatement(context, statement, parameters);
  };
  return node.kind === 'Query' ? compile() : withSharedCode(context, node, compile);
}

export function truncate(context: DataContext, { tables, restartIdentity }: ast.Truncate): void {
  const scope = rootScope({ catalog: context.catalog });
  for (const { parts, at } of tables) {
    const table = requireTable(parts, scope, at);
    context.catalog.setAside.checkAccess(table, 'delete', at);
    context.stores.of(table).truncate();
    if (restartIdentity) restartSequencesOf(context.catalog, table);
  }
}
