// Thompson's construction, for reading in either direction.
import { regexTooComplex } from '../errors.js';
import { type CharacterSet, setSource } from './sets.js';
import type { Assertion, Lookaround, RegexNode, Repeat } from './tree.js';

const MAX_STEPS = 400_000;

export type Constraint = Assertion | Lookaround;

/** Leads to each of `next`: by reading a character in `reads`, where `needs` holds, or freely. */
export interface NfaState {
  id: number;
  reads?: RegExp;
  needs?: Constraint;
  next: NfaState[];
}

export const ACCEPTING_ID = 0;

export function buildNfa(root: RegexNode, backward: boolean): NfaState {
  const testers = new Map<CharacterSet, RegExp>();
  let states = ACCEPTING_ID;
  let steps = 0;

  function state(next: NfaState[], reads?: RegExp, needs?: Constraint): NfaState {
    return { id: states++, reads, needs, next };
  }

  function tester(set: CharacterSet): RegExp {
    if (!testers.has(set)) testers.set(set, new RegExp(setSource(set), 'u'));
    return testers.get(set)!;
  }

  function repeat({ body, min, max }: Repeat, next: NfaState, loose: boolean): NfaState {
    let entry = next;
    if (max === Infinity) {
      const again = state([next]);
      const once = build(body, again, loose);
      again.next.push(once);
      entry = min === 0 ? again : once;
    } else {
      for (let count = min; count < max; count++) entry = state([next, build(body, entry, loose)]);
    }
    for (let count = max === Infinity ? 1 : 0; count < min; count++) entry = build(body, entry, loose);
    return entry;
  }

  /** A back reference stands for all that its group could match, wherever it lay. That is the `loose` reading. */
  function build(node: RegexNode, next: NfaState, loose: boolean): NfaState {
    if (++steps > MAX_STEPS) throw regexTooComplex();
    switch (node.kind) {
      case 'set':
        return state([next], tester(node.set));
      case 'sequence':
        return (backward ? node.items : node.items.toReversed()).reduce((then, item) => build(item, then, loose), next);
      case 'choice':
        return state(node.branches.map((branch) => build(branch, next, loose)));
      case 'repeat':
        return repeat(node, next, loose);
      case 'group':
        return build(node.body, next, loose);
      case 'backreference':
        return build(node.group, next, true);
      default:
        return loose ? next : state([next], undefined, node);
    }
  }

  return build(root, state([]), false);
}
