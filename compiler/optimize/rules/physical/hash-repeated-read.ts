/**
 * Stores rows that an inner loop would produce again and again, hashed on whatever it is asked to equal.
 * This one rule makes hash joins, and decorrelates EXISTS, IN, scalar and lateral subqueries: the subquery still
 * runs for each outer row, so its rules for NULL and for no rows hold, but it reads only the rows that match.
 *
 * Without an equality, two inequalities, as in BETWEEN, search an index of ranges instead.
 *
 * Preconditions:
 * - The stored plan does not depend on the loop that repeats it.
 * - A predicate that can fail is tested while storing, or becomes a key, only if none before it is held back for the
 *   outer row: in `name = wanted AND val::int = v` the cast must see only rows with that name. That is not asked of
 *   what can only overflow, nor of a join's conditions, which PostgreSQL too evaluates on every row of a side.
 *
 *   Filter site > 'a' AND sensor#2 = sensor          Hash lookup sensor#2 = sensor
 *     Scan sensors                            =>       Filter site > 'a'
 *                                                        Scan sensors
 */
import { filter } from '../../../ir/build.js';
import { canKeep, canMove } from '../../../ir/effects.js';
import type { Expr } from '../../../ir/expression.js';
import type { Filter, LookupKey, Plan } from '../../../ir/plan.js';
import { asEquality } from '../../../ir/predicates.js';
import { outlivesStep } from '../../../ir/reach.js';
import { columnsOf, outerColumnsOf, referencesOf } from '../../../ir/references.js';
import { subplansOf } from '../../../ir/traverse.js';
import { asListKey } from '../../../ir/list-keys.js';
import { Loops, mapWithLoops } from '../../analysis/loops.js';
import { rangeKeysOf } from '../../analysis/range-keys.js';
import type { Pass } from '../../rule.js';

/** Whether producing the rows again costs no more than reading them from a store. */
function isCheapToRepeat(plan: Plan): boolean {
  if (subplansOf(plan).length > 0) return false;
  switch (plan.kind) {
    case 'Scan':
    case 'CteScan':
    case 'Values':
    case 'SingleRow':
    case 'FunctionScan':
      return true;
    case 'Compute':
    case 'Fence':
      return isCheapToRepeat(plan.input);
    default:
      return false;
  }
}

function asLookup({ input, predicates }: Filter, loops: Loops, isJoined: boolean): Plan | undefined {
  const columns = columnsOf(input);
  const level = loops.levelOf(outerColumnsOf(input));
  if (level === loops.depth) return undefined;
  const varies = (expr: Expr): boolean =>
    loops.levelOf([...referencesOf(expr)].filter((column) => !columns.has(column))) > level;

  const [stored, later]: Expr[][] = [[], []];
  const keys: LookupKey[] = [];
  for (const predicate of predicates) {
    const equality = asEquality(predicate, columns);
    const isUnguarded =
      keys.length + later.length === 0 ||
      canMove(predicate, { despiteOverflow: true }) ||
      (isJoined && later.every((earlier) => canMove(earlier)));
    if (!isUnguarded || !canKeep(predicate)) later.push(predicate);
    else if (equality && varies(equality.outer) && !varies(equality.inner)) keys.push(equality);
    else (varies(predicate) ? later : stored).push(predicate);
  }
  if (keys.length === 0 && later.length > 0) {
    const list = asListKey(later[0], columns);
    if (list && varies(list.outer) && !varies(list.inner)) {
      keys.push(list);
      later.shift();
    }
  }
  const source = filter(input, stored);
  const limits =
    keys.length > 0
      ? []
      : later
          .flatMap((predicate) => rangeKeysOf(predicate, columns))
          .filter(({ inner, outer }) => varies(outer) && !varies(inner));
  const range = limits.length >= 2 ? limits.slice(0, 2) : undefined;
  if (keys.length === 0 && !range && (later.length === 0 || isCheapToRepeat(source))) return undefined;
  const lookup = mapWithLoops({ kind: 'Lookup', input: source, keys, range }, loops, (plan, around) =>
    hashReads(plan, plan === source ? loops.upTo(level) : around),
  );
  return mapWithLoops(filter(lookup, later), loops, (plan, around) =>
    later.length === 0 || plan === lookup ? plan : hashReads(plan, around),
  );
}

/** `isJoined` says that the node is the inner side of a join. */
function hashReads(node: Plan, loops: Loops, isJoined = false): Plan {
  const lookup = node.kind === 'Filter' ? asLookup(node, loops, isJoined) : undefined;
  if (lookup) return lookup;
  const level = loops.levelOf(outerColumnsOf(node));
  if (level < loops.depth && !isCheapToRepeat(node))
    return { kind: 'Lookup', input: hashReads(node, loops.upTo(level)), keys: [] };
  const innerSide = node.kind === 'Join' ? node.right : isJoined && node.kind === 'Compute' ? node.input : undefined;
  return mapWithLoops(node, loops, (plan, around) => hashReads(plan, around, plan === innerSide));
}

export const hashRepeatedRead: Pass = {
  name: 'hashRepeatedRead',
  run({ plan }, { repeated }) {
    const variables = outerColumnsOf(plan);
    const isKept = repeated && variables.size > 0 && outlivesStep(plan);
    return hashReads(plan, isKept ? new Loops().inside(variables) : new Loops());
  },
};
