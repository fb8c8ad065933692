// The Gregorian calendar, carried backwards without end. Days count from 1970-01-01, and year 0 is 1 BC.

export const SECOND = 1_000_000;
export const MINUTE = 60_000_000;
export const HOUR = 3_600_000_000;
export const DAY = 86_400_000_000;

/** The Julian day number of 1970-01-01. */
export const JULIAN_EPOCH = 2_440_588;
const DAYS_IN_400_YEARS = 146_097;
/** From 0000-03-01 to 1970-01-01. Years counted from March end with their leap day. */
const MARCH_EPOCH = 719_468;

export interface CalendarDate {
  year: number;
  month: number;
  day: number;
}

/** A remainder that is never negative. */
export function modulo(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}

/** Division towards zero, without -0. */
export function quotient(value: number, divisor: number): number {
  return Math.trunc(value / divisor) + 0;
}

/** The usual case is written as a division of integers, which V8 turns into a multiplication. */
function floorDivide(value: number, divisor: number): number {
  return value >= 0 && value <= 0x7fffffff ? ((value | 0) / divisor) | 0 : Math.floor(value / divisor);
}

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return isLeapYear(year) ? 29 : 28;
  return 30 + ((month + (month >> 3)) & 1);
}

export function isCalendarDate(year: number, month: number, day: number): boolean {
  return month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
}

export function dayNumber(year: number, month: number, day: number): number {
  const marchYear = month > 2 ? year : year - 1;
  const cycle = floorDivide(marchYear, 400);
  const years = (marchYear - cycle * 400) | 0;
  const daysBeforeMonth = ((153 * (month > 2 ? month - 3 : month + 9) + 2) / 5) | 0;
  const daysBeforeYear = years * 365 + (years >> 2) - ((years / 100) | 0);
  return cycle * DAYS_IN_400_YEARS + daysBeforeYear + daysBeforeMonth + day - 1 - MARCH_EPOCH;
}

export function calendarDate(date: number): CalendarDate {
  const cycle = floorDivide(date + MARCH_EPOCH, DAYS_IN_400_YEARS);
  // In quarter days, centuries and years have whole average lengths, so each is found by one integer division.
  const inCycle = ((date + MARCH_EPOCH - cycle * DAYS_IN_400_YEARS) << 2) | 3;
  const centuries = (inCycle / DAYS_IN_400_YEARS) | 0;
  const inCentury = (inCycle - centuries * DAYS_IN_400_YEARS) | 3;
  const years = (inCentury / 1461) | 0;
  const inYear = (inCentury - years * 1461) >> 2;
  const months = ((5 * inYear + 2) / 153) | 0;
  return {
    year: (cycle * 400 + centuries * 100 + years + (months < 10 ? 0 : 1)) | 0,
    month: months < 10 ? months + 3 : months - 9,
    day: inYear - (((153 * months + 2) / 5) | 0) + 1,
  };
}

export function yearOf(date: number): number {
  return calendarDate(date).year;
}

/** A day that the new month lacks becomes its last. */
export function addMonths(date: number, months: number): number {
  const start = calendarDate(date);
  const total = start.year * 12 + start.month - 1 + months;
  const year = floorDivide(total, 12);
  const month = total - year * 12 + 1;
  return dayNumber(year, month, start.day <= 28 ? start.day : Math.min(start.day, daysInMonth(year, month)));
}

/** Sunday is 0. */
export function weekday(date: number): number {
  return modulo(date + 4, 7);
}

/** Monday is 1, and Sunday 7. */
export function isoWeekday(date: number): number {
  return modulo(date + 3, 7) + 1;
}

export function mondayOf(date: number): number {
  return date - isoWeekday(date) + 1;
}

export function dayOfYear(date: number): number {
  return date - dayNumber(yearOf(date), 1, 1) + 1;
}

/** An ISO week belongs to the year that its Thursday is in. */
export function isoYear(date: number): number {
  return yearOf(mondayOf(date) + 3);
}

export function isoWeek(date: number): number {
  return Math.ceil(dayOfYear(mondayOf(date) + 3) / 7);
}

export function isoYearStart(year: number): number {
  return mondayOf(dayNumber(year, 1, 4));
}

/** The year as people number it, with -1 for 1 BC. */
export function signedYear(year: number): number {
  return year > 0 ? year : year - 1;
}

/** Which century or millennium a year is in. There is none numbered 0. */
export function ordinalPeriod(year: number, length: number): number {
  return signedYear(Math.ceil(year / length));
}
