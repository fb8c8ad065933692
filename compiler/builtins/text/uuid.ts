import { int2, uuid } from '../../catalog/types/index.js';
import { type Builtin, scalar, TOTAL } from '../entry.js';

const FRESH = { ...TOTAL, volatility: 'volatile' } as const;

export const uuidFunctions: Builtin[] = [
  scalar('gen_random_uuid', [], uuid, 'randomUuid()', FRESH),
  scalar('uuidv4', [], uuid, 'randomUuid()', FRESH),
  scalar('uuidv7', [], uuid, 'timeOrderedUuid()', FRESH),
  scalar('uuid_extract_version', [uuid], int2, 'uuidVersion($1)', { neverFails: true }),
];
