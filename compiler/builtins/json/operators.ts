// Reading, testing, changing and casting JSON values.
import {
  arrayOf,
  bool,
  float4,
  float8,
  int2,
  int4,
  int8,
  json,
  jsonb,
  numeric,
  type SqlType,
  text,
} from '../../types/index.js';
import {
  alsoOperator,
  type Builtin,
  type CallSite,
  cast,
  fillTemplate,
  NEVER_NULL,
  scalar,
  type Template,
  TOTAL,
} from '../entry.js';
import { memberCode } from './readers.js';

const texts = arrayOf(text);
const PATH_ARGUMENTS = { names: ['from_json', 'path_elems'], variadic: true };

function jsonbFieldCode({ constants: [, key] }: CallSite): string {
  return typeof key === 'string' ? `isJsonbObject($1) ? ${memberCode('$1', key)} : null` : 'jsonbField($1, $2)';
}

function readersOf(type: SqlType): Builtin[] {
  const { name } = type;
  // json keeps escapes such as \u0000, which fail when they are read as text.
  const neverFails = type === jsonb;
  const both = (symbol: string, suffix: string, step: SqlType, code: Template, options: object): Builtin[] => [
    ...alsoOperator(symbol, scalar(`${name}_${suffix}`, [type, step], type, code, { neverFails, ...options })),
    ...alsoOperator(
      `${symbol}>`,
      scalar(`${name}_${suffix}_text`, [type, step], text, (site) => `${name}Text(${fillTemplate(code, site)})`, {
        neverFails,
        ...options,
      }),
    ),
  ];
  const atPath = type === json ? 'jsonAtPath' : 'jsonbSubscript';
  return [
    ...both('->', 'object_field', text, type === json ? 'jsonField($1, $2)' : jsonbFieldCode, {
      names: ['from_json', 'field_name'],
      givesPart: true,
    }),
    ...both('->', 'array_element', int4, `${name}Element($1, $2)`, {
      names: ['from_json', 'element_index'],
      givesPart: true,
    }),
    ...both('#>', 'extract_path', texts, `${atPath}($1, $2)`, PATH_ARGUMENTS),
    scalar(`${name}_typeof`, [type], text, `${name}Kind($1)`, TOTAL),
  ];
}

const lengths: Builtin[] = [
  scalar('json_array_length', [json], int4, 'jsonElements($1, false).length', NEVER_NULL),
  scalar('jsonb_array_length', [jsonb], int4, 'jsonbElements($1).length', NEVER_NULL),
];

const tests: Builtin[] = [
  ...alsoOperator('@>', scalar('jsonb_contains', [jsonb, jsonb], bool, 'jsonbContains($1, $2)', TOTAL)),
  ...alsoOperator('<@', scalar('jsonb_contained', [jsonb, jsonb], bool, 'jsonbContains($2, $1)', TOTAL)),
  ...alsoOperator('?', scalar('jsonb_exists', [jsonb, text], bool, 'jsonbHas($1, $2)', TOTAL)),
  ...alsoOperator('?|', scalar('jsonb_exists_any', [jsonb, texts], bool, 'jsonbHasAny($1, $2)', TOTAL)),
  ...alsoOperator('?&', scalar('jsonb_exists_all', [jsonb, texts], bool, 'jsonbHasAll($1, $2)', TOTAL)),
];

const STRIPPING = { neverNull: true, names: ['target', 'strip_in_arrays'], defaults: ['false'] };
const SETTING = ['jsonb_in', 'path', 'replacement'];

const changes: Builtin[] = [
  ...alsoOperator(
    '||',
    scalar('jsonb_concat', [jsonb, jsonb], jsonb, 'concatJsonb($1, $2)', {
      ...TOTAL,
      inPlace: 'extendJsonb($1, $2, $3)',
    }),
  ),
  ...alsoOperator('-', scalar('jsonb_delete', [jsonb, text], jsonb, 'deleteJsonbKeys($1, [$2])', NEVER_NULL)),
  ...alsoOperator('-', scalar('jsonb_delete', [jsonb, int4], jsonb, 'deleteJsonbElement($1, $2)', NEVER_NULL)),
  ...alsoOperator(
    '-',
    scalar('jsonb_delete', [jsonb, texts], jsonb, 'deleteJsonbKeys($1, $2)', { ...NEVER_NULL, ...PATH_ARGUMENTS }),
  ),
  ...alsoOperator('#-', scalar('jsonb_delete_path', [jsonb, texts], jsonb, 'deleteJsonbPath($1, $2)', NEVER_NULL)),
  scalar('jsonb_set', [jsonb, texts, jsonb, bool], jsonb, 'setJsonbPath($1, $2, $3, $4)', {
    inPlace: 'putAtPath($1, $2, $3, $4, $5)',
    neverNull: true,
    names: [...SETTING, 'create_if_missing'],
    defaults: ['true'],
  }),
  scalar('jsonb_set_lax', [jsonb, texts, jsonb, bool, text], jsonb, 'setJsonbPathLax($1, $2, $3, $4, $5)', {
    strict: false,
    names: [...SETTING, 'create_if_missing', 'null_value_treatment'],
    defaults: ['true', 'use_json_null'],
  }),
  scalar('jsonb_insert', [jsonb, texts, jsonb, bool], jsonb, 'insertAtJsonbPath($1, $2, $3, $4)', {
    neverNull: true,
    names: [...SETTING, 'insert_after'],
    defaults: ['false'],
  }),
  scalar('json_strip_nulls', [json, bool], json, 'stripJsonNulls($1, $2)', STRIPPING),
  scalar('jsonb_strip_nulls', [jsonb, bool], jsonb, 'stripJsonbNulls($1, $2)', { ...STRIPPING, ...TOTAL }),
  scalar('jsonb_pretty', [jsonb], text, 'prettyJsonb($1)', TOTAL),
];

/** JSON null becomes NULL. */
function scalarCast(type: SqlType, convert: string): Builtin {
  return cast(jsonb, type, 'explicit', `${convert}($1)`, { neverNull: false });
}

const casts: Builtin[] = [
  cast(json, jsonb, 'assignment', 'parseJsonb($1)'),
  cast(jsonb, json, 'assignment', 'formatJsonb($1)', TOTAL),
  scalarCast(bool, 'jsonbToBoolean'),
  scalarCast(int2, 'jsonbToInt2'),
  scalarCast(int4, 'jsonbToInt4'),
  scalarCast(int8, 'jsonbToInt8'),
  scalarCast(float4, 'jsonbToFloat4'),
  scalarCast(float8, 'jsonbToFloat8'),
  scalarCast(numeric, 'jsonbToNumeric'),
];

export const jsonOperators: Builtin[] = [
  ...readersOf(json),
  ...readersOf(jsonb),
  ...lengths,
  ...tests,
  ...changes,
  ...casts,
];
