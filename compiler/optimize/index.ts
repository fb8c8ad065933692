import { invalidArgument } from '../../runtime/errors.js';
import { checkDeadline } from '../../runtime/operators/loops.js';
import { canKeep, READS_ANYTHING } from '../ir/effects.js';
import type { Relation } from '../ir/plan.js';
import { effectsThrough } from '../ir/reach.js';
import type { Statistics } from '../ir/statistics.js';
import { applyUntilStable, type Observer } from './driver.js';
import { Expansion, type Optimizer } from './routines/expansion.js';
import type { Pass, Rule } from './rule.js';
import { assumeFacts } from './rules/facts/assume-facts.js';
import { computeOnDigits } from './rules/facts/compute-on-digits.js';
import { groupByKey } from './rules/facts/group-by-key.js';
import { carryConstants } from './rules/joins/carry-constants.js';
import { filterByDisjunction } from './rules/joins/filter-by-disjunction.js';
import { orderJoins } from './rules/joins/order-joins.js';
import { boundLoopByOrdinal } from './rules/loops/bound-loop-by-ordinal.js';
import { readByKey } from './rules/physical/read-by-key.js';
import { splitDisjunction } from './rules/physical/split-disjunction.js';
import { useIndex } from './rules/physical/use-index.js';
import { deferCompute } from './rules/tidy/defer-compute.js';
import { dropAggregateOrder } from './rules/order/drop-aggregate-order.js';
import { dropRedundantDistinct } from './rules/loops/drop-redundant-distinct.js';
import { dropRedundantOrder } from './rules/order/drop-redundant-order.js';
import { factorDisjunction } from './rules/tidy/factor-disjunction.js';
import { factorValues } from './rules/tidy/factor-values.js';
import { flattenSingleRow } from './rules/tidy/flatten-single-row.js';
import { foldConstants, raiseConstantErrors } from './rules/tidy/fold-constants.js';
import { groupPerOuterRow } from './rules/loops/group-per-outer-row.js';
import { groupRuns } from './rules/physical/group-runs.js';
import { hashLongList } from './rules/physical/hash-long-list.js';
import { hashRepeatedRead } from './rules/physical/hash-repeated-read.js';
import { hashRowMembership } from './rules/physical/hash-row-membership.js';
import { inlineCte } from './rules/tidy/inline-cte.js';
import { keepTopRows } from './rules/physical/keep-top-rows.js';
import { loopBackward } from './rules/order/loop-backward.js';
import { mergeWindows } from './rules/order/merge-windows.js';
import { moveConditionInward } from './rules/joins/move-condition-inward.js';
import { numberByOrdinal } from './rules/loops/number-by-ordinal.js';
import { orderOuterRows } from './rules/order/order-outer-rows.js';
import { pruneCalls, pruneColumns } from './rules/tidy/prune-columns.js';
import { pushFilterDown } from './rules/tidy/push-filter-down.js';
import { pushFilterUnderWindow } from './rules/loops/push-filter-under-window.js';
import { readNeighbourByLag } from './rules/self-joins/read-neighbour-by-lag.js';
import { reorderTables } from './rules/joins/reorder-tables.js';
import { pushGuardDown } from './rules/tidy/push-guard-down.js';
import { testSafelyFirst } from './rules/tidy/test-safely-first.js';
import { repeatVolatileSelect } from './rules/volatility/repeat-volatile-select.js';
import { reuseKeyedRow } from './rules/self-joins/reuse-keyed-row.js';
import { skipIntermediateArray } from './rules/physical/skip-intermediate-array.js';
import { skipPadding } from './rules/tidy/skip-padding.js';
import { splitFullJoin } from './rules/joins/split-full-join.js';
import { startFromWorkingRows } from './rules/joins/start-from-working-rows.js';
import { testByExistence } from './rules/tidy/test-by-existence.js';
import { windowPerOuterRow } from './rules/loops/window-per-outer-row.js';
import { storeVolatileRead } from './rules/volatility/store-volatile-read.js';

/** These keep the plan in its simplest form, and so run beside the rules of several phases. */
const TIDY = [
  foldConstants,
  factorValues,
  inlineCte,
  factorDisjunction,
  skipPadding,
  testSafelyFirst,
  pushFilterDown,
  deferCompute,
  flattenSingleRow,
];

/**
 * A list of rules is applied until none fires, and a pass once. Each phase is a folder of rules/, and says why it
 * cannot come sooner.
 */
const PHASES: (Rule[] | Pass)[] = [
  // volatility: before any rule can drop or move what ties a subquery to its outer row.
  repeatVolatileSelect,

  // tidy: IN becomes a correlated filter only once the query's own such filters are in place.
  [...TIDY, pushGuardDown],
  [testByExistence, ...TIDY],

  // joins: every predicate now sits on the lowest join that can test it, and needless padding is gone.
  carryConstants,
  filterByDisjunction,
  [reorderTables],
  [pushFilterDown],
  orderJoins,
  startFromWorkingRows,
  [...TIDY, splitFullJoin],

  // self-joins: both sides must still look alike, so nothing has gone under a window or into a loop yet.
  [...TIDY, testByExistence, moveConditionInward, reuseKeyedRow, readNeighbourByLag],

  // loops
  [
    ...TIDY,
    moveConditionInward,
    numberByOrdinal,
    pushFilterUnderWindow,
    boundLoopByOrdinal,
    groupPerOuterRow,
    windowPerOuterRow,
    dropRedundantDistinct,
  ],
  pruneColumns,

  // order: these rely on the order of rows, which no later rule changes.
  [dropRedundantOrder, loopBackward, orderOuterRows, dropAggregateOrder, mergeWindows],
  pruneColumns,

  // physical: only the sorts that remain are worth a top-k, and only a loop that need not jump can do without its array.
  splitDisjunction,
  readByKey,
  useIndex,
  [keepTopRows, groupRuns, skipIntermediateArray, hashLongList],
  hashRowMembership,
  hashRepeatedRead,
  storeVolatileRead,

  // facts: what is true only of today's rows makes the code quicker, and decides nothing else.
  assumeFacts,
  [groupByKey],
  computeOnDigits,
];

/** Names that an earlier release let users switch off, and the rules that do that work now. */
const FORMER_NAMES = new Map([['hashSmallerTable', 'orderJoins']]);

/** The names by which rules can be switched off. */
export const RULE_NAMES = [...new Set(PHASES.flat().flatMap(({ name, required }) => (required ? [] : name)))];

export const REQUIRED_RULE_NAMES = PHASES.flat().flatMap(({ name, required }) => (required ? name : []));

export interface OptimizeOptions {
  disabledRules?: readonly string[];
  statistics?: Statistics;
  /** For tests, which check every rewrite. */
  observer?: Observer;
}

export interface Optimized extends Relation {
  /** The names of the rules that changed the plan, in order. */
  fired: string[];
}

export function checkRuleNames(names: readonly string[] = []): void {
  const stray = names.find((name) => !RULE_NAMES.includes(FORMER_NAMES.get(name) ?? name));
  if (stray !== undefined)
    throw invalidArgument(`there is no rule named "${stray}"; the rules are ${RULE_NAMES.join(', ')}`);
}

export function optimize(relation: Relation, options: OptimizeOptions = {}): Optimized {
  const optimizer: Optimizer = (part, expansion, repeated) => optimizePlan(part, options, expansion, repeated);
  const expansion = new Expansion(optimizer);
  const optimized = optimizePlan(relation, options, expansion, false);
  // One function that changes something changes how all the others have to read.
  const effects = effectsThrough([optimized.plan]);
  if (!expansion.change && canKeep(READS_ANYTHING, effects)) return optimized;
  return optimizePlan(relation, options, new Expansion(optimizer, { change: expansion.change, effects }), false);
}

function optimizePlan(
  relation: Relation,
  options: OptimizeOptions,
  expansion: Expansion,
  repeated: boolean,
): Optimized {
  const { statistics = () => undefined } = options;
  const disabledRules = options.disabledRules?.map((name) => FORMER_NAMES.get(name) ?? name) ?? [];
  const { columns } = relation;
  const isOn = ({ name }: Rule | Pass): boolean => !disabledRules.includes(name);
  const fired = new Set<string>();
  const observer: Observer = {
    rewritten(name, before, after) {
      fired.add(name);
      options.observer?.rewritten(name, before, after);
    },
    stopped: options.observer?.stopped,
  };
  // Before functions are inlined, so that what their arguments make constant is not held against the query.
  raiseConstantErrors(relation);

  let plan = expansion.plan(relation.plan);
  // An inlined set numbers its rows, which would hold back every filter although the number is seldom read.
  if (plan !== relation.plan) plan = pruneCalls({ plan, columns });
  for (const phase of PHASES) {
    if (Array.isArray(phase)) {
      plan = applyUntilStable(plan, phase.filter(isOn), observer);
    } else if (isOn(phase)) {
      const rewritten = phase.run({ plan, columns }, { repeated, statistics });
      if (rewritten !== plan) observer.rewritten(phase.name, plan, rewritten);
      checkDeadline();
      plan = rewritten;
    }
  }
  return { plan, columns, fired: [...fired] };
}
