import { notSupported, SqlError } from '../../../../runtime/errors.js';
import {
  anyelement,
  arrayOf,
  baseOf,
  bool,
  int4,
  json,
  jsonb,
  record,
  recordOf,
  type SqlType,
  text,
} from '../../../types/index.js';
import { comparisons } from '../../comparison.js';
import {
  alsoOperator,
  type Builtin,
  type CallSite,
  cast,
  fieldsOf,
  NEVER_NULL,
  scalar,
  setOf,
  TOTAL,
} from '../../entry.js';
import type { ExtensionParts } from '../extension.js';

const NEVER_FAILS = { neverFails: true };
const texts = arrayOf(text);

function hstoreType(): SqlType {
  return {
    name: 'hstore',
    catalogName: 'hstore',
    category: 'other',
    layout: 'object',
    code: {
      parse: 'parseHstore',
      format: 'formatHstore',
      compare: 'compareHstore',
      key: 'hstoreKey',
      fromJs: 'hstoreFromJs',
      toJs: 'hstoreToJs',
      toJson: '((map) => hstoreToJson(map))',
      toJsonb: 'hstoreToJs',
    },
    typescript: {
      input: 'Readonly<Record<string, string | null | undefined>> | ReadonlyMap<string, string | null> | string',
      output: 'Record<string, string | null>',
    },
    subscripts: {
      get: 'hstoreValue($1, $2)',
      set: 'concatHstores($1 ?? makeHstore([], []), makeHstore([$2], [$3]))',
    },
  };
}

/** The names of the first argument's fields, and the code that converts each to or from text. */
function fieldsCode({ args }: CallSite, conversion: 'parse' | 'format'): string {
  const type = baseOf(args[0]);
  if (type === record) throw notSupported('an hstore and a record whose fields are not known');
  if (!type.fields) throw new SqlError('42804', `only a row can be filled from an hstore, and not ${type.name}`);
  const names = JSON.stringify(type.fields.map(({ name }) => name));
  return `once(${names}), once([${type.fields.map((field) => field.type.code[conversion]).join(', ')}])`;
}

function constructors(map: SqlType): Builtin[] {
  const lenient = { strict: false };
  return [
    ...['hstore', 'tconvert'].map((name) =>
      scalar(name, [text, text], map, '$1 === null ? null : { keys: [$1], values: [$2] }', {
        ...lenient,
        ...NEVER_FAILS,
      }),
    ),
    scalar('hstore', [texts, texts], map, '$1 && hstoreOfArrays($1, $2)', lenient),
    scalar('hstore', [texts], map, 'hstoreOfItems($1)', NEVER_NULL),
    cast(texts, map, 'explicit', 'hstoreOfItems($1)'),
    scalar('hstore', [record], map, (site) => `hstoreOfRecord($1, ${fieldsCode(site, 'format')})`, {
      ...lenient,
      ...NEVER_NULL,
    }),
    ...alsoOperator(
      '#=',
      scalar(
        'populate_record',
        [anyelement, map],
        anyelement,
        (site) => `populateFromHstore($1, $2, ${fieldsCode(site, 'parse')})`,
        {
          ...lenient,
          unchecked: true,
        },
      ),
    ),
  ];
}

function operations(map: SqlType): Builtin[] {
  const has = (key: string): string => `hstorePosition($1, ${key}) >= 0`;
  const total = (symbol: string, name: string, args: SqlType[], returns: SqlType, code: string): Builtin[] =>
    alsoOperator(symbol, scalar(name, args, returns, code, TOTAL));
  const [equal, unequal, ...orderings] = comparisons(map, map);
  return [
    equal,
    unequal,
    ...orderings.map((entry) => ({ ...entry, name: `#${entry.name}#` })),
    scalar('hstore_cmp', [map, map], int4, 'Math.sign(compareHstore($1, $2))', TOTAL),
    ...alsoOperator('->', scalar('fetchval', [map, text], text, 'hstoreValue($1, $2)', NEVER_FAILS)),
    ...total('->', 'slice_array', [map, texts], texts, 'hstoreValues($1, $2)'),
    ...total('?', 'exist', [map, text], bool, has('$2')),
    scalar('isexists', [map, text], bool, has('$2'), TOTAL),
    ...total('?|', 'exists_any', [map, texts], bool, `$2.some((key) => ${has('key')})`),
    ...total('?&', 'exists_all', [map, texts], bool, `$2.every((key) => key === null || ${has('key')})`),
    ...['defined', 'isdefined'].map((name) => scalar(name, [map, text], bool, 'hstoreValue($1, $2) !== null', TOTAL)),
    ...total('@>', 'hs_contains', [map, map], bool, 'hstoreContains($1, $2)'),
    ...total('<@', 'hs_contained', [map, map], bool, 'hstoreContains($2, $1)'),
    ...total('||', 'hs_concat', [map, map], map, 'concatHstores($1, $2)'),
    ...total('-', 'delete', [map, text], map, 'selectHstoreKeys($1, [$2], false)'),
    ...total('-', 'delete', [map, texts], map, 'selectHstoreKeys($1, $2, false)'),
    ...total('-', 'delete', [map, map], map, 'subtractHstores($1, $2)'),
    scalar('slice', [map, texts], map, 'selectHstoreKeys($1, $2, true)', TOTAL),
    ...total('%%', 'hstore_to_array', [map], texts, 'hstoreItems($1)'),
    ...total('%#', 'hstore_to_matrix', [map], texts, 'hstoreMatrix($1)'),
  ];
}

function loops(map: SqlType): Builtin[] {
  const [length, key, value] = ['$1.keys.length', '$1.keys[$i]', '$1.values[$i]'];
  const keys = setOf('skeys', [map], text, { length, element: key }, TOTAL);
  const values = setOf('svals', [map], text, { length, element: value }, NEVER_FAILS);
  return [
    keys,
    values,
    setOf(
      'each',
      [map],
      recordOf(fieldsOf({ key: text, value: text })),
      { length, element: [key, value] },
      NEVER_FAILS,
    ),
    scalar('akeys', [map], texts, '$1.keys.slice()', { ...TOTAL, elements: keys }),
    scalar('avals', [map], texts, '$1.values.slice()', { ...TOTAL, elements: values }),
  ];
}

function toJson(map: SqlType): Builtin[] {
  return [
    cast(map, json, 'explicit', 'hstoreToJson($1)', TOTAL),
    cast(map, jsonb, 'explicit', 'hstoreToJs($1)', TOTAL),
    scalar('hstore_to_json', [map], json, 'hstoreToJson($1)', TOTAL),
    scalar('hstore_to_jsonb', [map], jsonb, 'hstoreToJs($1)', TOTAL),
    scalar('hstore_to_json_loose', [map], json, 'hstoreToJson($1, true)', TOTAL),
    scalar('hstore_to_jsonb_loose', [map], jsonb, 'parseJsonb(hstoreToJson($1, true))', NEVER_NULL),
  ];
}

export function hstore(): ExtensionParts {
  const map = hstoreType();
  const entries = [constructors, operations, loops, toJson].flatMap((entriesOf) => entriesOf(map));
  return { types: [map], entries, unbuilt: /^hstore_/ };
}
