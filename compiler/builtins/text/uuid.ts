import { int2, interval, timestamptz, uuid } from '../../types/index.js';
import { type Builtin, scalar, TOTAL } from '../entry.js';

const FRESH = { ...TOTAL, volatility: 'volatile' } as const;

export const uuidFunctions: Builtin[] = [
  scalar('gen_random_uuid', [], uuid, 'randomUuid()', FRESH),
  scalar('uuidv4', [], uuid, 'randomUuid()', FRESH),
  scalar('uuidv7', [], uuid, 'timeOrderedUuid()', FRESH),
  scalar('uuidv7', [interval], uuid, 'timeOrderedUuid((now) => addToInstant(now, $1, sessionZone()))', {
    ...FRESH,
    neverFails: false,
    names: ['shift'],
  }),
  scalar('uuid_extract_timestamp', [uuid], timestamptz, 'uuidTime($1)', { neverFails: true }),
  scalar('uuid_extract_version', [uuid], int2, 'uuidVersion($1)', { neverFails: true }),
];
