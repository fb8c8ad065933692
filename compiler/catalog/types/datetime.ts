import { invalidArgument } from '../../../runtime/errors.js';
import type { Modifiers, SqlType } from './type.js';

/** Without a word such as `today`. */
const WITHOUT_CLOCK = /^(?!.*(now|today|tomorrow|yesterday))/is;

/** Rounds to the decimals of a second that the modifiers allow. More than six are the same as six. */
function rounded(round: string, value: string, { values }: Modifiers): string {
  const [precision = 6] = values;
  if (values.length > 1 || precision < 0) throw invalidArgument('a precision is one number, from 0 to 6');
  return precision >= 6 ? value : `${round}(${value}, ${precision})`;
}

/** Only a qualifier's last field counts: what is smaller is cut off, and what is larger stays. */
function fitInterval(modifiers: Modifiers): string {
  const last = modifiers.intervalFields?.split(' ').at(-1) ?? 'second';
  return rounded(
    'roundInterval',
    last === 'second' ? '$1' : `truncateInterval($1, ${JSON.stringify(last)})`,
    modifiers,
  );
}

function parseIntervalWith({ intervalFields }: Modifiers): string {
  return intervalFields
    ? `((text) => parseQualifiedInterval(text, ${JSON.stringify(intervalFields)}))`
    : 'parseInterval';
}

export const date: SqlType = {
  name: 'date',
  catalogName: 'date',
  category: 'datetime',
  layout: 'float64',
  nativeOrder: true,
  sessionDependent: true,
  fixedText: WITHOUT_CLOCK,
  code: {
    parse: 'parseDate',
    format: 'formatDate',
    compare: 'compareNative',
    key: 'identity',
    fromJs: 'dateFromJs',
    toJs: 'formatDate',
  },
  typescript: { input: 'string | Date', output: 'string' },
};

export const time: SqlType = {
  name: 'time without time zone',
  catalogName: 'time',
  category: 'datetime',
  layout: 'float64',
  nativeOrder: true,
  sessionDependent: true,
  fixedText: WITHOUT_CLOCK,
  code: {
    parse: 'parseTime',
    format: 'formatTime',
    compare: 'compareNative',
    key: 'identity',
    fromJs: 'timeFromJs',
    toJs: 'formatTime',
  },
  typescript: { input: 'string', output: 'string' },
  fit: (modifiers) => rounded('roundMicroseconds', '$1', modifiers),
};

export const timestamp: SqlType = {
  name: 'timestamp without time zone',
  catalogName: 'timestamp',
  category: 'datetime',
  layout: 'wide',
  nativeOrder: true,
  sessionDependent: true,
  fixedText: WITHOUT_CLOCK,
  code: {
    parse: 'parseTimestamp',
    format: 'formatTimestamp',
    compare: 'compareNative',
    key: 'identity',
    fromJs: 'timestampFromJs',
    toJs: 'formatTimestamp',
  },
  typescript: { input: 'string | Date', output: 'string' },
  fit: (modifiers) => rounded('roundTimestamp', '$1', modifiers),
};

export const timestamptz: SqlType = {
  name: 'timestamp with time zone',
  catalogName: 'timestamptz',
  category: 'datetime',
  layout: 'wide',
  nativeOrder: true,
  sessionDependent: true,
  preferred: true,
  code: {
    parse: 'parseTimestamptz',
    format: 'formatTimestamptz',
    compare: 'compareNative',
    key: 'identity',
    fromJs: 'timestamptzFromJs',
    toJs: 'timestamptzToJs',
  },
  typescript: { input: 'string | Date', output: 'Date' },
  fit: (modifiers) => rounded('roundTimestamp', '$1', modifiers),
};

export const interval: SqlType = {
  name: 'interval',
  catalogName: 'interval',
  category: 'timespan',
  layout: 'object',
  preferred: true,
  code: {
    parse: 'parseInterval',
    format: 'formatInterval',
    compare: 'compareInterval',
    key: 'intervalKey',
    fromJs: 'intervalFromJs',
    toJs: 'formatInterval',
  },
  typescript: { input: 'string', output: 'string' },
  fit: fitInterval,
  parseWith: parseIntervalWith,
};

export const datetimeTypes: SqlType[] = [date, time, timestamp, timestamptz, interval];
