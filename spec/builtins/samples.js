// Values at the edges of each type, and the concrete calls that a built-in's signature stands for.
import { evaluateCode } from '../../dist/compiler/builtins/evaluate.js';
import { BUILT_EXTENSIONS } from '../../dist/compiler/builtins/extensions/index.js';
import * as types from '../../dist/compiler/types/index.js';

const { arrayOf, int4, json, numeric, text, timestamptz } = types;

/** Makes what the samples refer to. */
export const SCHEMA = `
  CREATE TYPE mood AS ENUM ('sad', '', 'glad');
  CREATE TYPE pair AS (a int, b text);
  CREATE SEQUENCE counter;
  CREATE FUNCTION twice(n int) RETURNS int RETURN n * 2;`;

export const extensionEntries = [...BUILT_EXTENSIONS.values()].flatMap((define) => define({}).entries ?? []);

const mood = types.enumType('mood', ['sad', '', 'glad']);
const PAIR_FIELDS = [
  { name: 'a', type: int4 },
  { name: 'b', type: text },
];
const pair = types.compositeType('pair', PAIR_FIELDS);

const words = (list) => list.split(' ');
const SMALL_INTEGERS = words('1 0 -1 2 7');
const FLOATS = words('1.5 0 -0 -1 0.5 NaN Infinity -Infinity');
const STRINGS = ['abc', '', ' a ', 'ßİǆ', '😀a\u{10FFFF}', '\\', "'", '__proto__'];
const PATTERNS = ['%b_', '(a)|(x)', '(', '(a*)\\1', '%s', '%2$I', 'FM999.9', 'YYYY-MM-DD J TZ'];
const OPTIONS = words('i g hex UTF8 NFD Asia/Tokyo second hour day week month millennium epoch julian timezone');
const DAYS = ['2024-03-10', '4714-11-24 BC', '0001-01-01', 'infinity', '-infinity'];
const DOCUMENTS = [
  ...['{"abc": [1, null], "": {"a": null}}', 'null', '[]', '{}', '[[1], "abc", null]', '"😀"', 'true'],
  ...['-1.5', '1e400', '{"__proto__": 1}'],
];

function rangeSamples(prefix, low, high, greatest) {
  const ranges = [`[${low},${high})`, 'empty', '(,)', `(,${low}]`, `(${high},${greatest})`];
  return {
    [`${prefix}range`]: ranges,
    [`${prefix}multirange`]: [...ranges.map((range) => `{${range}}`), `{${ranges.slice(3)}}`],
  };
}

/** As SQL would write them, by the type's catalog name. The first of each is an ordinary value. */
const SAMPLES = {
  bool: ['true', 'false'],
  int2: [...SMALL_INTEGERS, '32767', '-32768'],
  int4: [...SMALL_INTEGERS, '55296', '2147483647', '-2147483648'],
  int8: [...SMALL_INTEGERS, ...words('-2147483648 9007199254740991 9223372036854775807 -9223372036854775808')],
  float4: [...FLOATS, ...words('1e30 3.4028235e38 -3.4028235e38 1e-45')],
  float8: [...FLOATS, ...words('1e290 1.7976931348623157e308 -1.7976931348623157e308 5e-324')],
  numeric: [...FLOATS, ...words('0.00 9007199254740993 -1e400 1e-400')],
  text: [...STRINGS, ...PATTERNS, ...OPTIONS],
  varchar: STRINGS,
  bpchar: STRINGS,
  name: ['UTF8', 'LATIN1', ...STRINGS],
  char: ['a', '', '\\377'],
  bytea: ['abc', '', '\\x00ff80', '\\x255f', '\\x255c', '\\xffffffffffffffffff'],
  uuid: [
    '01890a5d-ac96-774b-bcce-b302099a8057',
    '0'.repeat(32),
    'f'.repeat(32),
    'ffffffff-ffff-1fff-bfff-ffffffffffff',
  ],
  date: [...DAYS, '5874897-12-31'],
  time: ['12:30:01.5', '00:00', '24:00'],
  timetz: ['12:30:01.5+02', '00:00+15:59', '24:00-15:59:59'],
  timestamp: ['2024-03-10 02:30:00.5', ...DAYS, '294276-12-31 23:59:59.999999'],
  timestamptz: [
    ...['2024-11-03 01:30:00.5-05', '4714-11-24 00:00+00 BC', '294276-12-31 23:59:59.999999+00'],
    ...['infinity', '-infinity'],
  ],
  interval: [
    ...['1 day 02:00', '0', '-1 mon 1 us', 'infinity', '-infinity'],
    '2147483647 mon 2147483647 day 9223372036854775806 us',
    '-2147483648 mon -2147483648 day -9223372036854775807 us',
  ],
  json: [...DOCUMENTS, '{"abc": "\\u0000", "\\ud800": 1}'],
  jsonb: DOCUMENTS,
  jsonpath: ['$.abc[*]', 'strict $.abc', '$[*] > 0', '$.** ? (@ == $abc).type()', '-$.size()'],
  bit: ['101', '', '0', '1'.repeat(65)],
  varbit: ['101', '', '0', '1'.repeat(65)],
  inet: ['10.1.2.3/8', '0.0.0.0/0', '255.255.255.255', '::', 'ffff::ffff/100', '::ffff:1.2.3.4'],
  cidr: ['10.1/16', '0/0', '255.255.255.255', '::/0', '::ffff:0:0/96'],
  macaddr: ['01:23:45:67:89:ab', '000000000000', 'ffffffffffff'],
  oid: ['1', '0', '4294967295'],
  ...rangeSamples('int4', '1', '5', '2147483647'),
  ...rangeSamples('int8', '1', '5', '9223372036854775807'),
  ...rangeSamples('num', '1.5', '5', 'NaN'),
  ...rangeSamples('date', '2024-03-10', '2024-04-01', 'infinity'),
  ...rangeSamples('ts', '2024-03-10', '2024-04-01', 'infinity'),
  ...rangeSamples('tstz', '2024-03-10', '2024-04-01', 'infinity'),
  regclass: ['counter'],
  regproc: ['twice'],
  regprocedure: ['twice(int)'],
  regnamespace: ['public', 'pg_catalog'],
  regtype: ['int4', 'mood'],
  citext: [...STRINGS, ...PATTERNS],
  hstore: ['a=>1, b=>NULL', '', '""=>"", __proto__=>t, 😀=>1e999999'],
  regdictionary: ['unaccent', 'other'],
  mood: mood.labels,
  pair: ['(1,a)', '(,)', '(-2147483648,"")'],
};

function arraySamples(element) {
  const items = sampleTexts(element).map((sample) => `"${sample.replace(/["\\]/g, '\\$&')}"`);
  const [first] = items;
  return [
    ...[`{${first}}`, '{}', '{NULL}', `{${items},NULL}`, `{{${first},NULL},{${items.at(-1)},${first}}}`],
    ...[`[-2147483648:-2147483648]={${first}}`, `[2147483646:2147483646]={${first}}`],
  ];
}

export function sampleTexts(type) {
  if (type.element) return arraySamples(type.element);
  const samples = SAMPLES[type.catalogName];
  if (!samples)
    throw new Error(`the type ${type.catalogName} has no sample values: add some to spec/builtins/samples.js`);
  return samples;
}

const values = new Map();

/** Needs a session in which SCHEMA has run. */
export function sampleValues(type) {
  if (!values.has(type)) {
    const parse = evaluateCode(type.code.parse);
    values.set(
      type,
      sampleTexts(type).map((sample) => parse(sample)),
    );
  }
  return values.get(type);
}

const ELEMENTS = [int4, text, numeric, timestamptz, json, mood, pair];

const familyOf = (element) => types.rangeFamilies.find(({ subtype }) => subtype === element);

function resolve(type, element) {
  if (type === types.record) return pair;
  if (type === types.anyenum) return mood;
  if (type === types.anyrange) return familyOf(element).range;
  if (type === types.anymultirange) return familyOf(element).multirange;
  if (type === types.anyarray || type === types.anycompatiblearray) return arrayOf(element);
  return type === types.any || types.polymorphicTypes.includes(type) ? element : type;
}

/** The `args`, `result` and `spread` of each call to try: one call, or a few for an entry that takes any type. */
export function callsOf({ args, returns, variadic, withinGroup }) {
  const isOpen = args.some((type) => resolve(type, int4) !== resolve(type, numeric));
  const takesRanges = args.includes(types.anyrange) || args.includes(types.anymultirange);
  const takesAnyNumber = variadic && args.at(-1) === types.any && !withinGroup;
  return (takesRanges ? ELEMENTS.filter(familyOf) : isOpen ? ELEMENTS : [mood]).flatMap((element) => {
    const given = args.map((type) => resolve(type, element));
    const result = resolve(returns, element);
    if (!takesAnyNumber) return { args: given, result, spread: false };
    return [
      { args: [...given, element], result, spread: false },
      { args: given.with(-1, arrayOf(element)), result, spread: true },
    ];
  });
}

export function signatureOf({ kind, notation, name, args }) {
  return `${notation ?? kind} ${name}(${args.map((type) => type.name).join(', ')})`;
}
