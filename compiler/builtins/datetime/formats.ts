import { date, interval, text, timestamp, timestamptz } from '../../types/index.js';
import { type Builtin, scalar } from '../entry.js';
import { STABLE } from './options.js';

// Those without a zone are immutable, unlike PostgreSQL's: the locale is fixed, and release 0.1 let them be indexed.
export const datetimeFormats: Builtin[] = [
  scalar('to_char', [timestamp, text], text, 'once(timestampPrinter($2))($1)', { neverFails: true }),
  scalar('to_char', [timestamptz, text], text, 'once(timestampPrinter($2))($1, sessionZone())', {
    neverFails: true,
    volatility: 'stable',
  }),
  scalar('to_char', [interval, text], text, 'once(intervalPrinter($2))($1)'),
  scalar('to_date', [text, text], date, 'once(dateScanner($2))($1)', STABLE),
  scalar('to_timestamp', [text, text], timestamptz, 'once(instantScanner($2))($1)', STABLE),
];
