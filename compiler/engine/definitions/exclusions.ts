import type { Catalog } from '../../catalog/catalog.js';
import type { TableDefinition } from '../../catalog/table.js';
import type * as ast from '../../syntax/ast/index.js';
import * as errors from './errors.js';
import { rowScope } from './expressions.js';

import { bindIndex, indexNameFor } from './index-keys.js';

/** Those that give the same answer either way round. */
const EXCLUDING = ['=', '<>', '&&', '-|-'];

export function addExclusion(
  catalog: Catalog,
  table: TableDefinition,
  source: ast.Constraint & { kind: 'Exclusion' },
): void {
  const { name = indexNameFor(catalog, table, source), deferrable, initiallyDeferred, at } = source;
  if (catalog.schema(table.schema).hasRelationNamed(name)) throw errors.duplicateRelation(name, at);
  const { scope, columns } = rowScope(catalog, table, 'an exclusion constraint');
  const key = {
    name,
    nullsNotDistinct: false,
    deferrable,
    initiallyDeferred,
    columns,
    ...bindIndex(source, scope),
    source,
  };
  const unfit = source.operators!.find((symbol) => !EXCLUDING.includes(symbol));
  if (unfit) throw errors.badExclusion(unfit, at);
  catalog.journal.assign(table, 'computedKeys', [...table.computedKeys, key]);
}
