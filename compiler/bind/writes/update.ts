// UPDATE and DELETE, and the SET clause that ON CONFLICT shares.
import { int4, recordOf } from '../../types/index.js';
import { columnFor, compute, constant, field, ref } from '../../ir/build.js';
import type { Column } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import type { Computed, Plan } from '../../ir/plan.js';
import type { Changes, Write } from '../../ir/write.js';
import type * as ast from '../../syntax/ast/index.js';
import * as bindErrors from '../errors.js';
import { bindExpression } from '../expressions/index.js';
import { bindList } from '../expressions/names.js';
import { bindRelation, materialize } from '../queries/query.js';
import { inClause, type Scope } from '../scope.js';
import { assembled, byPosition, changesOf, type Given, repeatedTarget, reviewOf } from './columns.js';
import * as errors from './errors.js';
import { bindReturning } from './returning.js';
import { bindMatchedRows } from './target.js';
import { bindWritten, storedTargets, type Written } from './written.js';

export function bindUpdateOrDelete(node: ast.Update | ast.Delete, outer: Scope): Write {
  const written = bindWritten(node, outer);
  const { table } = written;
  const from = node.kind === 'Update' ? node.from : node.using;
  const { plan, target, slot, columns, scope } = bindMatchedRows(written, from, node.where, outer);
  const { returning, carried } = bindReturning(node, written, { ...scope, sources: scope.sources.slice(1) });
  const changes: Changes =
    node.kind === 'Update'
      ? bindAssignments(node.assignments, written, plan, columns, scope)
      : { ...materialize(plan, [constant(null, int4)], ['broken check']), positions: [] };
  const command = node.kind === 'Update' ? 'UPDATE' : 'DELETE';
  return {
    command,
    table,
    actions: [{ command, assigned: changes.positions }],
    reviewed: reviewOf(written),
    changes: { ...changes, columns: [...changes.columns, slot, ...(table.view ? columns : []), ...carried] },
    target,
    returning,
  };
}

/** `old` holds the row that is being changed, in columns of `plan`. */
export function bindAssignments(
  assignments: ast.Assignment[],
  written: Written,
  plan: Plan,
  old: Column[],
  outer: Scope,
): Changes {
  const { values, subqueries } = assignedValues(assignments, written, old, outer);
  return changesOf(written, compute(plan, subqueries), values, old);
}

/** The new values by position, which may name the results of `subqueries`. */
export function assignedValues(
  assignments: ast.Assignment[],
  written: Written,
  old: Column[],
  outer: Scope,
): { values: Map<number, Expr>; subqueries: Computed[] } {
  const { table } = written;
  const scope = inClause(outer, 'SET');
  const subqueries: Computed[] = [];
  const given = assignments.flatMap((assignment): Given[] => {
    const { targets, at } = assignment;
    const values = bindSource(assignment, scope, subqueries);
    if (values.length !== targets.length) throw bindErrors.valueCountMismatch(values.length, targets.length, at);
    return storedTargets(written, targets).map((target, i) => ({ target, value: values[i] }));
  });
  const groups = byPosition(table, given, ({ target }) => target);
  const repeated = repeatedTarget(given.map(({ target }) => target));
  if (repeated) throw errors.assignedTwice(repeated.name, repeated.at);

  const values = new Map<number, Expr>();
  for (const [position, group] of groups) {
    const column = table.columns[position];
    values.set(
      position,
      assembled(column, group, () => ref(old[position]), scope),
    );
    if ((column.generated || column.identity === 'always') && group[0].value)
      throw errors.alwaysGenerated(column.name, false, group[0].target.at);
  }
  return { values, subqueries };
}

/** Binds values among which DEFAULT may stand, as undefined. */
export function bindOrDefault(nodes: ast.Expression[], scope: Scope): (Expr | undefined)[] {
  return nodes.flatMap((node) => (node.kind === 'Default' ? [undefined] : bindList([node], scope)));
}

/** A subquery that sets several columns is added to `subqueries`, so that it runs once a row. */
function bindSource({ multiple, value }: ast.Assignment, scope: Scope, subqueries: Computed[]): (Expr | undefined)[] {
  if (!multiple) return [value.kind === 'Default' ? undefined : bindExpression(value, scope)];
  if (value.kind === 'Row') return bindOrDefault(value.items, scope);
  if (value.kind !== 'Subquery' || value.form !== 'scalar') throw errors.badRowSource(value.at);

  const { plan, columns } = bindRelation(value.query, scope);
  const type = recordOf(columns.map((column, i) => ({ name: `f${i + 1}`, type: column.type })));
  const row: Expr = { kind: 'Row', args: columns.map((column) => ref(column)), type };
  const subquery: Expr = { kind: 'Subquery', form: 'scalar', plan, args: [row], type };
  const column = columnFor('row', subquery);
  subqueries.push({ column, value: subquery });
  return columns.map((_, i) => ({ ...field(ref(column), i), at: value.at }));
}
