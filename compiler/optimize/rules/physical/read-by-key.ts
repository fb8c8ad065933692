/**
 * Has the JIT hand a query only the rows that a key leads to, from the index that it keeps current under writes.
 * So a loop that reads and writes by key never scans or copies the table. The filter stays.
 *
 * Precondition: each column of a declared key equals something that is known before any row is read, or one of them is
 * in such a list. `id = at`, of two columns, is no such test.
 *
 *   Filter id = $1              Filter id = $1
 *     Scan accounts       =>      Scan accounts by key
 */
import { fixedKey, keyedTable } from '../../../ir/fixed-key.js';
import { rewriter } from '../../../ir/rewrite.js';
import type { Pass } from '../../rule.js';

export const readByKey: Pass = {
  name: 'readByKey',
  run: ({ plan }, { statistics }) =>
    rewriter({
      plan(node) {
        if (node.kind !== 'Filter' || node.input.kind !== 'Scan') return node;
        const { table, columns } = node.input;
        const fixed = statistics(table)?.findsByKey ? fixedKey(table, columns, node.predicates) : undefined;
        return fixed ? { ...node, input: { ...node.input, table: keyedTable(table, fixed) } } : node;
      },
    }).plan(plan),
};
