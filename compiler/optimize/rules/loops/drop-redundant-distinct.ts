/**
 * Drops a Distinct whose input cannot repeat its keys.
 *
 * Precondition: they include a key of the input in which NULLs cannot repeat. UNIQUE alone is too weak:
 * `SELECT DISTINCT email` must fold the users without one into a single row.
 *
 *   Distinct id, email      =>      Scan users
 *     Scan users
 */
import { isUniqueOn } from '../../../ir/keys.js';
import { rule } from '../../rule.js';

export const dropRedundantDistinct = rule('dropRedundantDistinct', 'Distinct', ({ input, keys }) =>
  isUniqueOn(input, new Set(keys)) ? input : undefined,
);
