// The aggregates written with WITHIN GROUP. Each is a function of its direct arguments and of the gathered group.
import {
  any,
  anyarray,
  anyelement,
  arrayOf,
  compareCode,
  float8,
  int8,
  interval,
  type SqlType,
  voidType,
} from '../types/index.js';
import { aggregate, type AggregateFunction, type Builtin, scalar, type Template } from './entry.js';

/** The type of a gathered group: a JavaScript list, which SQL never sees. */
export const groupList: SqlType = { ...voidType, name: 'internal', catalogName: 'internal' };

function gathering(name: string, final: (type: SqlType) => string): AggregateFunction {
  return aggregate(
    name,
    [any],
    groupList,
    ({ args }) => ({
      state: { items: { layout: 'object', initial: '[]' } },
      step: 'checkCount(items.push($1));',
      final: final(args[0]),
    }),
    { definedWhenEmpty: true, neverNull: true, keepsInput: true },
  );
}

/** A typed array sorts numbers several times faster than a comparing function does, and puts NaN last too. */
function sorted(type: SqlType): string {
  const isNumber = type.layout === 'int32' || type.layout === 'float64';
  return isNumber ? 'new Float64Array(items).sort()' : `items.sort(once(${compareCode(type)}))`;
}

export const gatherAscending = gathering('sorted', sorted);
export const gatherDescending = gathering('sorted descending', (type) => `${sorted(type)}.reverse()`);
export const gatherRows = gathering('gathered', () => 'items');

function ofValues(name: string, args: SqlType[], returns: SqlType, code: Template): Builtin {
  return scalar(name, args, returns, code, { withinGroup: 'values' });
}

function percentiles(name: string, type: SqlType, find: (fraction: string) => string): Builtin[] {
  const each = `$2.length === 0 ? null : eachPercentile($1, (fraction) => ${find('fraction')})`;
  return [
    ofValues(name, [float8, type], type, find('$1')),
    ofValues(name, [arrayOf(float8), type], type === anyelement ? anyarray : arrayOf(type), each),
  ];
}

function interpolating(between: string): (fraction: string) => string {
  return (fraction) => `continuousPercentile($2, ${fraction}, (low, high, share) => ${between})`;
}

/** `$1` is the hypothetical row, `$2` the group, and `$order` stands for the function that compares two rows. */
function ofRows(name: string, returns: SqlType, code: string): Builtin {
  return scalar(name, [any], returns, code, { withinGroup: 'rows', variadic: true, neverNull: true });
}

const BEFORE = '$2.filter((row) => $order(row, $1) < 0)';

export const orderedSetBuiltins: Builtin[] = [
  ...percentiles('percentile_disc', anyelement, (fraction) => `discretePercentile($2, ${fraction})`),
  ...percentiles('percentile_cont', float8, interpolating('low + share * (high - low)')),
  ...percentiles(
    'percentile_cont',
    interval,
    interpolating('addIntervals(multiplyInterval(subtractIntervals(high, low), share), low)'),
  ),
  ofValues('mode', [anyelement], anyelement, ({ result }) => `mostFrequent($1, once(${compareCode(result)}))`),
  ofRows('rank', int8, `${BEFORE}.length + 1`),
  ofRows('dense_rank', int8, `countDistinctRows(${BEFORE}, $order) + 1`),
  ofRows('percent_rank', float8, `${BEFORE}.length / ($2.length || 1)`),
  ofRows('cume_dist', float8, '($2.filter((row) => $order(row, $1) <= 0).length + 1) / ($2.length + 1)'),
];
