import { interval, text, timestamp, timestamptz } from '../../types/index.js';
import { type Builtin, NEVER_NULL, setOf, type SteppedLoop } from '../entry.js';
import { STABLE } from './options.js';

function loop(args: string): SteppedLoop {
  return { open: `new TimestampSeries(${args})`, advance: '$source.advance()', element: '$source.current' };
}

const ZONED = [timestamptz, timestamptz, interval];

export const datetimeSeries: Builtin[] = [
  setOf('generate_series', [timestamp, timestamp, interval], timestamp, loop('$1, $2, $3'), NEVER_NULL),
  setOf('generate_series', ZONED, timestamptz, loop('$1, $2, $3, sessionZone()'), STABLE),
  setOf('generate_series', [...ZONED, text], timestamptz, loop('$1, $2, $3, calendarZoneOfName($4)'), NEVER_NULL),
];
