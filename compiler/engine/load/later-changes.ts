// A migration may drop or rename what an earlier one had set aside.
import type { Catalog } from '../../catalog/catalog.js';
import type * as ast from '../../syntax/ast/index.js';
import { objectExists } from '../definitions/drop.js';
import { NAME_KINDS } from './outline.js';
import { TokenReader } from './tokens.js';

/** Whether the name was set aside. With `renamed`, the object stays so under another name. */
function forget(catalog: Catalog, object: string, { parts }: ast.Name, renamed?: ast.Rename): boolean {
  const { setAside, searchPath } = catalog;
  const name = parts.at(-1)!;
  if (object === 'index') return catalog.allRelations().some((table) => setAside.lift(table, `index ${name}`));
  const forgotten = (NAME_KINDS[object] ?? []).filter((kind) => {
    const found = setAside.forget(kind, parts.length > 1 ? [parts[0]] : searchPath, name);
    if (found && renamed?.part.kind === 'name') setAside.name(kind, found.schema, renamed.to, found.omission);
    else if (found && renamed) setAside.name(kind, renamed.to, name, found.omission);
    return found;
  });
  return forgotten.length > 0;
}

function liftFrom(catalog: Catalog, parts: string[], what: string): boolean {
  const table = catalog.findRelation(parts);
  return table !== undefined && catalog.setAside.lift(table, what);
}

/** Carries out the part of a statement that concerns what was set aside. Gives the rest, if there is any. */
export function changeSetAside(catalog: Catalog, statement: ast.Statement, text: string): ast.Statement | undefined {
  switch (statement.kind) {
    case 'Drop': {
      const { object } = statement;
      // Another overload of a function may well exist, so the statement still has to look.
      if (object === 'function' || object === 'aggregate') return statement;
      const names = statement.names.filter(
        (name) => objectExists(catalog, object, name) || !forget(catalog, object, name),
      );
      return names.length > 0 ? { ...statement, names } : undefined;
    }
    case 'Rename': {
      const { object, name, part } = statement;
      const movesIt =
        (part.kind === 'name' || part.kind === 'schema') && !['index', 'function', 'aggregate'].includes(object);
      return movesIt && !objectExists(catalog, object, name) && forget(catalog, object, name, statement)
        ? undefined
        : statement;
    }
    case 'AlterTable': {
      const { parts } = statement.name;
      const actions = statement.actions.filter(
        (action) =>
          action.kind !== 'DropConstraint' || !liftFrom(catalog, parts, `constraint ${action.name} on ${parts.at(-1)}`),
      );
      return { ...statement, actions };
    }
    case 'DropTrigger':
      return liftFrom(catalog, statement.table.parts, `trigger ${statement.name}`) ? undefined : statement;
    case 'Unsupported': {
      const reader = new TokenReader(text);
      if (!reader.take('drop rule if exists', 'drop rule')) return statement;
      const what = `rule ${reader.word()}`;
      return reader.take('on') && liftFrom(catalog, reader.name(), what) ? undefined : statement;
    }
    default:
      return statement;
  }
}
