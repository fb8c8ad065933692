// INSERT, UPDATE, DELETE, MERGE and TRUNCATE.
import { tablesToEmpty } from '../definitions/partition-rows.js';
import { rootScope } from '../../bind/scope.js';
import { requireTable } from '../../bind/queries/from.js';
import { bindDataStatement } from '../../bind/writes/statement.js';
import type * as ast from '../../syntax/ast/index.js';
import { withParameters } from '../binding.js';
import { restartSequencesOf } from '../definitions/sequences.js';
import type { DataContext } from '../context.js';
import type { Executable } from '../executable.js';
import { truncatesReferenced } from '../reactions/errors.js';
import { referrersOf } from '../reactions/links.js';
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

export function truncate(context: DataContext, { tables: names, restartIdentity, cascade, at }: ast.Truncate): void {
  const { catalog } = context;
  const scope = rootScope({ catalog });
  const tables = new Set(
    names.flatMap((name) => tablesToEmpty(context, requireTable(name.parts, scope, name.at), name.only)),
  );
  for (const table of tables) {
    catalog.setAside.checkAccess(table, 'delete', at);
    for (const { table: other } of referrersOf(catalog, table)) {
      if (tables.has(other)) continue;
      if (!cascade && catalog.strict) throw truncatesReferenced(table.name, other.name, at);
      if (cascade) for (const member of tablesToEmpty(context, other, !other.partitioning)) tables.add(member);
    }
  }
  context.hooks.truncating([...tables], () => {
    for (const table of tables) {
      context.stores.of(table).truncate();
      if (restartIdentity) restartSequencesOf(catalog, table);
    }
  });
}
