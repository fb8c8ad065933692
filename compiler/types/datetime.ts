import { invalidArgument } from '../../runtime/errors.js';
import type { Layout, Modifiers, SqlType, TypeCode } from './type.js';

/** Without a word such as `today`, or a date that starts with a short number, whose meaning is up to DateStyle. */
const SAME_IN_ANY_SESSION =
  /^(?!.*(now|today|tomorrow|yesterday|(?<![\w:./+-])\d\d?(?![\d:])|[a-z]{3}[./-]?\d\d?[./-]))/is;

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

type MomentCode = Pick<TypeCode, 'parse' | 'format' | 'fromJs'> & Partial<TypeCode>;

/** A type whose value is a number of days or microseconds. */
function momentType(name: string, catalogName: string, layout: Layout, code: MomentCode): SqlType {
  return {
    name,
    catalogName,
    category: 'datetime',
    layout,
    nativeOrder: true,
    sessionDependent: true,
    fixedText: SAME_IN_ANY_SESSION,
    code: { compare: 'compareNative', key: 'identity', toJs: code.format, ...code },
    typescript: { input: 'string | Date', output: 'string' },
  };
}

export const date = momentType('date', 'date', 'float64', {
  parse: 'parseDate',
  format: 'showDate',
  toJs: 'formatDate',
  fromJs: 'dateFromJs',
});

export const time: SqlType = {
  ...momentType('time without time zone', 'time', 'float64', {
    parse: 'parseTime',
    format: 'formatTime',
    fromJs: 'timeFromJs',
  }),
  typescript: { input: 'string', output: 'string' },
  fit: (modifiers) => rounded('roundMicroseconds', '$1', modifiers),
};

export const timetz: SqlType = {
  name: 'time with time zone',
  catalogName: 'timetz',
  category: 'datetime',
  layout: 'object',
  sessionDependent: true,
  fixedText: /^[\d:.]+[+-][\d:]+$/,
  code: {
    parse: 'parseTimetz',
    format: 'formatTimetz',
    compare: 'compareTimetz',
    key: 'timetzKey',
    fromJs: 'timetzFromJs',
    toJs: 'formatTimetz',
  },
  typescript: time.typescript,
  fit: (modifiers) => rounded('roundTimetz', '$1', modifiers),
};

export const timestamp: SqlType = {
  ...momentType('timestamp without time zone', 'timestamp', 'wide', {
    parse: 'parseTimestamp',
    format: 'showTimestamp',
    toJs: 'formatTimestamp',
    fromJs: 'timestampFromJs',
  }),
  fit: (modifiers) => rounded('roundTimestamp', '$1', modifiers),
};

export const timestamptz: SqlType = {
  ...momentType('timestamp with time zone', 'timestamptz', 'wide', {
    parse: 'parseTimestamptz',
    format: 'showTimestamptz',
    fromJs: 'timestamptzFromJs',
    toJs: 'timestamptzToJs',
  }),
  preferred: true,
  // Even a literal without the clock in it depends on the session's zone.
  fixedText: undefined,
  typescript: { input: 'string | Date', output: 'Date' },
  fit: timestamp.fit,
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

export const datetimeTypes: SqlType[] = [date, time, timetz, timestamp, timestamptz, interval];
