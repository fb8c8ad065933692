import { bool, date, interval, type SqlType, text, time, timestamp, timestamptz } from '../../types/index.js';
import { type Builtin, cast, NEVER_NULL, operator, OVERFLOWS, scalar, TOTAL } from '../entry.js';
import { comparisonCode, COMPARISONS } from '../comparison.js';
import { STABLE } from './options.js';

const LOCAL = 'wallClock($1, sessionZone())';
const TO_INSTANT = 'localToInstant($1, sessionZone())';
const TO_LOCAL = 'instantToLocal($1, sessionZone())';

const casts: Builtin[] = [
  cast(date, timestamp, 'implicit', 'timestampOfDate($1)', OVERFLOWS),
  cast(date, timestamptz, 'implicit', 'localToInstant(joinTimestamp($1, 0), sessionZone())', STABLE),
  cast(time, interval, 'implicit', 'intervalOfTime($1)', TOTAL),
  cast(timestamp, date, 'assignment', 'dateOfTimestamp($1)', TOTAL),
  cast(timestamp, time, 'assignment', 'timeOfTimestamp($1)', { neverNull: false, neverFails: true }),
  cast(timestamp, timestamptz, 'implicit', TO_INSTANT, STABLE),
  cast(timestamptz, date, 'assignment', `dateOfTimestamp(${LOCAL})`, { ...STABLE, ...TOTAL }),
  cast(timestamptz, time, 'assignment', `timeOfTimestamp(${LOCAL})`, { ...STABLE, neverNull: false, neverFails: true }),
  cast(timestamptz, timestamp, 'assignment', TO_LOCAL, STABLE),
  cast(interval, time, 'assignment', 'timeOfInterval($1)'),
];

/** AT TIME ZONE and AT LOCAL. */
function zoneChanges(from: SqlType, to: SqlType, convert: string): Builtin[] {
  return [
    scalar('timezone', [text, from], to, `${convert}($2, once(zoneOfName($1)))`, NEVER_NULL),
    scalar('timezone', [interval, from], to, `${convert}($2, once(zoneOfInterval($1)))`, NEVER_NULL),
    scalar('timezone', [from], to, `${convert}($1, sessionZone())`, STABLE),
  ];
}

/** Unlike a cast, `widen` does not check the range, so any date compares with any timestamp. */
function mixedComparisons(narrower: SqlType, wider: SqlType, widen: (value: string) => string): Builtin[] {
  const options = wider === timestamptz ? { ...STABLE, ...TOTAL } : TOTAL;
  return COMPARISONS.flatMap((symbol) => [
    operator(symbol, [narrower, wider], bool, comparisonCode(wider, symbol, widen('$1'), '$2'), options),
    operator(symbol, [wider, narrower], bool, comparisonCode(wider, symbol, '$1', widen('$2')), options),
  ]);
}

export const datetimeCasts: Builtin[] = [
  ...casts,
  ...zoneChanges(timestamp, timestamptz, 'localToInstant'),
  ...zoneChanges(timestamptz, timestamp, 'instantToLocal'),
  ...mixedComparisons(date, timestamp, (value) => `joinTimestamp(${value}, 0)`),
  ...mixedComparisons(date, timestamptz, (value) => `instantOfWallClock(joinTimestamp(${value}, 0), sessionZone())`),
  ...mixedComparisons(timestamp, timestamptz, (value) => `instantOfWallClock(${value}, sessionZone())`),
];
