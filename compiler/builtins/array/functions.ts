import {
  anyarray,
  anycompatible,
  anycompatiblearray,
  anyelement,
  arrayOf,
  baseOf,
  bool,
  compareCode,
  int4,
  keyCode,
  type SqlType,
  text,
} from '../../types/index.js';
import { alsoOperator, type Builtin, type CallSite, scalar, TOTAL } from '../entry.js';

type Code = (site: CallSite) => string;

const integers = arrayOf(int4);
const LENIENT = { strict: false };
/** No JavaScript array is this long. It is well below integer's limit, so `cardinality(a) + 1` needs no overflow check. */
const MAX_LENGTH = 2 ** 30;

/** Gives `template` the code of a function, such as a comparer, for the elements of the call's first array. */
function withElement(codeOf: (element: SqlType) => string, template: (code: string) => string): Code {
  return ({ args }) => {
    const [element] = args.flatMap((type) => baseOf(type).element ?? []);
    return template(`once(${codeOf(element)})`);
  };
}

const comparing = (template: (compare: string) => string): Code => withElement(compareCode, template);
const keying = (template: (key: string) => string): Code => withElement(keyCode, template);
const formatting = (template: (format: string) => string): Code => withElement(({ code }) => code.format, template);

const dimensions: Builtin[] = [
  scalar('cardinality', [anyarray], int4, 'countOf($1)', { ...TOTAL, range: () => ({ min: 0, max: MAX_LENGTH }) }),
  scalar('array_length', [anyarray, int4], int4, 'dimensionLength(shapeOf($1), countOf($1), $2)', {
    neverFails: true,
    range: () => ({ min: 1, max: MAX_LENGTH }),
  }),
  scalar('array_lower', [anyarray, int4], int4, 'lowerBound(shapeOf($1), countOf($1), $2)', { neverFails: true }),
  scalar('array_upper', [anyarray, int4], int4, 'upperBound(shapeOf($1), countOf($1), $2)', { neverFails: true }),
  scalar('array_ndims', [anyarray], int4, 'dimensionCount(shapeOf($1), countOf($1)) || null', { neverFails: true }),
  scalar('array_dims', [anyarray], text, 'formatBounds(shapeOf($1), countOf($1))', { neverFails: true }),
];

const list = anycompatiblearray;
const item = anycompatible;
const ALWAYS_AN_ARRAY = { strict: false, neverNull: true };

const building: Builtin[] = [
  ...alsoOperator(
    '||',
    scalar('array_append', [list, item], list, 'appendElement($1, $2)', {
      ...ALWAYS_AN_ARRAY,
      inPlace: 'pushElement($1, $2, $3)',
    }),
  ),
  ...alsoOperator('||', scalar('array_prepend', [item, list], list, 'prependElement($1, $2)', ALWAYS_AN_ARRAY)),
  ...alsoOperator(
    '||',
    scalar('array_cat', [list, list], list, 'concatArrays($1, $2)', {
      ...LENIENT,
      inPlace: 'pushElements($1, $2, $3)',
    }),
  ),
  scalar('array_fill', [anyelement, integers], anyarray, 'fillArray($1, $2)', ALWAYS_AN_ARRAY),
  scalar('array_fill', [anyelement, integers, integers], anyarray, 'fillArray($1, $2, $3)', ALWAYS_AN_ARRAY),
];

const contains = keying((key) => `arrayContains($1, $2, ${key})`);
const containedIn = keying((key) => `arrayContains($2, $1, ${key})`);
const overlaps = keying((key) => `arraysOverlap($1, $2, ${key})`);
const position = comparing((compare) => `arrayPosition($1, $2, ${compare})`);
const positionFrom = comparing((compare) => `arrayPosition($1, $2, ${compare}, $3)`);
const positions = comparing((compare) => `arrayPositions($1, $2, ${compare})`);
const remove = comparing((compare) => `removeElements($1, $2, ${compare})`);
const replace = comparing((compare) => `replaceElements($1, $2, $3, ${compare})`);
const bucket = comparing((compare) => `thresholdBucket($1, $2, ${compare})`);

const searching: Builtin[] = [
  ...alsoOperator('@>', scalar('arraycontains', [anyarray, anyarray], bool, contains, TOTAL)),
  ...alsoOperator('<@', scalar('arraycontained', [anyarray, anyarray], bool, containedIn, TOTAL)),
  ...alsoOperator('&&', scalar('arrayoverlap', [anyarray, anyarray], bool, overlaps, TOTAL)),
  scalar('array_position', [list, item], int4, position, LENIENT),
  scalar('array_position', [list, item, int4], int4, positionFrom, LENIENT),
  scalar('array_positions', [list, item], integers, positions, LENIENT),
  scalar('array_remove', [list, item], list, remove, LENIENT),
  scalar('array_replace', [list, item, item], list, replace, { strict: false, neverFails: true }),
  scalar('width_bucket', [item, list], int4, bucket, { neverNull: true, ordersArguments: true }),
];

const sort = (flags: string): Code => comparing((compare) => `sortArray($1, ${compare}${flags})`);
const SORTING = { ...TOTAL, ordersArguments: true };

const reordering: Builtin[] = [
  scalar('array_reverse', [anyarray], anyarray, 'reverseArray($1)', TOTAL),
  scalar('array_sort', [anyarray], anyarray, sort(''), SORTING),
  scalar('array_sort', [anyarray, bool], anyarray, sort(', $2'), { ...SORTING, names: ['array', 'descending'] }),
  scalar('array_sort', [anyarray, bool, bool], anyarray, sort(', $2, $3'), {
    ...SORTING,
    names: ['array', 'descending', 'nulls_first'],
  }),
  scalar('array_shuffle', [anyarray], anyarray, 'shuffleArray($1)', { ...TOTAL, volatility: 'volatile' }),
  scalar('array_sample', [anyarray, int4], anyarray, 'sampleArray($1, $2)', {
    neverNull: true,
    volatility: 'volatile',
  }),
  scalar('trim_array', [anyarray, int4], anyarray, 'trimArray($1, $2)', { neverNull: true }),
];

const join = formatting((format) => `joinArray($1, ${format}, $2, null)`);
const joinWithNulls = formatting((format) => `$1 === null || $2 === null ? null : joinArray($1, ${format}, $2, $3)`);

const joining: Builtin[] = [
  scalar('array_to_string', [anyarray, text], text, join, { ...TOTAL, volatility: 'stable' }),
  scalar('array_to_string', [anyarray, text, text], text, joinWithNulls, {
    strict: false,
    neverFails: true,
    volatility: 'stable',
  }),
];

export const arrayFunctions: Builtin[] = [...dimensions, ...building, ...searching, ...reordering, ...joining];
