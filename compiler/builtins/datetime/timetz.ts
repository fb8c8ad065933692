import { date, int4, interval, text, time, timestamptz, timetz } from '../../types/index.js';
import { type Builtin, cast, NEVER_NULL, OVERFLOWS, scalar, TOTAL } from '../entry.js';
import { STABLE } from './options.js';

const NOW = 'timetzOfInstant(transactionTimestamp())';
const STABLE_TOTAL = { ...STABLE, ...TOTAL };

export const timetzFunctions: Builtin[] = [
  cast(time, timetz, 'implicit', 'timetzOfTime($1)', STABLE_TOTAL),
  cast(timetz, time, 'assignment', '$1.time', TOTAL),
  cast(timestamptz, timetz, 'assignment', 'timetzOfInstant($1)', { ...STABLE_TOTAL, neverNull: false }),
  scalar('current_time', [], timetz, NOW, STABLE_TOTAL),
  scalar('current_time', [int4], timetz, `roundTimetz(${NOW}, Math.max($1, 0))`, STABLE_TOTAL),
  scalar('timezone', [text, timetz], timetz, 'timetzInZone($2, once(zoneOfName($1)))', STABLE),
  scalar('timezone', [interval, timetz], timetz, 'timetzInZone($2, once(zoneOfInterval($1)))', NEVER_NULL),
  scalar('timezone', [timetz], timetz, 'timetzInZone($1, sessionZone())', STABLE_TOTAL),
  scalar('timestamptz', [date, timetz], timestamptz, 'instantOfTimetz($1, $2)', OVERFLOWS),
];
