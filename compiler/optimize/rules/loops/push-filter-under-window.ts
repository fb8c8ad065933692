/**
 * Drops whole partitions before a window is computed over them.
 *
 * Precondition: the predicate tests only PARTITION BY keys. One on the window's order would change the neighbours
 * and ranks of the rows that remain.
 */
import { isWorthSinking, sinkUnderWindow } from '../../analysis/sinking.js';
import { rule } from '../../rule.js';

export const pushFilterUnderWindow = rule('pushFilterUnderWindow', 'Filter', ({ input, predicates }) =>
  input.kind === 'Window' ? sinkUnderWindow(input, predicates, isWorthSinking) : undefined,
);
