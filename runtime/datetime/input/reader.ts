// Reads dates and times in any of the spellings that PostgreSQL accepts.
import { DAY, JULIAN_EPOCH } from '../calendar.js';
import { currentOffset, localNow } from '../clock.js';
import { impossibleField, impossibleOffset, unreadable } from '../errors.js';
import { dateOfTimestamp, timeOfDay } from '../timestamp.js';
import { findAbbreviation, findZone, requireZone } from '../zone.js';
import { FixedZone, type Zone } from '../zones/rules.js';
import { Draft } from './draft.js';
import { isWeekdayName, monthNamed } from './keywords.js';
import { readOffset } from './offset.js';
import { type Token, tokenize } from './tokens.js';

export interface Moment {
  date: number;
  time: number;
  /** Absent where the text names none. */
  zone: Zone | undefined;
}

const RELATIVE_DAYS = ['yesterday', 'today', 'tomorrow'];

class Reader {
  readonly draft: Draft;
  /** The zone is an offset or the abbreviation of a standard time. */
  private allowsDst = false;
  /** The zone was given by its full name. */
  zoneIsNamed = false;
  private readonly tokens: Token[];
  private position = 0;

  constructor(
    private readonly type: 'date' | 'time' | 'timestamp' | 'timestamptz',
    text: string,
  ) {
    const tokens = tokenize(text);
    if (!tokens) throw unreadable(type, text);
    this.tokens = tokens;
    this.draft = new Draft(type, text);
    while (this.position < tokens.length) this.read(tokens[this.position++]);
  }

  zone(): Zone | undefined {
    const { zone, daylightSaving } = this.draft.fields;
    if (!daylightSaving) return zone;
    if (!this.allowsDst) throw this.draft.malformed();
    return new FixedZone((zone?.fixedOffset ?? 0) + 3600);
  }

  private read({ kind, text }: Token): void {
    if (kind === 'clock') this.draft.addClock(text);
    else if (kind === 'signed') this.readOffset(text);
    else if (kind === 'word') this.readWord(text);
    else if (this.type === 'time') this.readInTime({ kind, text });
    else if (kind === 'number') this.readNumber(text);
    else if (this.draft.fields.month === undefined || this.draft.fields.day === undefined)
      this.draft.addSeparatedDate(text);
    else this.readAfterDate(text);
  }

  private readOffset(text: string): void {
    const offset = readOffset(text);
    if (offset === 'malformed') throw this.draft.malformed();
    if (offset === 'too large') throw impossibleOffset(this.draft.text);
    this.draft.set('zone', new FixedZone(offset));
    this.allowsDst = true;
  }

  private readNumber(text: string): void {
    const { draft } = this;
    const point = text.indexOf('.');
    const hasDateAndTime = draft.dateFieldCount > 0 && draft.fields.time !== undefined;
    if (point >= 0 && draft.dateFieldCount === 0) draft.addSeparatedDate(text);
    else if (point > 2 || (text.length >= 6 && !hasDateAndTime)) draft.addPacked(text);
    else draft.addNumber(text);
  }

  /** A time may start with a date, which only serves to give a zone its offset. */
  private readInTime({ kind, text }: Token): void {
    const { tokens } = this;
    const mayBeDate = this.position === 1 && tokens.length > 1;
    const endsInZone = tokens[tokens.length - 1].kind === 'compound';
    const isDate = kind === 'number' ? endsInZone && text.includes('.') : endsInZone || tokens[1]?.kind === 'clock';
    if (mayBeDate && isDate) this.draft.addSeparatedDate(text);
    else if (kind === 'number') this.draft.addPackedTime(text);
    else this.readAfterDate(text);
  }

  /** Once the date is known, a compound is a zone's name, or a time with an offset: `040506-08`. */
  private readAfterDate(text: string): void {
    if (text >= 'a') return this.setNamedZone(requireZone(text));
    if (this.draft.fields.time !== undefined || !text.includes('-')) throw this.draft.malformed();
    const time = this.takeOffset(text);
    if (this.type === 'time') this.draft.addPackedTime(time);
    else this.draft.addPacked(time);
  }

  /** Reads any offset that ends the text, and returns the rest. */
  private takeOffset(text: string): string {
    const dash = text.indexOf('-');
    if (dash < 0) return text;
    this.readOffset(text.slice(dash));
    return text.slice(0, dash);
  }

  private setNamedZone(zone: Zone): void {
    this.draft.set('zone', zone);
    this.zoneIsNamed = true;
  }

  private readWord(word: string): void {
    const abbreviation = findAbbreviation(word);
    if (abbreviation) {
      this.draft.set('zone', abbreviation.zone);
      this.allowsDst = abbreviation.isStandard;
    } else if (!this.readTimeWord(word) && (this.type === 'time' || !this.readDateWord(word))) {
      const zone = findZone(word);
      if (!zone) throw this.draft.malformed();
      this.setNamedZone(zone);
    }
  }

  private readTimeWord(word: string): boolean {
    const { draft } = this;
    if (word === 'am' || word === 'pm') draft.set('meridiem', word);
    else if (word === 'ad' || word === 'bc') draft.set('era', word);
    else if (word === 'dst') draft.set('daylightSaving', true);
    else if (word === 't') this.readMarkedTime();
    else if (word === 'j' || word === 'jd' || word === 'julian') this.readJulianDay();
    else if (word === 'now') this.readNow();
    else if (word === 'allballs') {
      draft.setTime(0);
      draft.set('zone', new FixedZone(0));
    } else return word === 'at' || word === 'on';
    return true;
  }

  private readDateWord(word: string): boolean {
    const { draft } = this;
    const month = monthNamed(word);
    if (month !== undefined) draft.addNamedMonth(month);
    else if (isWeekdayName(word)) draft.set('weekday', word);
    else if (RELATIVE_DAYS.includes(word)) draft.setDate(dateOfTimestamp(localNow()) + RELATIVE_DAYS.indexOf(word) - 1);
    else if (/^([+-]?infinity|epoch)$/.test(word)) {
      draft.set('special', word === 'epoch' ? 0 : word[0] === '-' ? -Infinity : Infinity);
      // It leaves room for no other date, time or zone.
      draft.setDate(0);
      draft.setTime(0);
      draft.set('zone', new FixedZone(0));
    } else return false;
    return true;
  }

  private readNow(): void {
    const now = localNow();
    this.draft.setTime(timeOfDay(now));
    if (this.type === 'time') return;
    this.draft.setDate(dateOfTimestamp(now));
    this.draft.set('zone', new FixedZone(currentOffset()));
  }

  /** What follows ISO 8601's T. */
  private readMarkedTime(): void {
    const next = this.tokens.at(this.position++);
    if (!next || (this.type !== 'time' && this.draft.dateFieldCount < 3)) throw this.draft.malformed();
    if (next.kind === 'clock') this.draft.addClock(next.text);
    else this.draft.addPackedTime(next.kind === 'compound' ? this.takeOffset(next.text) : next.text);
  }

  private readJulianDay(): void {
    const next = this.tokens.at(this.position++);
    const match = next && /^(\d+)(\.\d*)?$/.exec(this.takeOffset(next.text));
    if (!match) throw this.draft.malformed();
    this.draft.setDate(this.draft.integer(match[1]) - JULIAN_EPOCH);
    if (match[2]) this.draft.setTime(Math.trunc(Number(`0${match[2]}`) * DAY));
  }
}

export function readMoment(type: 'date' | 'timestamp' | 'timestamptz', text: string): Moment {
  const reader = new Reader(type, text);
  const { draft } = reader;
  const date = draft.fields.special ?? draft.date();
  const time = draft.time();
  if (date === undefined) throw draft.malformed();
  return { date, time, zone: reader.zone() };
}

/** The date and the zone are absent where the text names none. */
export function readTimeInZone(text: string): Partial<Moment> & { time: number } {
  const reader = new Reader('time', text);
  const { draft } = reader;
  const date = draft.date();
  const time = draft.time();
  if (time > DAY) throw impossibleField(text);
  const lacksOffset = reader.zone()?.fixedOffset === undefined && reader.zoneIsNamed && date === undefined;
  if (draft.fields.time === undefined || lacksOffset) throw draft.malformed();
  return { date, time, zone: reader.zone() };
}
