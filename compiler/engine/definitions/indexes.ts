import { notSupported } from '../../../runtime/errors.js';
import { locating } from '../../bind/errors.js';
import { bindCondition, bindExpression } from '../../bind/expressions/index.js';
import { Uses } from '../../catalog/uses.js';
import type * as ast from '../../syntax/ast/index.js';
import type { Engine } from '../engine.js';
import { addKey } from './constraints.js';
import { relationOfKind } from './drop.js';
import * as errors from './errors.js';
import { checkImmutable, rowScope } from './expressions.js';
import { freeName } from './names.js';

/** Only a unique index can change an answer. Of any other, just the name is kept. */
export function createIndex(engine: Engine, statement: ast.CreateIndex): void {
  const { catalog } = engine;
  const { name, unique, nullsNotDistinct, at } = statement;
  const table = relationOfKind(catalog, statement.table, 'table');
  const schema = catalog.schema(table.schema);
  if (name !== undefined && schema.hasRelationNamed(name)) {
    if (statement.ifNotExists) return;
    throw errors.duplicateRelation(name, at);
  }

  const { scope, columns: standIns } = rowScope(catalog, table, 'an index');
  const values = statement.keys.map((key) => bindExpression(key, scope));
  const where = statement.where && bindCondition(statement.where, scope, 'an index');
  const uses = new Uses(catalog);
  for (const expr of where ? [...values, where] : values) {
    checkImmutable(expr, 'an index', at);
    uses.expr(expr);
  }
  const plain = values.map((value) =>
    value.kind === 'Column' ? table.columns[standIns.indexOf(value.column)] : undefined,
  );

  if (unique) {
    if (where || !plain.every((column) => column !== undefined))
      throw notSupported('a unique index on expressions or with WHERE', at);
    addKey(catalog, table, plain, { name, primary: false, nullsNotDistinct, isIndex: true }, at);
    return locating(at, () => engine.storeOf(table).recheck());
  }
  const labels = statement.keys.map((key, i) => plain[i]?.name ?? (key.kind === 'Call' ? key.name.at(-1) : 'expr'));
  const index = {
    name: name ?? freeName([table.name, labels.join('_')], 'idx', (other) => schema.hasRelationNamed(other)),
    columns: uses.among(table.columns, standIns),
  };
  catalog.journal.assign(table, 'indexes', [...table.indexes, index]);
}
