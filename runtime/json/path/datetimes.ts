// Dates and times as items of a path: converting, comparing and showing them.
import { SECOND } from '../../datetime/calendar.js';
import { localNow } from '../../datetime/clock.js';
import { formatOffset } from '../../datetime/digits.js';
import {
  formatDate,
  formatTime,
  formatTimestamp,
  formatTimestampJson,
  formatTimestamptz,
} from '../../datetime/output.js';
import {
  dateOfTimestamp,
  isInfinite,
  joinTimestamp,
  roundMicroseconds,
  roundTimestamp,
  timeOfDay,
  wholeSeconds,
} from '../../datetime/timestamp.js';
import { sessionZone } from '../../datetime/zone.js';
import { shiftBySeconds } from '../../datetime/zones/conversion.js';
import { compareNative, type Wide } from '../../values.js';
import type { Jsonb } from '../value.js';
import { needsZone } from './errors.js';
import { type DatetimeType, type Item, PathDatetime } from './items.js';

const hasDate = (type: DatetimeType): boolean => type !== 'time' && type !== 'timetz';
const hasZone = (type: DatetimeType): boolean => type === 'timetz' || type === 'timestamptz';

export function pathDatetimeOf(type: DatetimeType, value: Wide, offset?: number): PathDatetime {
  return new PathDatetime(type, value, offset);
}

/** The date and time on the session's clocks. A time alone is taken to be today's. */
function localTimestamp({ type, value }: PathDatetime): Wide {
  if (isInfinite(value) || type === 'timestamp') return value;
  if (type === 'timestamptz') return shiftBySeconds(value, sessionZone().offsetAt(wholeSeconds(value)));
  return type === 'date' ? joinTimestamp(Number(value), 0) : joinTimestamp(dateOfTimestamp(localNow()), Number(value));
}

/** NULL where the item lacks a part that the type needs. */
export function convertDatetime(item: PathDatetime, type: DatetimeType, usesZone: boolean): PathDatetime | null {
  if (item.type === type) return item;
  const lacksPart = hasDate(type) ? !hasDate(item.type) : item.type === 'date';
  if (lacksPart || (item.type === 'timestamp' && type === 'timetz')) return null;
  if (hasZone(item.type) !== hasZone(type) && !usesZone) throw needsZone(item.type, type);
  if (item.type === 'timetz') return new PathDatetime(type, item.value);

  const local = localTimestamp(item);
  if (isInfinite(local) || type === 'timestamp') return new PathDatetime(type, local);
  if (type === 'date') return new PathDatetime(type, dateOfTimestamp(local));
  if (type === 'time') return new PathDatetime(type, timeOfDay(local));
  const zone = sessionZone();
  const offset = hasZone(item.type) ? zone.offsetAt(wholeSeconds(item.value)) : zone.offsetOfLocal(wholeSeconds(local));
  if (type === 'timestamptz') return new PathDatetime(type, shiftBySeconds(local, -offset), offset);
  return new PathDatetime(type, item.type === 'time' ? item.value : timeOfDay(local), offset);
}

export function roundDatetime({ type, value, offset }: PathDatetime, precision: number): PathDatetime {
  return new PathDatetime(type, (hasDate(type) ? roundTimestamp : roundMicroseconds)(value, precision), offset);
}

/** NULL where only one of them has a date. */
export function compareDatetimes(left: PathDatetime, right: PathDatetime, usesZone: boolean): number | null {
  if (hasDate(left.type) !== hasDate(right.type)) return null;
  const isZoned = hasZone(left.type) || hasZone(right.type);
  const type = hasDate(left.type) ? (isZoned ? 'timestamptz' : 'timestamp') : isZoned ? 'timetz' : 'time';
  const [one, other] = [convertDatetime(left, type, usesZone)!, convertDatetime(right, type, usesZone)!];
  if (type !== 'timetz') return compareNative(one.value, other.value);
  const eastward = one.offset - other.offset;
  return Number(one.value) - Number(other.value) - eastward * SECOND || -eastward;
}

/** A date or time leaves a path as a string in ISO 8601. */
export function pathJsonb(item: Item): Jsonb {
  if (!(item instanceof PathDatetime)) return item;
  const { type, value, offset } = item;
  if (type === 'date') return formatDate(Number(value));
  const zone = hasZone(type) ? formatOffset(offset, true) : '';
  if (!hasDate(type)) return formatTime(Number(value)) + zone;
  if (isInfinite(value)) return formatTimestampJson(value);
  return formatTimestampJson(shiftBySeconds(value, offset)).replace(/( BC)?$/, `${zone}$1`);
}

/** As its SQL type shows it. */
export function datetimeText({ type, value, offset }: PathDatetime): string {
  if (type === 'date') return formatDate(Number(value));
  if (hasDate(type)) return hasZone(type) ? formatTimestamptz(value) : formatTimestamp(value);
  return formatTime(Number(value)) + (hasZone(type) ? formatOffset(offset, false) : '');
}
