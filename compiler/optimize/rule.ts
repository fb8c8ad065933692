import type { Plan, PlanOf, Relation } from '../ir/plan.js';
import type { Statistics } from '../ir/statistics.js';

interface Named {
  name: string;
  /** The emitter cannot do without it, so it cannot be switched off. */
  required?: boolean;
}

/** A rewrite of one node. It returns undefined when it has nothing to do; order and repetition are the driver's. */
export interface Rule extends Named {
  /** The kinds of node that it is tried on, if not all. */
  kinds?: Plan['kind'][];
  apply(node: Plan): Plan | undefined;
}

/** A rewrite that needs to know what lies above a node, and so walks the whole plan itself. */
export interface Pass extends Named {
  run(relation: Relation, planning: Planning): Plan;
}

export interface Planning {
  /** The plan is a function's, and runs many times with other values of its outer columns. */
  repeated: boolean;
  statistics: Statistics;
}

export function rule<K extends Plan['kind']>(
  name: string,
  kinds: K | K[],
  apply: (node: PlanOf<K>) => Plan | undefined,
): Rule {
  return { name, kinds: [kinds].flat() as K[], apply };
}
