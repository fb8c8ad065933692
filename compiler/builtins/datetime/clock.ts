import { date, int4, type SqlType, time, timestamp, timestamptz } from '../../types/index.js';
import { type Builtin, scalar, TOTAL } from '../entry.js';
import { STABLE } from './options.js';

const READS_CLOCK = { ...STABLE, ...TOTAL };

function withPrecision(name: string, type: SqlType, code: string): Builtin[] {
  return [
    scalar(name, [], type, code, READS_CLOCK),
    scalar(name, [int4], type, `roundMicroseconds(${code}, Math.max($1, 0))`, READS_CLOCK),
  ];
}

export const clockFunctions: Builtin[] = [
  scalar('now', [], timestamptz, 'transactionTimestamp()', READS_CLOCK),
  scalar('transaction_timestamp', [], timestamptz, 'transactionTimestamp()', READS_CLOCK),
  scalar('statement_timestamp', [], timestamptz, 'statementTimestamp()', READS_CLOCK),
  scalar('clock_timestamp', [], timestamptz, 'clockTimestamp()', { ...TOTAL, volatility: 'volatile' }),
  scalar('current_date', [], date, 'dateOfTimestamp(localNow())', READS_CLOCK),
  ...withPrecision('current_timestamp', timestamptz, 'transactionTimestamp()'),
  ...withPrecision('localtimestamp', timestamp, 'localNow()'),
  ...withPrecision('localtime', time, 'timeOfTimestamp(localNow())'),
];
