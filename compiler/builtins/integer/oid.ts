import { int2, int4, int8, oid, regclass } from '../../types/index.js';
import { type Builtin, cast, TOTAL } from '../entry.js';

export const oidCasts: Builtin[] = [
  ...[int2, int4, regclass].map((type) => cast(type, oid, 'implicit', '$1 >>> 0', TOTAL)),
  cast(int8, oid, 'implicit', 'checkOid($1)'),
  cast(oid, int4, 'assignment', '$1 | 0', TOTAL),
  cast(oid, int8, 'assignment', '$1', TOTAL),
  cast(oid, regclass, 'implicit', '$1 | 0', TOTAL),
];
