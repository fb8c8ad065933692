/**
 * Steps through what a function would put in an array instead of building the array only to unnest it.
 *
 * Preconditions:
 * - The function's entry names a set with the same arguments and elements.
 * - The loop has no need to jump, as it has for `n = 2` or `ORDER BY n DESC`. By now it has any bounds that it will
 *   get.
 *
 *   Loop unnest(string_to_array(body, ' '))      =>      Loop string_to_table(body, ' ')
 */
import { unnest } from '../../../builtins/array/sets.js';
import type { SetCall } from '../../../ir/plan.js';
import { rule } from '../../rule.js';

function direct(call: SetCall): SetCall {
  const [array] = call.args;
  const fn = call.fn === unnest && array.kind === 'Call' ? array.fn.elements : undefined;
  return fn ? { ...call, fn, args: array.args } : call;
}

export const skipIntermediateArray = rule('skipIntermediateArray', 'FunctionScan', (node) => {
  if (node.backward || node.bounds.some(({ kind }) => kind !== 'to')) return undefined;
  const calls = node.calls.map(direct);
  return calls.some((call, i) => call !== node.calls[i]) ? { ...node, calls } : undefined;
});
