import { overlaps } from '../../ir/column.js';
import { sameExpr } from '../../ir/equivalence.js';
import type { Expr } from '../../ir/expression.js';
import { referencesOf } from '../../ir/references.js';
import type * as ast from '../../syntax/ast/index.js';
import * as errors from '../errors.js';
import { aggregateColumnsOf, windowColumnsOf } from '../expressions/aggregates.js';
import { bindExpression } from '../expressions/index.js';
import { findLocalColumn } from '../expressions/names.js';
import { inClause, type NamedValue, type Scope } from '../scope.js';
import { asKey } from '../typing/operators.js';
import { targetNamed } from './ordering.js';

/** Positions in `keys`. */
export type GroupingSet = number[];

/** A plain GROUP BY has one set, of all the keys. */
export interface GroupBy {
  keys: Expr[];
  sets: GroupingSet[];
}

const MOST_SETS = 4096;
const MOST_IN_CUBE = 12;

function product(choices: GroupingSet[][], at: number | undefined): GroupingSet[] {
  return choices.reduce(
    (sets, choice) => {
      if (sets.length * choice.length > MOST_SETS) throw errors.tooManyGroupingSets(MOST_SETS, at);
      return sets.flatMap((set) => choice.map((more) => [...set, ...more]));
    },
    [[]],
  );
}

export function bindGroupBy(items: ast.GroupItem[], distinct: boolean, targets: NamedValue[], outer: Scope): GroupBy {
  const scope = inClause(outer, { name: 'GROUP BY', sets: true });
  const keys: Expr[] = [];

  const positionOf = (node: ast.Expression): number => {
    // Unlike in ORDER BY, an input column wins over a result column of the same name.
    const isInputColumn =
      node.kind === 'ColumnRef' && node.parts.length === 1 && findLocalColumn(node.parts[0], scope, node.at);
    const key =
      (isInputColumn ? undefined : targetNamed(node, targets, 'GROUP BY')) ?? asKey(bindExpression(node, scope));
    if (overlaps(referencesOf(key), aggregateColumnsOf(scope.level)))
      throw errors.misplacedAggregate('GROUP BY', key.at);
    if (overlaps(referencesOf(key), windowColumnsOf(scope.level))) throw errors.misplacedWindow('GROUP BY', key.at);
    const position = keys.findIndex((other) => sameExpr(other, key));
    return position < 0 ? keys.push(key) - 1 : position;
  };

  const setsOf = (item: ast.GroupItem): GroupingSet[] => {
    if (item.kind === 'Row' && !item.explicit) return product(item.items.map(setsOf), item.at);
    if (item.kind !== 'GroupingSet') return [[positionOf(item)]];
    const parts = item.items.map(setsOf);
    switch (item.form) {
      case 'empty':
        return [[]];
      case 'sets':
        return parts.flat();
      case 'rollup':
        return [...parts.map((_, dropped) => parts.slice(0, parts.length - dropped).flat(2)), []];
      case 'cube':
        if (parts.length > MOST_IN_CUBE) throw errors.cubeTooLarge(MOST_IN_CUBE, item.at);
        return product(
          parts.map((part) => [...part, []]),
          item.at,
        );
    }
  };

  const sets = product(items.map(setsOf), items[0]?.at).map((set) => [...new Set(set)].sort((a, b) => a - b));
  return { keys, sets: distinct ? [...new Map(sets.map((set) => [set.join(), set])).values()] : sets };
}
