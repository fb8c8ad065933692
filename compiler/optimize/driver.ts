// Applies a list of rules until none fires, and ends even if they would not.
import { checkDeadline } from '../../runtime/operators/loops.js';
import { matchPlans } from '../ir/equivalence.js';
import type { Plan } from '../ir/plan.js';
import { mapChildren, mapSubplans, nodesOf } from '../ir/traverse.js';
import type { Rule } from './rule.js';

/** Is told what the optimiser does. */
export interface Observer {
  rewritten(rule: string, before: Plan, after: Plan): void;
  /** Rules had to be stopped. The plan is sound, as it is after every step, but one of them has a fault. */
  stopped?(reason: string): void;
}

// A predicate may cross every node of a plan, so the work that is honestly needed is quadratic.
const rewritesAllowed = (nodes: number): number => 10_000 + 4 * nodes ** 2;

/** Few places are rewritten this often, so only those pay for being compared with their earlier forms. */
const FIRST_CHECKPOINT = 16;

export function applyUntilStable(root: Plan, allRules: Rule[], observer: Observer): Plan {
  const stable = new Set<Plan>();
  let rules = allRules;
  let rewrites = 0;
  let allowed = rewritesAllowed(0);

  /** Only the rules that the emitter cannot do without go on. Each of those removes what it matches. */
  const stop = (reason: string): void => {
    if (rules === allRules) observer.stopped?.(reason);
    rules = allRules.filter(({ required }) => required);
  };

  const applyOne = (node: Plan): Plan | undefined => {
    for (const { name, kinds, apply } of rules) {
      const rewritten = !kinds || kinds.includes(node.kind) ? apply(node) : undefined;
      if (!rewritten) continue;
      checkDeadline();
      observer.rewritten(name, node, rewritten);
      if (++rewrites === allowed) allowed = rewritesAllowed(nodesOf(root).length);
      if (rewrites > allowed) stop(`${name} still fired after ${allowed} rewrites`);
      return rewritten;
    }
    return undefined;
  };

  const visit = (start: Plan): Plan => {
    let node = start;
    let checkpoint: Plan | undefined;
    for (let round = 1, next = FIRST_CHECKPOINT; !stable.has(node); round++) {
      const rewritten = applyOne(node) ?? mapSubplans(mapChildren(node, visit), visit);
      if (rewritten === node) stable.add(node);
      else if (checkpoint && isRepeat(checkpoint, rewritten)) stop(`a ${node.kind} came back to an earlier form`);
      node = rewritten;
      // Checkpoints at doubling distances catch a cycle of any length.
      if (round === next) [checkpoint, next] = [node, next * 2];
    }
    return node;
  };

  return visit(root);
}

/** The same nodes over the very same columns. Two scans of one table that have changed places are no repeat. */
function isRepeat(earlier: Plan, later: Plan): boolean {
  const twins = earlier.kind === later.kind ? matchPlans(earlier, later) : undefined;
  return twins !== undefined && [...twins].every(([column, twin]) => column === twin);
}
