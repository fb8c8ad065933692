import type { SqlType } from './type.js';

export const date: SqlType = {
  name: 'date',
  catalogName: 'date',
  category: 'datetime',
  layout: 'float64',
  nativeOrder: true,
  sessionDependent: true,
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
  code: {
    parse: 'parseTime',
    format: 'formatTime',
    compare: 'compareNative',
    key: 'identity',
    fromJs: 'timeFromJs',
    toJs: 'formatTime',
  },
  typescript: { input: 'string', output: 'string' },
};

export const timestamp: SqlType = {
  name: 'timestamp without time zone',
  catalogName: 'timestamp',
  category: 'datetime',
  layout: 'wide',
  nativeOrder: true,
  sessionDependent: true,
  code: {
    parse: 'parseTimestamp',
    format: 'formatTimestamp',
    compare: 'compareNative',
    key: 'identity',
    fromJs: 'timestampFromJs',
    toJs: 'formatTimestamp',
  },
  typescript: { input: 'string | Date', output: 'string' },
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
};

export const datetimeTypes: SqlType[] = [date, time, timestamp, timestamptz, interval];
