// COMMENT ON.
import { SqlError } from '../../../runtime/errors.js';
import { requireRelation } from '../../bind/queries/from.js';
import { requireFunction } from '../../bind/routines/lookup.js';
import { resolveTypeName } from '../../bind/typing/type-name.js';
import type { Catalog } from '../../catalog/catalog.js';
import type * as ast from '../../syntax/ast/index.js';
import { tableConstraints } from '../system/constraints.js';
import * as errors from './errors.js';
import { requireColumn } from './tables.js';

function findObject(catalog: Catalog, { object, name, constraint, at }: ast.Comment): object | undefined {
  const { parts } = name;
  switch (object) {
    case 'relation':
      return requireRelation(parts, catalog, at);
    case 'column':
      return requireColumn(requireRelation(parts.slice(0, -1), catalog, at), parts.at(-1)!, at);
    case 'constraint':
      return tableConstraints(catalog, requireRelation(parts, catalog, at)).find((each) => each.name === constraint)
        ?.identity;
    case 'index':
      return catalog.findIndex(parts, at)?.index;
    case 'schema':
      return catalog.schema(parts.join('.'), at);
    case 'type':
      return resolveTypeName({ at, name: parts, modifiers: [], isArray: false }, catalog).type;
    case 'routine':
      return requireFunction(name, catalog);
  }
}

/** Release 0.1 took a comment on anything, so only a strict database refuses one on what does not exist. */
export function comment(catalog: Catalog, statement: ast.Comment): void {
  const { object, name, constraint = name.parts.join('.'), text, at } = statement;
  try {
    const found = findObject(catalog, statement);
    if (!found) throw errors.undefinedObject(object, constraint, at);
    catalog.journal.put(catalog.comments, found, text || undefined);
  } catch (error) {
    if (!(error instanceof SqlError) || (catalog.strict && !catalog.setAside.loading)) throw error;
  }
}
