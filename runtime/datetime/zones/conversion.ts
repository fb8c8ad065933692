import { addWide } from '../../integer/wide.js';
import type { Wide } from '../../values.js';
import { SECOND } from '../calendar.js';
import { checkTimestamp, isInfinite, wholeSeconds } from '../timestamp.js';
import type { Zone } from './rules.js';

export function shiftBySeconds(timestamp: Wide, seconds: number): Wide {
  return seconds === 0 ? timestamp : addWide(timestamp, seconds * SECOND);
}

/** What the zone's clocks show at an instant. It may lie just outside the range of timestamp. */
export function wallClock(instant: Wide, zone: Zone): Wide {
  if (zone.fixedOffset === 0 || isInfinite(instant)) return instant;
  return shiftBySeconds(instant, zone.offsetAt(wholeSeconds(instant)));
}

/** The reverse of `wallClock`, and like it unchecked. */
export function instantOfWallClock(local: Wide, zone: Zone): Wide {
  if (zone.fixedOffset === 0 || isInfinite(local)) return local;
  return shiftBySeconds(local, -zone.offsetOfLocal(wholeSeconds(local)));
}

export function instantToLocal(instant: Wide, zone: Zone): Wide {
  return checkTimestamp(wallClock(instant, zone));
}

export function localToInstant(local: Wide, zone: Zone): Wide {
  return checkTimestamp(instantOfWallClock(local, zone));
}
