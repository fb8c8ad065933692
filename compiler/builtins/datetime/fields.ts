// Taking values apart, rounding them down, and making them from their parts.
import { truncateInterval } from '../../../runtime/datetime/truncation.js';
import { unitNamed } from '../../../runtime/datetime/units.js';
import { Interval } from '../../../runtime/datetime/interval/value.js';
import {
  date,
  float8,
  int4,
  interval,
  numeric,
  type SqlType,
  text,
  time,
  timestamp,
  timestamptz,
  timetz,
} from '../../types/index.js';
import { type Builtin, NEVER_NULL, scalar } from '../entry.js';
import { evaluateCode } from '../evaluate.js';
import { readable, type SiteTest, totalWhere } from '../never-fails.js';
import { STABLE } from './options.js';

function extraction(type: SqlType, field: string): Builtin[] {
  const volatility = type === timestamptz ? 'stable' : 'immutable';
  const neverFails = readable(1, (unit) => evaluateCode<(unit: string) => unknown>(field)(unit));
  // date_part has no form for dates: it reads one as its midnight, and so allows the units of a time,
  // and fails on a date beyond the last timestamp.
  const floatCode =
    type === date
      ? 'once(floatExtractor(timestampField($1)))(timestampOfDate($2))'
      : `once(floatExtractor(${field}($1)))($2)`;
  return [
    scalar('extract', [text, type], numeric, `once(numericExtractor(${field}($1)))($2)`, { volatility, neverFails }),
    scalar('date_part', [text, type], float8, floatCode, { volatility, neverFails: type !== date && neverFails }),
  ];
}

function unitIsOneOf(units: string[]): SiteTest {
  return readable(1, (word) => units.some((unit) => unit === unitNamed(word)));
}

// Rounding down to a longer unit can go below the earliest value. That is the start of a Monday, but only in UTC.
const SAFE_IN_ANY_ZONE = ['microsecond', 'millisecond', 'second'];
const SAFE_WITHOUT_ZONE = [...SAFE_IN_ANY_ZONE, 'minute', 'hour', 'day', 'week'];

const truncation: Builtin[] = [
  scalar(
    'date_trunc',
    [text, timestamp],
    timestamp,
    'once(timestampTruncator($1))($2)',
    totalWhere(unitIsOneOf(SAFE_WITHOUT_ZONE)),
  ),
  scalar('date_trunc', [text, timestamptz], timestamptz, 'once(instantTruncator($1))($2, sessionZone())', {
    ...STABLE,
    neverFails: unitIsOneOf(SAFE_IN_ANY_ZONE),
  }),
  scalar(
    'date_trunc',
    [text, timestamptz, text],
    timestamptz,
    'once(instantTruncator($1))($2, once(calendarZoneOfName($3)))',
    NEVER_NULL,
  ),
  scalar(
    'date_trunc',
    [text, interval],
    interval,
    'truncateInterval($2, $1)',
    totalWhere(readable(1, (unit) => truncateInterval(new Interval(0, 0, 0), unit))),
  ),
  ...[timestamp, timestamptz].map((type) =>
    scalar('date_bin', [interval, type, type], type, 'binTimestamp($1, $2, $3)', NEVER_NULL),
  ),
];

const PARTS = [int4, int4, int4, int4, int4, float8];
const PART_NAMES = ['year', 'month', 'mday', 'hour', 'min', 'sec'];
const DATE_AND_TIME = 'makeDate($1, $2, $3), makeTime($4, $5, $6)';

const construction: Builtin[] = [
  scalar('make_date', [int4, int4, int4], date, 'makeDate($1, $2, $3)', {
    ...NEVER_NULL,
    names: ['year', 'month', 'day'],
  }),
  scalar('make_time', [int4, int4, float8], time, 'makeTime($1, $2, $3)', {
    ...NEVER_NULL,
    names: ['hour', 'min', 'sec'],
  }),
  scalar('make_timestamp', PARTS, timestamp, `timestampOfDate(${DATE_AND_TIME})`, { ...NEVER_NULL, names: PART_NAMES }),
  scalar('make_timestamptz', PARTS, timestamptz, `localToInstant(timestampOfDate(${DATE_AND_TIME}), sessionZone())`, {
    ...STABLE,
    names: PART_NAMES,
  }),
  scalar(
    'make_timestamptz',
    [...PARTS, text],
    timestamptz,
    `localToInstant(timestampOfDate(${DATE_AND_TIME}), zoneOfNameOrOffset($7))`,
    { ...STABLE, names: [...PART_NAMES, 'timezone'] },
  ),
  scalar('make_interval', [int4, ...PARTS], interval, 'makeInterval($1, $2, $3, $4, $5, $6, $7)', {
    ...NEVER_NULL,
    names: ['years', 'months', 'weeks', 'days', 'hours', 'mins', 'secs'],
    defaults: ['0', '0', '0', '0', '0', '0', '0'],
  }),
  scalar('timestamp', [date, time], timestamp, 'timestampOfDate($1, $2)', NEVER_NULL),
  scalar('timestamptz', [date, time], timestamptz, 'localToInstant(timestampOfDate($1, $2), sessionZone())', STABLE),
  scalar('to_timestamp', [float8], timestamptz, 'instantOfEpoch($1)', NEVER_NULL),
];

export const datetimeFields: Builtin[] = [
  ...extraction(date, 'dateField'),
  ...extraction(time, 'timeField'),
  ...extraction(timetz, 'timetzField'),
  ...extraction(timestamp, 'timestampField'),
  ...extraction(timestamptz, 'instantField'),
  ...extraction(interval, 'intervalField'),
  ...truncation,
  ...construction,
];
