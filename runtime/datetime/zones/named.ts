// Zones of the IANA database, read from the host's Intl.
import { modulo } from '../calendar.js';
import { formatOffset } from '../digits.js';
import { customaryAbbreviation } from './customary.js';
import { ChangingZone, FixedZone, signedSeconds, type Zone } from './rules.js';

/** About six days. No zone has changed its clocks twice in so short a time. */
const STRETCH = 524_288;
/** In 1800 every place still kept its local mean time. */
export const BEFORE_ALL_ZONES = -5_364_662_400;
/** From 2100 on, the rules repeat with the calendar. */
const AFTER_ALL_CHANGES = 4_102_444_800;
const FOUR_CENTURIES = 146_097 * 86_400;
/** Mid-January and mid-July of 2024. */
export const RECENT_SEASONS = [1_705_276_800, 1_721_001_600];

/** Intl knows further three-letter names, such as PST and IST, that the IANA database does not. */
const THREE_LETTER_ZONES = /^(CET|EET|MET|WET|EST|MST|HST|PRC|ROC|ROK)$/i;

/** What holds in one stretch of time. */
interface Stretch {
  before: number;
  changeAt: number;
  after: number;
  abbreviations: (string | undefined)[];
}

function withinKnownYears(instant: number): number {
  if (instant < AFTER_ALL_CHANGES) return Math.max(instant, BEFORE_ALL_ZONES);
  return AFTER_ALL_CHANGES + modulo(instant - AFTER_ALL_CHANGES, FOUR_CENTURIES);
}

function zoneFormat(timeZone: string, timeZoneName: 'long' | 'longOffset'): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName, year: 'numeric' });
}

export class NamedZone extends ChangingZone {
  /** As Intl spells it. For an alias, that may be another name altogether. */
  readonly officialName: string;
  private readonly offsets: Intl.DateTimeFormat;
  private titles: Intl.DateTimeFormat | undefined;
  /** The stretches since BEFORE_ALL_ZONES, 256 a page, filled as needed: a loop asks Intl once a stretch, not once a row. */
  private readonly pages: (Stretch | undefined)[][] = [];

  constructor(name: string) {
    super();
    this.offsets = zoneFormat(name, 'longOffset');
    this.officialName = this.offsets.resolvedOptions().timeZone;
  }

  offsetAt(instant: number): number {
    const known = withinKnownYears(instant);
    const stretch = this.stretchAt(known);
    return known < stretch.changeAt ? stretch.before : stretch.after;
  }

  abbreviationAt(instant: number): string {
    const known = withinKnownYears(instant);
    const { abbreviations, changeAt } = this.stretchAt(known);
    return (abbreviations[known < changeAt ? 0 : 1] ??= this.abbreviate(known));
  }

  private stretchAt(instant: number): Stretch {
    const index = ((instant - BEFORE_ALL_ZONES) / STRETCH) | 0;
    return this.surveyed(index) ?? this.survey(index);
  }

  private surveyed(index: number): Stretch | undefined {
    return this.pages[index >> 8]?.[index & 255];
  }

  private survey(index: number): Stretch {
    let low = BEFORE_ALL_ZONES + index * STRETCH;
    let high = low + STRETCH;
    const before = this.surveyed(index - 1)?.after ?? this.askOffset(low);
    const after = this.surveyed(index + 1)?.before ?? this.askOffset(high);
    while (before !== after && high - low > 1) {
      const middle = (low + high) / 2;
      if (this.askOffset(middle) === before) low = middle;
      else high = middle;
    }
    const stretch = { before, changeAt: high, after, abbreviations: [] };
    (this.pages[index >> 8] ??= Array.from({ length: 256 }))[index & 255] = stretch;
    return stretch;
  }

  private askOffset(instant: number): number {
    const match = /([+−-])(\d[\d:]*)$/.exec(this.offsets.format(instant * 1000));
    return match ? signedSeconds((match[1] === '+' ? '+' : '-') + match[2]) : 0;
  }

  private askTitle(instant: number): string {
    this.titles ??= zoneFormat(this.officialName, 'long');
    return this.titles.formatToParts(instant * 1000).find((part) => part.type === 'timeZoneName')?.value ?? '';
  }

  private abbreviate(instant: number): string {
    const offset = this.offsetAt(instant);
    if (offset % 900 !== 0 && offset === this.offsetAt(BEFORE_ALL_ZONES)) return 'LMT';
    // Intl has no titles for the years before 1970, so those borrow today's for the same offset.
    for (const sample of [instant, ...RECENT_SEASONS]) {
      if (this.offsetAt(sample) !== offset) continue;
      const abbreviation = customaryAbbreviation(this.askTitle(sample), this.officialName, offset);
      if (abbreviation) return abbreviation;
    }
    return formatOffset(offset).replaceAll(':', '');
  }
}

export function namedZone(name: string): Zone | undefined {
  if (/^(Etc\/)?(UTC|UCT|Universal|Zulu)$/i.test(name)) return new FixedZone(0, 'UTC');
  if (/^(Etc\/)?(GMT([+-]?0)?|Greenwich)$/i.test(name)) return new FixedZone(0, 'GMT');
  if (!/^[a-z][\w/+-]*$/i.test(name) || (name.length === 3 && !THREE_LETTER_ZONES.test(name))) return undefined;
  try {
    return new NamedZone(name);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
