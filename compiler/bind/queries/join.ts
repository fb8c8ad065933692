import { bool } from '../../types/index.js';
import { compute, join, TRUE } from '../../ir/build.js';
import { Column } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import type * as ast from '../../syntax/ast/index.js';
import * as errors from '../errors.js';
import { bindCondition } from '../expressions/index.js';
import type { NamedValue, Scope, Source } from '../scope.js';
import { asCondition } from '../typing/coerce.js';
import { unify } from '../typing/common-type.js';
import { applyOperator } from '../typing/operators.js';
import { aliased, bindFromItem, type BoundItem, checkDistinctNames } from './from.js';

export function bindJoin(node: ast.Join, scope: Scope): BoundItem {
  const { type } = node;
  let left = bindFromItem(node.left, scope);
  const hidesLeft = type === 'right' || type === 'full';
  const lateral = left.sources.map((source): Source =>
    hidesLeft ? { ...source, unreachable: 'across outer join' } : source,
  );
  let right = bindFromItem(node.right, { ...scope, sources: [...scope.sources, ...lateral] });
  checkDistinctNames(left.sources, right.sources, node.right.at);

  const [leftFields, rightFields] = [left, right].map(({ sources }) => sources.at(-1)!.fields);
  const shared = sharedColumns(node, leftFields, rightFields);
  const on = node.on
    ? [bindCondition(node.on, { ...scope, sources: [...left.sources, ...right.sources] }, 'JOIN … ON')]
    : shared.map((pair) => asCondition('USING', applyOperator('=', [pair.left.value, pair.right.value], pair.at)));

  if (hidesLeft) left = paddable(left);
  if (type === 'left' || type === 'full') right = paddable(right);
  const plan = type === 'right' ? join('left', right.plan, left.plan, on) : join(type, left.plan, right.plan, on);

  const merged = shared.map((pair) => ({ name: pair.left.name, value: mergedValue(type, pair) }));
  const others = [...leftFields, ...rightFields].filter(
    (field) => !shared.some((pair) => pair.left === field || pair.right === field),
  );
  const whole: Source = { fields: [...merged, ...others], offersColumns: true };
  if (node.alias)
    return { plan, sources: [aliased({ ...whole, parts: [...left.sources, ...right.sources] }, node.alias)] };

  const parts = [...left.sources, ...right.sources].map((source) => ({ ...source, offersColumns: false }));
  const usingAlias =
    node.usingAlias === undefined ? [] : [{ name: node.usingAlias, fields: merged, offersColumns: false }];
  checkDistinctNames(parts, usingAlias, node.at);
  return { plan, sources: [...parts, ...usingAlias, whole] };
}

interface SharedColumn {
  left: NamedValue;
  right: NamedValue;
  at: number;
}

function sharedColumns({ natural, using = [], at }: ast.Join, left: NamedValue[], right: NamedValue[]): SharedColumn[] {
  const names = natural
    ? left.filter(({ name }) => right.some((field) => field.name === name)).map(({ name }) => ({ name, at }))
    : using;
  return names.map(({ name, at: nameAt }, i) => {
    const only = (fields: NamedValue[]): NamedValue => {
      const [field, another] = fields.filter((candidate) => candidate.name === name);
      if (!field) throw errors.undefinedColumn(name, undefined, nameAt);
      if (another) throw errors.ambiguousColumn(name, nameAt);
      return field;
    };
    if (names.slice(0, i).some((earlier) => earlier.name === name)) throw errors.duplicateColumn(name, nameAt);
    return { left: only(left), right: only(right), at: nameAt };
  });
}

function mergedValue(joinType: ast.Join['type'], { left, right }: SharedColumn): Expr {
  const { type, modifiers, exprs } = unify('USING', [left.value, right.value]);
  if (joinType === 'full') return { kind: 'Coalesce', args: exprs, type, modifiers };
  // In an inner join either side will do, so take one that needs no conversion.
  const takesRight =
    joinType === 'right' || (joinType === 'inner' && exprs[0] !== left.value && exprs[1] === right.value);
  return exprs[takesRight ? 1 : 0];
}

/** Adds a column by which a whole-row reference can tell padding from a row of NULLs. */
function paddable({ plan, sources }: BoundItem): BoundItem {
  const present = new Column('present', bool);
  return {
    plan: compute(plan, [{ column: present, value: TRUE }]),
    sources: sources.map((source) => ({ ...source, present: source.present ?? present })),
  };
}
