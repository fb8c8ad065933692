// pg_timezone_names, with the offsets that the host's Intl gives.
import { Interval } from '../../../runtime/datetime/interval/value.js';
import { findZone } from '../../../runtime/datetime/zone.js';
import type { Zone } from '../../../runtime/datetime/zones/rules.js';
import { currentSession } from '../../../runtime/session.js';
import { bool, interval, text } from '../../types/index.js';
import { ZONE_NAMES } from '../../catalog/postgres-names.js';
import { view, type Views } from './view.js';

const HALF_A_YEAR = 182 * 86_400;

const now = (): number => Math.floor(currentSession().transactionStart / 1000);

function zoneNames(): { name: string }[] {
  return ZONE_NAMES.trim()
    .split(/\s+/)
    .map((name) => ({ name }));
}

/** Intl has no flag for it, so this asks whether the clocks are ahead of those in another season. */
function isSummerTime(zone: Zone): boolean {
  const offsets = [-1, -0.5, 0.5, 1].map((halves) => zone.offsetAt(now() + halves * HALF_A_YEAR));
  return zone.offsetAt(now()) > Math.min(...offsets);
}

function ofZone<T>(read: (zone: Zone) => T): (row: { name: string }) => T | undefined {
  return ({ name }) => {
    const zone = findZone(name);
    return zone && read(zone);
  };
}

export const timeZoneViews: Views = {
  pg_timezone_names: () =>
    view(zoneNames, {
      name: [text, ({ name }) => name],
      abbrev: [text, ofZone((zone) => zone.abbreviationAt(now()))],
      utc_offset: [interval, ofZone((zone) => new Interval(0, 0, zone.offsetAt(now()) * 1e6))],
      is_dst: [bool, ofZone(isSummerTime)],
    }),
};
