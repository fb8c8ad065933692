/**
 * Spells a full join as a left join, followed by the right side's rows that have no match.
 * Both halves then gain from every rule that serves a left join or NOT EXISTS, the lag rewrite included.
 *
 *   Full join on p            With left, right
 *     A               =>        Union all
 *     B                           Left join on p (left, right)
 *                                 Filter NOT EXISTS (left where p) (right)
 */
import { compute, constant, exists, filter, handleFor, join, not, selectAll } from '../../../ir/build.js';
import type { Plan } from '../../../ir/plan.js';
import { columnsOf } from '../../../ir/references.js';
import { cloneRelation } from '../../../ir/substitute.js';
import { equatesNumbers, rowNumbersIn } from '../../analysis/numbering.js';
import { type Rule, rule } from '../../rule.js';

const split = rule('splitFullJoin', 'Join', (node) => {
  if (node.type !== 'full') return undefined;
  const sides = (['left', 'right'] as const).map((side) => {
    const columns = [...columnsOf(node[side])];
    const handle = handleFor(side);
    const reader: Plan = { kind: 'CteScan', handle, columns: selectAll(columns) };
    return { handle, columns, reader, definition: cloneRelation({ plan: node[side], columns }) };
  });
  const [left, right] = sides;
  const columns = [...left.columns, ...right.columns];

  const unmatched = filter(right.reader, [not(exists(filter(left.reader, node.on)))]);
  const padding = left.columns.map((column) => ({ column: column.copy(), value: constant(null, column.type) }));
  const inputs = [
    cloneRelation({ plan: join('left', left.reader, right.reader, node.on), columns }),
    cloneRelation({
      plan: compute(unmatched, padding),
      columns: [...padding.map(({ column }) => column), ...right.columns],
    }),
  ];
  const materialized = equatesNumbers(node.on, new Set(rowNumbersIn(node))) ? false : undefined;
  return sides.reduceRight(
    (input: Plan, { handle, definition }): Plan => ({ kind: 'With', handle, definition, input, materialized }),
    { kind: 'Union', inputs, columns },
  );
});

export const splitFullJoin: Rule = { ...split, required: true };
