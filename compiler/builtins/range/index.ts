import {
  anyelement,
  anymultirange,
  anyrange,
  bool,
  compareCode,
  int4,
  rangeFamilies,
  type SqlType,
} from '../../types/index.js';
import {
  type Accumulator,
  aggregate,
  type Builtin,
  type CallSite,
  NEVER_NULL,
  scalar,
  setOf,
  TOTAL,
} from '../entry.js';
import { rangeConstructors } from './constructors.js';
import { orderOf, spanOf } from './operands.js';
import { rangeOperators } from './operators.js';

const PROPERTIES: Record<string, (range: string) => string> = {
  isempty: (range) => `isEmptyRange(${range})`,
  lower_inc: (range) => `${range}.lower.value !== null && !${range}.lower.after`,
  upper_inc: (range) => `${range}.upper.value !== null && ${range}.upper.after`,
  lower_inf: (range) => `${range}.lower.value === null && !${range}.lower.after`,
  upper_inf: (range) => `${range}.upper.value === null && ${range}.upper.after`,
};

function properties(kind: SqlType): Builtin[] {
  return [
    ...['lower', 'upper'].map((end) =>
      scalar(end, [kind], anyelement, (site) => `${spanOf(site, 1)}.${end}.value`, { neverFails: true }),
    ),
    scalar(
      `${kind.name.replace('any', '')}_cmp`,
      [kind, kind],
      int4,
      ({ args }) => `Math.sign(once(${compareCode(args[0])})($1, $2))`,
      TOTAL,
    ),
    ...Object.entries(PROPERTIES).map(([name, code]) =>
      scalar(name, [kind], bool, (site) => code(spanOf(site, 1)), TOTAL),
    ),
  ];
}

function union(kind: SqlType, step: string): Builtin {
  const accumulator = (site: CallSite): Accumulator => ({
    state: { ranges: { layout: 'object', initial: '[]' } },
    step,
    final: `makeMultirange(ranges, ${orderOf(site)})`,
  });
  return aggregate('range_agg', [kind], anymultirange, accumulator, NEVER_NULL);
}

function intersection(kind: SqlType, intersect: string): Builtin {
  const accumulator = (site: CallSite): Accumulator => {
    const takeIn = (value: string): string =>
      `common = common === null ? ${value} : ${intersect}(common, ${value}, ${orderOf(site)});`;
    return {
      state: { common: { layout: 'object', initial: 'null' } },
      step: takeIn('$1'),
      merge: `if (other.common !== null) ${takeIn('other.common')}`,
      final: 'common',
    };
  };
  return aggregate('range_intersect_agg', [kind], kind, accumulator, NEVER_NULL);
}

export const rangeBuiltins: Builtin[] = [
  ...rangeFamilies.flatMap(rangeConstructors),
  ...rangeOperators,
  ...properties(anyrange),
  ...properties(anymultirange),
  scalar('multirange', [anyrange], anymultirange, 'multirangeOfRange($1)', TOTAL),
  scalar('range_merge', [anymultirange], anyrange, 'multirangeSpan($1)', TOTAL),
  setOf('unnest', [anymultirange], anyrange, { length: '$1.length', element: '$1[$i]' }, TOTAL),
  union(anyrange, 'checkCount(ranges.push($1));'),
  union(anymultirange, 'for (const range of $1) checkCount(ranges.push(range));'),
  intersection(anyrange, 'intersectRanges'),
  intersection(anymultirange, 'intersectMultiranges'),
];
