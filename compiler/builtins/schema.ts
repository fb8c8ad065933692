// Functions of enums, sequences and the names in the catalog.
import {
  anyarray,
  anyenum,
  arrayOf,
  bool,
  int4,
  int8,
  name,
  oid,
  regclass,
  regnamespace,
  regproc,
  regprocedure,
  regtype,
  type SqlType,
  text,
  varchar,
} from '../types/index.js';
import { type Builtin, type CallSite, cast, type External, scalar, TOTAL } from './entry.js';

/** A function that picks some labels, which it may not hand out before they are committed. */
function ofLabels(name: string, args: SqlType[], returns: SqlType, pick: (labels: string) => string): Builtin {
  const code = ({ args: [type] }: CallSite): string => {
    const picked = pick(`once(${JSON.stringify(type.labels)})`);
    const checked = type.pendingLabels?.length ? `${picked}.map(once(${type.code.parse}))` : picked;
    return returns === anyenum ? `${checked}[0] ?? null` : checked;
  };
  return scalar(name, args, returns, code, { strict: false });
}

/** The templates reach the catalog through the session. This lets a module that needs it fail as it is compiled. */
const CATALOG: External = { value: undefined, needsEngine: () => 'a sequence or a look-up in the catalog' };
const LOOKING_UP = { volatility: 'stable', external: CATALOG } as const;
const COUNTING = { volatility: 'volatile', neverNull: true, external: CATALOG } as const;

export const nextval = scalar('nextval', [regclass], int8, 'sessionCatalog().nextValue($1)', COUNTING);

export const schemaBuiltins: Builtin[] = [
  ofLabels('enum_first', [anyenum], anyenum, (labels) => `${labels}.slice(0, 1)`),
  ofLabels('enum_last', [anyenum], anyenum, (labels) => `${labels}.slice(-1)`),
  ofLabels('enum_range', [anyenum], anyarray, (labels) => labels),
  ofLabels('enum_range', [anyenum, anyenum], anyarray, (labels) => `enumRange(${labels}, $1, $2)`),

  nextval,
  scalar('currval', [regclass], int8, 'sessionCatalog().currentValue($1)', COUNTING),
  scalar('lastval', [], int8, 'sessionCatalog().lastValue()', COUNTING),
  scalar('setval', [regclass, int8], int8, 'sessionCatalog().setValue($1, $2, true)', COUNTING),
  scalar('setval', [regclass, int8, bool], int8, 'sessionCatalog().setValue($1, $2, $3)', COUNTING),
  scalar('pg_get_serial_sequence', [text, text], text, 'sessionCatalog().ownedSequenceName($1, $2)', LOOKING_UP),

  ...[text, varchar].map((type) => cast(type, regclass, 'implicit', 'sessionCatalog().relationNumber($1)', LOOKING_UP)),
  ...[regtype, regnamespace, regproc, regprocedure].flatMap((type) => [
    cast(type, oid, 'implicit', `sessionCatalog().oidOfName('${type.name}', $1)`, LOOKING_UP),
    ...[oid, int4].map((from) =>
      cast(
        from,
        type,
        type === regproc || from === int4 ? 'assignment' : 'implicit',
        `sessionCatalog().nameOfOid('${type.name}', $1)`,
        LOOKING_UP,
      ),
    ),
  ]),
  cast(int4, regclass, 'assignment', '$1', TOTAL),
  ...[int4, int8].map((type) => cast(regclass, type, 'assignment', '$1', TOTAL)),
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
