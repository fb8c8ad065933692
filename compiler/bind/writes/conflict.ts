import type { TableDefinition } from '../../catalog/table.js';
import { int4 } from '../../types/index.js';
import { conjunctsOf, filter, ref } from '../../ir/build.js';
import { Column } from '../../ir/column.js';
import { sameExpr } from '../../ir/equivalence.js';
import type { Expr } from '../../ir/expression.js';
import { renaming, substitute } from '../../ir/substitute.js';
import { type Conflict, transientTable } from '../../ir/write.js';
import type * as ast from '../../syntax/ast/index.js';
import { bindCondition, bindExpression } from '../expressions/index.js';
import { scanOf } from '../queries/relations.js';
import { inClause, nestedScope, type Scope } from '../scope.js';
import * as errors from './errors.js';
import { rowSource } from './target.js';
import { bindAssignments } from './update.js';
import type { Written } from './written.js';

export function bindConflict(node: ast.OnConflict, written: Written, outer: Scope): Conflict {
  const { table } = written;
  const scope = nestedScope(outer);
  const stored = rowSource(written, scope);
  scope.sources = [stored.source];
  const arbiters = arbitersOf(node, table, stored.columns, scope);
  const deferrable = [...table.keys, ...table.computedKeys].find(
    (key) => key.deferrable && arbiters.includes(key.name),
  );
  if (deferrable) throw errors.deferrableArbiter(deferrable.name, node.at);
  if (!node.update) return { arbiters };

  const proposed = rowSource({ ...written, alias: 'excluded' }, scope);
  scope.sources = [stored.source, proposed.source];
  const slot = new Column('slot', int4);
  const input = transientTable('rows', `conflicts of ${table.name}`, [...table.columns, ...table.columns, slot]);
  const { assignments, where } = node.update;
  const plan = filter(
    scanOf(input, [...stored.columns, ...proposed.columns, slot]),
    where ? [bindCondition(where, scope, 'WHERE')] : [],
  );
  const changes = bindAssignments(assignments, written, plan, stored.columns, scope);
  return { arbiters, update: { input, changes: { ...changes, columns: [...changes.columns, slot] } } };
}

/** What a key or a unique index holds, and of which rows. */
interface Candidate {
  name: string;
  values: Expr[];
  conditions: Expr[];
}

function candidatesOf({ keys, computedKeys }: TableDefinition, row: Column[]): Candidate[] {
  return [
    ...keys.map(({ name, columns }) => ({ name, values: columns.map((i) => ref(row[i])), conditions: [] })),
    ...computedKeys
      .filter(({ operators }) => !operators)
      .map(({ name, columns, values, conditions }) => {
        const ofRow = (expr: Expr): Expr => substitute(expr, renaming(columns, row));
        return { name, values: values.map(ofRow), conditions: conditions.map(ofRow) };
      }),
  ];
}

function includesAll(all: Expr[], some: Expr[]): boolean {
  return some.every((expr) => all.some((other) => sameExpr(expr, other)));
}

function arbitersOf(node: ast.OnConflict, table: TableDefinition, row: Column[], outer: Scope): string[] {
  const { target, targetWhere, constraint, update, at } = node;
  const exclusions = table.computedKeys.filter(({ operators }) => operators).map(({ name }) => name);
  if (constraint !== undefined) {
    if (exclusions.includes(constraint)) {
      if (update) throw errors.notAKey(constraint, at);
      return [constraint];
    }
    if (table.keys.some(({ name, isIndex }) => name === constraint && !isIndex)) return [constraint];
    if (table.checks.some(({ name }) => name === constraint)) throw errors.notAKey(constraint, at);
    throw errors.undefinedKey(constraint, table.name, at);
  }
  const candidates = candidatesOf(table, row);
  if (!target) {
    if (update) throw errors.conflictNeedsTarget(at);
    return [...candidates.map(({ name }) => name), ...exclusions];
  }
  const scope = inClause(outer, { name: 'the key of ON CONFLICT', subqueries: false });
  const wanted = target.map((key) => bindExpression(key, scope));
  const known = targetWhere ? conjunctsOf(bindCondition(targetWhere, scope, 'WHERE')) : [];
  const matching = candidates.filter(
    ({ values, conditions }) =>
      includesAll(values, wanted) && includesAll(wanted, values) && includesAll(known, conditions),
  );
  if (matching.length === 0) throw errors.noMatchingKey(table.name, at);
  return matching.map(({ name }) => name);
}
