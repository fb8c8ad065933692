import { notSupported } from '../../../runtime/errors.js';
import { locating } from '../../bind/errors.js';
import { requireTable } from '../../bind/queries/from.js';
import { rootScope } from '../../bind/scope.js';
import type * as ast from '../../syntax/ast/index.js';
import type { Engine } from '../engine.js';
import { addConstraint } from './constraints.js';

/** Adds all the constraints if the rows meet them, and otherwise none. */
function constrain(engine: Engine, { parts, at }: ast.Name, constraints: ast.Constraint[]): void {
  const { catalog } = engine;
  const table = requireTable(parts, rootScope({ catalog }), at);
  if (constraints.length === 0) return;
  const [keys, notNull] = [[...table.keys], table.columns.map((column) => column.notNull)];
  try {
    for (const constraint of constraints) addConstraint(catalog, table, constraint);
    locating(constraints[0].at, () => engine.storeOf(table).recheck());
  } catch (error) {
    table.keys = keys;
    table.columns.forEach((column, i) => (column.notNull = notNull[i]));
    throw error;
  }
}

export function alterTable(engine: Engine, { name, ifExists, actions }: ast.AlterTable): void {
  if (ifExists && !engine.catalog.findRelation(name.parts)) return;
  constrain(
    engine,
    name,
    actions.map((action) => {
      if (action.kind !== 'AddConstraint') throw notSupported('ALTER TABLE other than to add a constraint', action.at);
      return action.constraint;
    }),
  );
}

/** Only a unique index can change an answer. */
export function createIndex(
  engine: Engine,
  { table, unique, keys, where, name, nullsNotDistinct, at }: ast.CreateIndex,
): void {
  if (!unique) return constrain(engine, table, []);
  const columns = keys.flatMap((key) => (key.kind === 'ColumnRef' ? [{ name: key.parts[0], at: key.at }] : []));
  if (where || columns.length < keys.length) throw notSupported('a unique index on expressions or with WHERE', at);
  constrain(engine, table, [{ kind: 'Unique', columns, name, nullsNotDistinct, at }]);
}
