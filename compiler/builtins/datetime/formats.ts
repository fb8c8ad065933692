import { date, interval, text, timestamp, timestamptz } from '../../types/index.js';
import { type Builtin, scalar } from '../entry.js';
import { STABLE } from './options.js';

const PRINTING = { neverFails: true, volatility: 'stable' } as const;

export const datetimeFormats: Builtin[] = [
  scalar('to_char', [timestamp, text], text, 'once(timestampPrinter($2))($1)', PRINTING),
  scalar('to_char', [timestamptz, text], text, 'once(timestampPrinter($2))($1, sessionZone())', PRINTING),
  scalar('to_char', [interval, text], text, 'once(intervalPrinter($2))($1)', { volatility: 'stable' }),
  scalar('to_date', [text, text], date, 'once(dateScanner($2))($1)', STABLE),
  scalar('to_timestamp', [text, text], timestamptz, 'once(instantScanner($2))($1)', STABLE),
];
