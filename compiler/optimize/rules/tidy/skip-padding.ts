/**
 * Turns an outer join into an inner one where a filter above it would reject every padded row.
 *
 * Precondition: some predicate cannot be true when all the columns of the padded side are NULL. `n = 2 OR n IS NULL`
 * can.
 *
 *   Filter n = 2                   Filter n = 2
 *     Left join            =>        Join
 */
import type { Plan } from '../../../ir/plan.js';
import { rejectsPadding } from '../../../ir/predicates.js';
import { columnsOf } from '../../../ir/references.js';
import { rule } from '../../rule.js';

export const skipPadding = rule('skipPadding', 'Filter', (node) => {
  const { input, predicates } = node;
  if (input.kind !== 'Join' || input.type === 'inner') return undefined;
  const rejects = (side: Plan): boolean => predicates.some((predicate) => rejectsPadding(predicate, columnsOf(side)));
  const { left, right } = input;
  if (input.type === 'left') return rejects(right) ? { ...node, input: { ...input, type: 'inner' } } : undefined;
  if (rejects(left)) return { ...node, input: { ...input, type: 'left' } };
  return rejects(right) ? { ...node, input: { ...input, type: 'left', left: right, right: left } } : undefined;
});
