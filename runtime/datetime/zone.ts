// Finding a time zone from what SQL calls it.
import { currentSession } from '../session.js';
import { quotient, SECOND } from './calendar.js';
import { formatOffset } from './digits.js';
import { unknownZone, unusableZoneInterval } from './errors.js';
import { readOffset } from './input/offset.js';
import { parseInterval } from './interval/input.js';
import type { Interval } from './interval/value.js';
import { remember } from './memo.js';
import {
  type Abbreviation,
  AbbreviationOfPlace,
  abbreviationOfPlace,
  commonAbbreviation,
} from './zones/abbreviations.js';
import { NamedZone, namedZone } from './zones/named.js';
import { posixZone } from './zones/posix.js';
import { FixedZone, type Zone } from './zones/rules.js';

const LONGEST_NAME = 255;

let zones: Map<string, Zone | undefined> | undefined;
let abbreviations: Map<string, Abbreviation | undefined> | undefined;
let lastSetting: string | undefined;
let lastZone: Zone;

function loadZone(name: string): Zone | undefined {
  return name.length > LONGEST_NAME ? undefined : (namedZone(name) ?? posixZone(name));
}

/** By its name in the IANA database, or its POSIX specification. */
export function findZone(name: string): Zone | undefined {
  return remember((zones ??= new Map()), name, loadZone);
}

export function requireZone(name: string): Zone {
  const zone = findZone(name);
  if (!zone) throw unknownZone(name);
  return zone;
}

export function sessionZone(): Zone {
  const setting = currentSession().timeZone;
  if (setting !== lastSetting) {
    lastZone = requireZone(spellingOut(setting));
    lastSetting = setting;
  }
  return lastZone;
}

/** The session's own zone has the first say: in Asia/Kolkata, IST is not Israel's. `word` is in lower case. */
export function findAbbreviation(word: string): Abbreviation | undefined {
  return remember(
    (abbreviations ??= new Map()),
    `${word} ${currentSession().timeZone}`,
    () => abbreviationOfPlace(word, sessionZone()) ?? commonAbbreviation(word),
  );
}

/** The zone of AT TIME ZONE. */
export function zoneOfName(name: string): Zone {
  return (/^[a-z]{1,6}$/i.test(name) && findAbbreviation(name.toLowerCase())?.zone) || requireZone(name);
}

/** The zone in which to count days and months. There MSK stands for Moscow, summer time and all. */
export function calendarZoneOfName(name: string): Zone {
  const zone = zoneOfName(name);
  return zone instanceof AbbreviationOfPlace ? zone.place : zone;
}

/** For make_timestamptz, where an offset counts eastwards, as it does in a timestamp's text, and needs its sign. */
export function zoneOfNameOrOffset(name: string): Zone {
  if (/^\d/.test(name)) throw unknownZone(name);
  if (!/^[+-]\d*(:\d*){0,2}$/.test(name)) return zoneOfName(name);
  const offset = readOffset(name);
  if (typeof offset !== 'number') throw unknownZone(name);
  return new FixedZone(offset);
}

function offsetOfInterval({ months, days, microseconds }: Interval): number {
  if (months !== 0 || days !== 0) throw unusableZoneInterval();
  return quotient(Number(microseconds), SECOND);
}

export function zoneOfInterval(offset: Interval): Zone {
  return new FixedZone(offsetOfInterval(offset));
}

function specificationOf(offset: number): string {
  const eastwards = formatOffset(offset);
  return `<${eastwards}>${offset < 0 ? '+' : '-'}${eastwards.slice(1)}`;
}

/** As a setting, a bare number is hours east of Greenwich, the opposite of what it is in a POSIX specification. */
function spellingOut(setting: string): string {
  return /^\s*[+-]?(\d+(\.\d*)?|\.\d+)$/.test(setting) ? specificationOf(Math.trunc(Number(setting) * 3600)) : setting;
}

/**
 * Checks the value of SET TIME ZONE, and returns the setting as SHOW prints it. Besides a zone's name, it may be a
 * number of hours east of Greenwich or `INTERVAL '…'`.
 */
export function resolveTimeZone(name: string): string {
  const interval = /^interval\s*'([^']*)'$/i.exec(name);
  const setting = interval ? specificationOf(offsetOfInterval(parseInterval(interval[1]))) : spellingOut(name);

  const zone = findZone(setting);
  if (!zone) throw unknownZone(name);
  if (!(zone instanceof NamedZone))
    return /^(etc\/|zulu|universal|greenwich)/i.test(name) ? name : setting.toUpperCase();
  return zone.officialName.toLowerCase() === name.toLowerCase() ? zone.officialName : name;
}
