// What indexes and exclusion constraints have in common.
import { bindCondition, bindExpression } from '../../bind/expressions/index.js';
import type { Scope } from '../../bind/scope.js';
import { settle } from '../../bind/typing/coerce.js';
import { applyOperator } from '../../bind/typing/operators.js';
import type { Catalog } from '../../catalog/catalog.js';
import type { ComputedKey, TableDefinition } from '../../catalog/table.js';
import { conjunctsOf } from '../../ir/build.js';
import type * as ast from '../../syntax/ast/index.js';
import { checkImmutable, forKeeping } from './expressions.js';
import { freeName } from './names.js';

export function bindIndex(
  { keys, operators, where, at }: ast.IndexedKeys,
  scope: Scope,
): Pick<ComputedKey, 'values' | 'conditions' | 'operators'> {
  const written = keys.map((key) => forKeeping.expr(settle(bindExpression(key, scope))));
  const tests = operators?.map((symbol, i) => applyOperator(symbol, [written[i], written[i]], at));
  const values = tests?.map(({ args }) => args[0]) ?? written;
  const conditions = where ? conjunctsOf(forKeeping.expr(bindCondition(where, scope, 'an index'))) : [];
  for (const expr of [...values, ...conditions]) checkImmutable(expr, 'an index', at);
  return { values, conditions, operators: tests?.map(({ fn }) => fn) };
}

function labelOf(key: ast.Expression): string | undefined {
  if (key.kind === 'ColumnRef') return key.parts.at(-1);
  return key.kind === 'Call' ? key.name.at(-1) : 'expr';
}

export function indexNameFor(catalog: Catalog, table: TableDefinition, { keys, operators }: ast.IndexedKeys): string {
  const schema = catalog.schema(table.schema);
  return freeName([table.name, keys.map(labelOf).join('_')], operators ? 'excl' : 'idx', (other) =>
    schema.hasRelationNamed(other),
  );
}
