// SET CONSTRAINTS.
import type { Catalog } from '../../catalog/catalog.js';
import type * as ast from '../../syntax/ast/index.js';
import type { StatementContext } from '../context.js';
import { constraintsOf } from '../definitions/constraints.js';
import { undefinedObject } from '../definitions/errors.js';
import { notDeferrable } from '../reactions/errors.js';

type Named = ast.Deferral & { name: string };

/** Several tables of a schema may each have a constraint of one name. The first schema that has any decides. */
function constraintsNamed(catalog: Catalog, { parts }: ast.Name): Named[] {
  const tables = parts.length > 1 ? [...catalog.schema(parts.at(-2)!).relations.values()] : catalog.visibleRelations();
  const found = tables.flatMap((table) =>
    [...constraintsOf(table), ...(table.triggers ?? []).filter(({ isConstraint }) => isConstraint)]
      .filter(({ name }) => name === parts.at(-1))
      .map((constraint) => ({ schema: table.schema, constraint })),
  );
  return found.filter(({ schema }) => schema === found[0].schema).map(({ constraint }) => constraint);
}

export function setConstraints(
  { catalog, transactions }: StatementContext,
  { names, deferred }: ast.SetConstraints,
): void {
  const constraints = names?.flatMap((name) => {
    const found = constraintsNamed(catalog, name);
    if (found.length === 0) throw undefinedObject('constraint', name.parts.join('.'), name.at);
    if (deferred && found.some(({ deferrable }) => !deferrable)) throw notDeferrable(found[0].name, name.at);
    return found;
  });
  transactions.deferred.setMode(constraints, deferred);
}
