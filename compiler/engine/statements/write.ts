// INSERT, UPDATE, DELETE and TRUNCATE.
import { rootScope } from '../../bind/scope.js';
import { requireTable } from '../../bind/queries/from.js';
import { bindDataStatement } from '../../bind/writes/statement.js';
import type * as ast from '../../syntax/ast/index.js';
import { withParameters } from '../binding.js';
import { restartSequencesOf } from '../definitions/sequences.js';
import type { Engine } from '../engine.js';
import type { Executable } from '../executable.js';
import { withSharedCode } from '../writes/shared-code.js';
import { compileDataStatement } from '../writes/statement.js';

/** Also for a query that has a write in its WITH. */
export function prepareWrite(engine: Engine, node: ast.Write | ast.Query): Executable {
  const compile = (): Executable => {
    const { parameters, ...statement } = withParameters(engine.catalog, (scope) => bindDataStatement(node, scope));
    return compileDataStatement(engine, statement, parameters);
  };
  return node.kind === 'Query' ? compile() : withSharedCode(engine, node, compile);
}

export function truncate(engine: Engine, { tables, restartIdentity }: ast.Truncate): void {
  const scope = rootScope({ catalog: engine.catalog });
  for (const { parts, at } of tables) {
    const table = requireTable(parts, scope, at);
    engine.catalog.setAside.checkAccess(table, 'delete', at);
    engine.storeOf(table).truncate();
    if (restartIdentity) restartSequencesOf(engine.catalog, table);
  }
}
