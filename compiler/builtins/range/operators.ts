import { anyelement, anymultirange, anyrange, bool } from '../../types/index.js';
import { type Builtin, type CallSite, NEVER_NULL, operator, scalar, type ScalarFunction, TOTAL } from '../entry.js';
import { whereContaining, whereOverlapping } from './inequalities.js';
import { isMultirange, orderOf, rangesOf, spanOf } from './operands.js';

/** Gives the template of a test of the arguments at two positions. */
type Test = (site: CallSite, first: number, second: number) => string;

const KINDS = [anyrange, anymultirange];

/** For a test that looks only at where its operands start and end. */
function ofSpans(name: string): Test {
  return (site, first, second) => `${name}(${spanOf(site, first)}, ${spanOf(site, second)}, ${orderOf(site)})`;
}

function ofParts(forRanges: string, forMultiranges: string): Test {
  return (site, first, second) =>
    site.args.some(isMultirange)
      ? `${forMultiranges}(${rangesOf(site, first)}, ${rangesOf(site, second)}, ${orderOf(site)})`
      : `${forRanges}($${first}, $${second}, ${orderOf(site)})`;
}

const contains = ofParts('rangeContains', 'multirangeContains');

const holds: Test = (site, whole, value) =>
  `${isMultirange(site.args[whole - 1]) ? 'multirangeHolds' : 'rangeHolds'}($${whole}, $${value}, ${orderOf(site, whole)})`;

/** An operator between each kind and each kind, and its function, such as `range_overlaps_multirange`. */
function tests(
  symbol: string,
  verb: string,
  code: (site: CallSite) => string,
  implies?: ScalarFunction['implies'],
): ScalarFunction[] {
  return KINDS.flatMap((left) =>
    KINDS.flatMap((right) => {
      const [subject, object] = [left, right].map(({ name }) => name.replace('any', ''));
      const name = left === anyrange && right === anyrange ? `range_${verb}` : `${subject}_${verb}_${object}`;
      return withFunction(name, operator(symbol, [left, right], bool, code, { ...TOTAL, implies }));
    }),
  );
}

function withFunction(name: string, entry: ScalarFunction): ScalarFunction[] {
  return [entry, { ...entry, name, notation: 'function' }];
}

const inOrder =
  (test: Test) =>
  (site: CallSite): string =>
    test(site, 1, 2);
const reversed =
  (test: Test) =>
  (site: CallSite): string =>
    test(site, 2, 1);
const combining =
  (name: string) =>
  (site: CallSite): string =>
    `${name}($1, $2, ${orderOf(site)})`;

const RANGES = [anyrange, anyrange];
const MULTIRANGES = [anymultirange, anymultirange];

export const rangeOperators: Builtin[] = [
  ...tests('@>', 'contains', inOrder(contains), whereContaining(1, 2)),
  ...tests('<@', 'contained_by', reversed(contains), whereContaining(2, 1)),
  ...tests('&&', 'overlaps', inOrder(ofParts('rangesOverlap', 'multirangesOverlap')), whereOverlapping),
  ...tests('<<', 'before', inOrder(ofSpans('rangePrecedes'))),
  ...tests('>>', 'after', reversed(ofSpans('rangePrecedes'))),
  ...tests('&<', 'overleft', inOrder(ofSpans('rangeEndsNoLater'))),
  ...tests('&>', 'overright', inOrder(ofSpans('rangeStartsNoEarlier'))),
  ...tests('-|-', 'adjacent', inOrder(ofSpans('rangesAdjoin'))),
  ...KINDS.flatMap((kind) => {
    const noun = kind.name.replace('any', '');
    return [
      ...withFunction(
        `${noun}_contains_elem`,
        operator('@>', [kind, anyelement], bool, inOrder(holds), { ...TOTAL, implies: whereContaining(1, 2) }),
      ),
      ...withFunction(
        `elem_contained_by_${noun}`,
        operator('<@', [anyelement, kind], bool, reversed(holds), { ...TOTAL, implies: whereContaining(2, 1) }),
      ),
    ];
  }),

  ...withFunction('range_union', operator('+', RANGES, anyrange, combining('uniteRanges'), NEVER_NULL)),
  ...withFunction('range_minus', operator('-', RANGES, anyrange, combining('subtractRanges'), NEVER_NULL)),
  ...withFunction('range_intersect', operator('*', RANGES, anyrange, combining('intersectRanges'), TOTAL)),
  scalar('range_merge', RANGES, anyrange, combining('spanRanges'), TOTAL),

  ...withFunction(
    'multirange_union',
    operator('+', MULTIRANGES, anymultirange, (site) => `makeMultirange($1.concat($2), ${orderOf(site)})`, TOTAL),
  ),
  ...withFunction(
    'multirange_minus',
    operator('-', MULTIRANGES, anymultirange, combining('subtractMultiranges'), TOTAL),
  ),
  ...withFunction(
    'multirange_intersect',
    operator('*', MULTIRANGES, anymultirange, combining('intersectMultiranges'), TOTAL),
  ),
];
