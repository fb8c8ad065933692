// MERGE is one plan: a join, the choice of a WHEN for each of its rows, and for each column a CASE over that choice.
import { bool, int4, text } from '../../types/index.js';
import {
  and,
  choose,
  columnFor,
  compute,
  conjunctsOf,
  constant,
  filter,
  isNotNull,
  isNull,
  join,
  ref,
  TRUE,
} from '../../ir/build.js';
import { Column } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import type { Computed, Plan } from '../../ir/plan.js';
import type { Action, Write } from '../../ir/write.js';
import type * as ast from '../../syntax/ast/index.js';
import { bindCondition } from '../expressions/index.js';
import { bindFromItem, checkDistinctNames } from '../queries/from.js';
import { inClause, nestedScope, type Scope } from '../scope.js';
import { applyOperator } from '../typing/operators.js';
import { changesOf, reviewOf } from './columns.js';
import * as errors from './errors.js';
import { insertedRow } from './insert.js';
import { bindReturning } from './returning.js';
import { rowSource, scanForChange } from './target.js';
import { assignedValues, bindOrDefault } from './update.js';
import { bindWritten, type Written } from './written.js';

interface BoundAction extends Action {
  values: Map<number, Expr>;
  subqueries: Computed[];
}

export function bindMerge(node: ast.Merge, outer: Scope): Write {
  const { clauses } = node;
  checkReachable(clauses);
  const written = bindWritten(node, outer);
  const { table } = written;
  const scope = nestedScope(outer);
  const given = bindFromItem(node.source, inClause(scope, 'FROM'));
  const { columns: old, source: stored } = rowSource(written, scope);
  checkDistinctNames([stored], given.sources, node.source.at);
  const seen = { both: [stored, ...given.sources], source: given.sources, target: [stored] };

  const { plan: scan, slot, input } = scanForChange(table, old, scope);
  const hasSource = new Column('has source', bool);
  const joined = joinFor(
    clauses,
    compute(given.plan, [{ column: hasSource, value: TRUE }]),
    filter(scan, written.appearanceOf(old).conditions),
    conjunctsOf(bindCondition(node.on, { ...scope, sources: seen.both }, 'JOIN … ON')),
  );
  const tests = {
    both: and([isNotNull(ref(slot)), isNotNull(ref(hasSource))]),
    source: isNull(ref(slot)),
    target: isNull(ref(hasSource)),
  };

  const actions: BoundAction[] = [];
  const branches = clauses.flatMap(({ match, condition, action, at }) => {
    const inner = { ...scope, sources: seen[match] };
    const test = condition ? choose(tests[match], bindCondition(condition, inner, 'WHEN')) : tests[match];
    return [test, constant(action ? actions.push(bindAction(action, at, written, old, inner)) - 1 : null, int4)];
  });
  const chosen = new Column('action', int4);
  const choice: Expr = { kind: 'Case', args: [...branches, constant(null, int4)], type: int4 };
  const isChosen = (i: number): Expr => applyOperator('=', [ref(chosen), constant(i, int4)], undefined);
  const byAction = (valueFor: (action: BoundAction) => Expr | undefined, otherwise: Expr): Expr => {
    const cases = actions.flatMap((action, i) => {
      const value = valueFor(action);
      return value ? [isChosen(i), value] : [];
    });
    return cases.length > 0 ? { kind: 'Case', args: [...cases, otherwise], type: otherwise.type } : otherwise;
  };

  const name = byAction(({ command }) => constant(command, text), constant(null, text));
  const named = columnFor('merge_action', name);
  scope.level.owned.add(named);
  const acting = compute(filter(compute(joined, [{ column: chosen, value: choice }]), [isNotNull(ref(chosen))]), [
    { column: named, value: name },
    ...actions.flatMap(({ subqueries }, i) =>
      subqueries.map(({ column, value }) => ({ column, value: choose(isChosen(i), value) })),
    ),
  ]);
  const values = old.map((column, i): [number, Expr] => [i, byAction((action) => action.values.get(i), ref(column))]);
  const changes = changesOf(written, acting, new Map(values));
  const { returning, carried } = bindReturning(node, written, {
    ...scope,
    sources: given.sources,
    mergeAction: ref(named),
  });
  return {
    command: 'MERGE',
    table,
    actions: actions.map(({ command, assigned }) => ({ command, assigned })),
    reviewed: reviewOf(written),
    changes: { ...changes, columns: [...changes.columns, slot, chosen, ...(table.view ? old : []), ...carried] },
    target: input && { input },
    returning,
  };
}

function checkReachable(clauses: ast.MergeClause[]): void {
  const unreachable = clauses.find(({ match }, i) =>
    clauses.slice(0, i).some((earlier) => earlier.match === match && !earlier.condition),
  );
  if (unreachable) throw errors.unreachableClause(unreachable.at);
}

/** Keeps the unmatched rows of a side only if something is done with them. */
function joinFor(clauses: ast.MergeClause[], source: Plan, target: Plan, on: Expr[]): Plan {
  const keeps = (side: ast.MergeClause['match']): boolean =>
    clauses.some(({ match, action }) => match === side && action);
  if (keeps('target')) return join(keeps('source') ? 'full' : 'left', target, source, on);
  return join(keeps('source') ? 'left' : 'inner', source, target, on);
}

function bindAction(
  action: NonNullable<ast.MergeClause['action']>,
  at: number,
  written: Written,
  old: Column[],
  scope: Scope,
): BoundAction {
  if (action.kind === 'Delete') return { command: 'DELETE', values: new Map(), subqueries: [] };
  if (action.kind === 'Update') {
    const { values, subqueries } = assignedValues(action.assignments, written, old, scope);
    return { command: 'UPDATE', assigned: [...values.keys()], values, subqueries };
  }
  const row = bindOrDefault(action.values, inClause(scope, 'VALUES'));
  return { command: 'INSERT', values: insertedRow(written, { ...action, at }, row, scope), subqueries: [] };
}
