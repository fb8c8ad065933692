import { rowNumber } from '../../builtins/window.js';
import { int8 } from '../../types/index.js';
import { ascending, DEFAULT_FRAME, exists, filter, not, ref, sort } from '../../ir/build.js';
import { Column } from '../../ir/column.js';
import type { Plan, Relation } from '../../ir/plan.js';
import type * as ast from '../../syntax/ast/index.js';
import * as errors from '../errors.js';
import type { Scope } from '../scope.js';
import { columnForAll, unify } from '../typing/common-type.js';
import { asKey, notDistinct } from '../typing/operators.js';
import { bindQuery, type BoundQuery, materialize, type NamedRelation, outputsOf } from './query.js';

/** Brings both sides to common types. */
export function alignOperands(
  node: ast.SetOperation,
  left: BoundQuery,
  right: BoundQuery,
): { inputs: Relation[]; columns: Column[] } {
  const construct = node.operator.toUpperCase();
  if (left.outputs.length !== right.outputs.length)
    throw errors.unequalWidths(construct, right.outputs[0]?.value.at ?? node.at);
  const unified = left.outputs.map(({ value }, i) => unify(construct, [value, right.outputs[i].value]));
  if (node.operator !== 'union' || !node.all) for (const { exprs } of unified) asKey(exprs[0]);
  const names = left.outputs.map(({ name }) => name);
  return {
    inputs: [left, right].map(({ plan }, side) =>
      materialize(
        plan,
        unified.map(({ exprs }) => exprs[side]),
        names,
      ),
    ),
    columns: unified.map((values, i) => columnForAll(names[i], values)),
  };
}

function bareOperationOf({ with: ctes, body, orderBy, limit, offset }: ast.Query): ast.SetOperation | undefined {
  return body.kind === 'SetOperation' && !ctes && orderBy.length === 0 && !limit && !offset ? body : undefined;
}

/** A chain leans to the left, and may be too long to follow by recursion. */
export function bindSetOperation(node: ast.SetOperation, scope: Scope): NamedRelation {
  const chain: ast.SetOperation[] = [];
  for (let link: typeof node | undefined = node; link; link = bareOperationOf(link.left)) chain.push(link);
  const [first, ...rest] = chain.reverse();
  return rest.reduce(
    (left, link) => combine(link, { plan: left.plan, outputs: outputsOf(left) }, bindQuery(link.right, scope)),
    combine(first, bindQuery(first.left, scope), bindQuery(first.right, scope)),
  );
}

function combine(node: ast.SetOperation, leftQuery: BoundQuery, rightQuery: BoundQuery): NamedRelation {
  const { inputs, columns } = alignOperands(node, leftQuery, rightQuery);
  const names = columns.map(({ name }) => name);
  const distinct = (plan: Plan, keys: Column[]): Plan =>
    node.all ? plan : { kind: 'Distinct', input: plan, keys: [...new Set(keys)] };
  if (node.operator === 'union')
    return { plan: distinct({ kind: 'Union', inputs: inputs.flatMap(branchesOf), columns }, columns), columns, names };

  const [left, right] = node.all ? inputs.map(numberDuplicates) : inputs;
  const matched = exists(
    filter(
      right.plan,
      right.columns.map((column, i) => notDistinct(ref(column), ref(left.columns[i]))),
    ),
  );
  const kept = filter(left.plan, [node.operator === 'intersect' ? matched : not(matched)]);
  return { plan: distinct(kept, left.columns), columns: inputs[0].columns, names };
}

/** A chain of UNION ALL is one node. */
function branchesOf(relation: Relation): Relation[] {
  const { plan, columns } = relation;
  const isWholeUnion =
    plan.kind === 'Union' &&
    plan.columns.length === columns.length &&
    plan.columns.every((column, i) => column === columns[i]);
  return isWholeUnion ? plan.inputs : [relation];
}

/** With ALL, the nth copy of a row matches only the nth copy on the other side. */
function numberDuplicates({ plan, columns }: Relation): Relation {
  const copy = new Column('copy', int8);
  const calls = [{ column: copy, fn: rowNumber, args: [], frame: DEFAULT_FRAME }];
  return {
    plan: { kind: 'Window', input: sort(plan, columns.map(ascending)), partition: columns, order: [], calls },
    columns: [...columns, copy],
  };
}
