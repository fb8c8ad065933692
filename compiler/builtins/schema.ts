// Functions of enums, sequences and the names in the catalog.
import {
  anyarray,
  anyenum,
  arrayOf,
  bool,
  int8,
  name,
  regclass,
  regproc,
  regprocedure,
  regtype,
  text,
  varchar,
} from '../catalog/types/index.js';
import { type Builtin, type CallSite, cast, scalar } from './entry.js';

const labelsOf = ({ args }: CallSite): string => `once(${JSON.stringify(args[0].labels)})`;

const OF_THE_TYPE = { strict: false, neverFails: true };
const LOOKING_UP = { volatility: 'stable' } as const;
const COUNTING = { volatility: 'volatile', neverNull: true } as const;

export const nextval = scalar('nextval', [regclass], int8, 'sessionCatalog().nextValue($1)', COUNTING);

export const schemaBuiltins: Builtin[] = [
  scalar('enum_first', [anyenum], anyenum, (site) => `${labelsOf(site)}[0] ?? null`, OF_THE_TYPE),
  scalar('enum_last', [anyenum], anyenum, (site) => `${labelsOf(site)}.at(-1) ?? null`, OF_THE_TYPE),
  scalar('enum_range', [anyenum], anyarray, labelsOf, OF_THE_TYPE),
  scalar('enum_range', [anyenum, anyenum], anyarray, (site) => `enumRange(${labelsOf(site)}, $1, $2)`, OF_THE_TYPE),

  nextval,
  scalar('currval', [regclass], int8, 'sessionCatalog().currentValue($1)', COUNTING),
  scalar('lastval', [], int8, 'sessionCatalog().lastValue()', COUNTING),
  scalar('setval', [regclass, int8], int8, 'sessionCatalog().setValue($1, $2, true)', COUNTING),
  scalar('setval', [regclass, int8, bool], int8, 'sessionCatalog().setValue($1, $2, $3)', COUNTING),
  scalar('pg_get_serial_sequence', [text, text], text, 'sessionCatalog().ownedSequenceName($1, $2)', LOOKING_UP),

  ...[text, varchar].map((type) => cast(type, regclass, 'implicit', 'sessionCatalog().relationNumber($1)', LOOKING_UP)),
  scalar('to_regclass', [text], regclass, 'sessionCatalog().findRelationNumber($1)', LOOKING_UP),
  scalar('to_regtype', [text], regtype, 'sessionCatalog().findTypeName($1)', LOOKING_UP),
  ...[regproc, regprocedure].flatMap((type) =>
    ['arguments', 'identity_arguments', 'result'].map((part) =>
      scalar(`pg_get_function_${part}`, [type], text, `sessionCatalog().describeFunction($1, '${part}')`, LOOKING_UP),
    ),
  ),
  scalar('current_schema', [], name, 'sessionCatalog().schemaNames(false)[0] ?? null', LOOKING_UP),
  scalar('current_schemas', [bool], arrayOf(name), 'sessionCatalog().schemaNames($1)', LOOKING_UP),
];
