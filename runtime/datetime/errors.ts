import { invalidArgument, limitExceeded, SqlError } from '../errors.js';

export function unreadable(type: string, text: string): SqlError {
  return new SqlError('22007', `"${text}" cannot be read as ${type}`);
}

export function impossibleField(text: string): SqlError {
  return new SqlError('22008', `"${text}" has a date or time field that is out of range`);
}

export function impossibleOffset(text: string): SqlError {
  return new SqlError('22009', `the offset from UTC in "${text}" is out of range`);
}

export function oversizedIntervalField(text: string): SqlError {
  return new SqlError('22015', `"${text}" has a field too large for an interval`);
}

export function beyondRange(type: string): SqlError {
  return new SqlError('22008', `the result is outside the range of ${type}`);
}

export function needsFinite(what: string): SqlError {
  return new SqlError('22008', `${what} must be finite`);
}

export function unknownZone(name: string): SqlError {
  return invalidArgument(`there is no time zone "${name}"`);
}

export function unusableZoneInterval(): SqlError {
  return invalidArgument('an interval that stands for a time zone must be finite, without months or days');
}

export function unknownUnit(unit: string): SqlError {
  return invalidArgument(`"${unit}" is not a date or time unit`);
}

export function inapplicableUnit(unit: string, type: string): SqlError {
  return new SqlError('0A000', `the unit "${unit}" does not apply to ${type}`);
}

export function strideWithMonths(): SqlError {
  return new SqlError('0A000', 'date_bin needs a stride without months or years, since their length varies');
}

export function strideNotPositive(): SqlError {
  return new SqlError('22008', 'date_bin needs a positive stride');
}

export function unusableStep(): SqlError {
  return invalidArgument('a series needs a step that is finite and not zero');
}

export function patternMismatch(text: string, problem: string): SqlError {
  return new SqlError('22007', `"${text}" does not fit the format: ${problem}`);
}

export function calendarPatternOnInterval(pattern: string): SqlError {
  return new SqlError('22007', `the pattern ${pattern} needs a date, which an interval does not have`);
}

export function endlessSeries(): SqlError {
  return limitExceeded('the series would never end, since its step does not move it');
}
