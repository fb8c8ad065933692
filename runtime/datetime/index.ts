export {
  addDays,
  addToInstant,
  addToTimestamp,
  instantAge,
  shiftTime,
  subtractDates,
  subtractTimestamps,
  timeOfInterval,
  timestampAge,
} from './arithmetic.js';
export { clockTimestamp, localNow, statementTimestamp, transactionTimestamp } from './clock.js';
export { instantOfEpoch, makeDate, makeInterval, makeTime } from './construction.js';
export {
  dateField,
  floatExtractor,
  instantField,
  intervalField,
  numericExtractor,
  timeField,
  timestampField,
  timetzField,
} from './fields.js';
export { parseDate, parseTime, parseTimestamp, parseTimestamptz } from './input/parse.js';
export {
  addIntervals,
  divideInterval,
  intervalOfTime,
  justifyDays,
  justifyHours,
  justifyInterval,
  multiplyInterval,
  negateInterval,
  roundInterval,
  subtractIntervals,
} from './interval/arithmetic.js';
export { parseInterval, parseQualifiedInterval } from './interval/input.js';
export { formatInterval } from './interval/output.js';
export { compareInterval, Interval, intervalKey } from './interval/value.js';
export {
  dateFromJs,
  intervalFromJs,
  timeFromJs,
  timestampFromJs,
  timestamptzFromJs,
  timestamptzToJs,
} from './javascript.js';
export {
  formatDate,
  formatTime,
  formatTimestamp,
  formatTimestampJson,
  formatTimestamptz,
  formatTimestamptzJson,
  showDate,
  showTimestamp,
  showTimestamptz,
} from './output.js';
export { periodsOverlap } from './overlaps.js';
export { intervalPrinter, timestampPrinter } from './pattern/print.js';
export { dateScanner, instantScanner } from './pattern/scan.js';
export { TimestampSeries } from './series.js';
export {
  dateOfTimestamp,
  joinTimestamp,
  roundMicroseconds,
  roundTimestamp,
  timeOfTimestamp,
  timestampOfDate,
} from './timestamp.js';
export {
  compareTimetz,
  formatTimetz,
  instantOfTimetz,
  parseTimetz,
  roundTimetz,
  shiftTimetz,
  timetzFromJs,
  timetzInZone,
  timetzKey,
  timetzOfInstant,
  timetzOfTime,
} from './timetz.js';
export { binTimestamp, instantTruncator, timestampTruncator, truncateInterval } from './truncation.js';
export { calendarZoneOfName, sessionZone, zoneOfInterval, zoneOfName, zoneOfNameOrOffset } from './zone.js';
export { instantOfWallClock, instantToLocal, localToInstant, wallClock } from './zones/conversion.js';
