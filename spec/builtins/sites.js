// The call sites at which an entry is tried: its arguments' values, and what the compiler knows of them.
import { SqlError } from 'setof';
import { fillTemplate } from '../../dist/compiler/builtins/entry.js';
import { Engine } from '../../dist/compiler/engine/engine.js';
import { withSession } from '../../dist/runtime/session.js';
import { SCHEMA } from './samples.js';

export const TEMPLATE_FIELD = { scalar: 'code', aggregate: 'accumulator', set: 'loop' };

/** Runs `work` in a session that has the samples' schema, and a zone whose clocks change. */
export function inSession(work) {
  const engine = new Engine({ timeZone: 'America/New_York' });
  engine.exec(SCHEMA);
  return withSession(engine.session(), work);
}

/** The site of a call whose arguments are constants, apart from those that are undefined. */
export function siteOf(call, constants) {
  const ranges = call.args.map(({ range }, i) => {
    const value = constants[i] ?? undefined;
    return range && value !== undefined ? { min: Number(value), max: Number(value) } : range;
  });
  return { ...call, constants, ranges };
}

/** Undefined where the entry refuses the call. */
export function templateAt(entry, site) {
  try {
    return fillTemplate(entry[TEMPLATE_FIELD[entry.kind]], site);
  } catch (error) {
    if (error instanceof SqlError) return undefined;
    throw error;
  }
}

/** The first of each list, and then every other item of each list in turn beside the first of the rest. */
export function variations(lists) {
  const ordinary = lists.map(([first]) => first);
  return [ordinary, ...lists.flatMap((list, i) => list.slice(1).map((item) => ordinary.with(i, item)))];
}

const MOST_COMBINATIONS = 600;
// A prime above any list's length, so that stepping by it reaches every item of every list.
const STRIDE = 1_000_003;

/** Every way to take one item from each list or, where those are too many, the variations and a spread of the rest. */
export function combinations(lists) {
  const total = lists.reduce((product, { length }) => product * length, 1);
  const numbered = (number) =>
    lists.map((list) => {
      const item = list[number % list.length];
      number = Math.floor(number / list.length);
      return item;
    });
  const chosen = Array.from({ length: Math.min(total, MOST_COMBINATIONS) }, (_, i) => numbered((i * STRIDE) % total));
  return total > MOST_COMBINATIONS ? [...variations(lists), ...chosen] : chosen;
}
