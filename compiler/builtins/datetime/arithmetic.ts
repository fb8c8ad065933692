import { Interval } from '../../../runtime/datetime/interval/value.js';
import {
  bool,
  date,
  float8,
  int4,
  interval,
  type SqlType,
  text,
  time,
  timestamp,
  timestamptz,
  timetz,
} from '../../types/index.js';
import { type Accumulator, aggregate, type Builtin, NEVER_NULL, operator, OVERFLOWS, scalar, TOTAL } from '../entry.js';
import { totalWhere } from '../never-fails.js';
import { STABLE } from './options.js';

type Binary = (left: string, right: string) => string;

const NEGATED = 'once(negateInterval($2))';
const TODAY = 'joinTimestamp(dateOfTimestamp(localNow()), 0)';

const timePlus: Binary = (value, step) => `shiftTime(${value}, ${step}, 1)`;
const timetzPlus: Binary = (value, step) => `shiftTimetz(${value}, ${step}, 1)`;
const datePlus: Binary = (value, step) => `addToTimestamp(timestampOfDate(${value}), ${step})`;
const timestampPlus: Binary = (value, step) => `addToTimestamp(${value}, ${step})`;
const instantPlus: Binary = (value, step) => `addToInstant(${value}, ${step}, sessionZone())`;

/** A time goes round the clock, so only an infinite interval cannot be added to it. */
const SHIFTS_TIME = totalWhere(({ constants }) =>
  constants.some((step) => step instanceof Interval && Number.isFinite(step.months)),
);

function eitherWay(
  symbol: string,
  [left, right]: SqlType[],
  returns: SqlType,
  code: Binary,
  options: object = OVERFLOWS,
): Builtin[] {
  return [
    operator(symbol, [left, right], returns, code('$1', '$2'), options),
    operator(symbol, [right, left], returns, code('$2', '$1'), options),
  ];
}

const operators: Builtin[] = [
  ...eitherWay('+', [date, int4], date, (value, days) => `addDays(${value}, ${days})`),
  ...eitherWay('+', [date, time], timestamp, (day, clock) => `timestampOfDate(${day}, ${clock})`),
  ...eitherWay('+', [date, interval], timestamp, datePlus),
  ...eitherWay('+', [time, interval], time, timePlus, SHIFTS_TIME),
  ...eitherWay('+', [timetz, interval], timetz, timetzPlus, SHIFTS_TIME),
  ...eitherWay('+', [date, timetz], timestamptz, (day, clock) => `instantOfTimetz(${day}, ${clock})`),
  ...eitherWay('+', [timestamp, interval], timestamp, timestampPlus),
  ...eitherWay('+', [timestamptz, interval], timestamptz, instantPlus, { ...STABLE, ...OVERFLOWS }),
  operator('+', [interval, interval], interval, 'addIntervals($1, $2)', OVERFLOWS),

  operator('-', [date, int4], date, 'addDays($1, -$2)', OVERFLOWS),
  operator('-', [date, date], int4, 'subtractDates($1, $2)', OVERFLOWS),
  operator('-', [date, interval], timestamp, datePlus('$1', NEGATED), OVERFLOWS),
  operator('-', [time, time], interval, 'intervalOfTime($1 - $2)', TOTAL),
  operator('-', [time, interval], time, 'shiftTime($1, $2, -1)', SHIFTS_TIME),
  operator('-', [timetz, interval], timetz, 'shiftTimetz($1, $2, -1)', SHIFTS_TIME),
  operator('-', [timestamp, timestamp], interval, 'subtractTimestamps($1, $2)', OVERFLOWS),
  operator('-', [timestamp, interval], timestamp, timestampPlus('$1', NEGATED), OVERFLOWS),
  operator('-', [timestamptz, timestamptz], interval, 'subtractTimestamps($1, $2)', OVERFLOWS),
  operator('-', [timestamptz, interval], timestamptz, instantPlus('$1', NEGATED), { ...STABLE, ...OVERFLOWS }),
  operator('-', [interval, interval], interval, 'subtractIntervals($1, $2)', OVERFLOWS),
  operator('-', [interval], interval, 'negateInterval($1)', OVERFLOWS),

  ...eitherWay('*', [interval, float8], interval, (value, factor) => `multiplyInterval(${value}, ${factor})`),
  operator('/', [interval, float8], interval, 'divideInterval($1, $2)', NEVER_NULL),
];

function zonedAddition(name: string, step: string): Builtin[] {
  return [
    scalar(name, [timestamptz, interval], timestamptz, instantPlus('$1', step), STABLE),
    scalar(
      name,
      [timestamptz, interval, text],
      timestamptz,
      `addToInstant($1, ${step}, once(calendarZoneOfName($3)))`,
      NEVER_NULL,
    ),
  ];
}

const functions: Builtin[] = [
  ...zonedAddition('date_add', '$2'),
  ...zonedAddition('date_subtract', NEGATED),
  scalar('age', [timestamp, timestamp], interval, 'timestampAge($1, $2)', NEVER_NULL),
  scalar('age', [timestamptz, timestamptz], interval, 'instantAge($1, $2, sessionZone())', STABLE),
  scalar('age', [timestamp], interval, `timestampAge(${TODAY}, $1)`, STABLE),
  scalar('age', [timestamptz], interval, `timestampAge(${TODAY}, wallClock($1, sessionZone()))`, STABLE),
  scalar('justify_hours', [interval], interval, 'justifyHours($1)', NEVER_NULL),
  scalar('justify_days', [interval], interval, 'justifyDays($1)', NEVER_NULL),
  scalar('justify_interval', [interval], interval, 'justifyInterval($1)', NEVER_NULL),
  ...[date, timestamp, timestamptz].map((type) =>
    scalar('isfinite', [type], bool, '$1 !== Infinity && $1 !== -Infinity', TOTAL),
  ),
  scalar('isfinite', [interval], bool, 'Number.isFinite($1.months)', TOTAL),
];

/** Each period is given by its two ends, or by its start and its length. */
function overlaps(type: SqlType, plus: Binary): Builtin[] {
  const end = (given: SqlType, start: string, second: string): string =>
    given === type ? second : `${start} === null || ${second} === null ? null : ${plus(start, second)}`;
  return [type, interval].flatMap((left) =>
    [type, interval].map((right) =>
      scalar(
        'overlaps',
        [type, left, type, right],
        bool,
        `periodsOverlap($1, ${end(left, '$1', '$2')}, $3, ${end(right, '$3', '$4')})`,
        {
          strict: false,
          neverFails: left === type && right === type,
          volatility: type === timestamptz && (left === interval || right === interval) ? 'stable' : 'immutable',
        },
      ),
    ),
  );
}

const TIMETZ_ENDS = ['$1', '$2', '$3', '$4'].map((end) => `${end} && timetzKey(${end})`).join(', ');

function intervalSum(final: string): Accumulator {
  return {
    state: { total: { layout: 'object', initial: 'intervalOfTime(0)' }, count: { layout: 'float64', initial: '0' } },
    step: 'total = addIntervals(total, $1); count++;',
    merge: 'total = addIntervals(total, other.total); count += other.count;',
    final,
  };
}

export const datetimeArithmetic: Builtin[] = [
  ...operators,
  ...functions,
  ...overlaps(time, timePlus),
  scalar('overlaps', [timetz, timetz, timetz, timetz], bool, `periodsOverlap(${TIMETZ_ENDS})`, {
    strict: false,
    neverFails: true,
  }),
  ...overlaps(timestamp, timestampPlus),
  ...overlaps(timestamptz, instantPlus),
  aggregate('sum', [interval], interval, intervalSum('total'), NEVER_NULL),
  aggregate('avg', [interval], interval, intervalSum('divideInterval(total, count)'), NEVER_NULL),
];
