// The functions behind operators and aggregates, which CREATE AGGREGATE has to name.
import { any, anyarray, anyenum, bool, int2, int4, int8, scalarTypes, type SqlType } from '../types/index.js';
import { comparisonCode } from './comparison.js';
import { type Builtin, scalar, type ScalarFunction, TOTAL } from './entry.js';

type Suffixes = Record<string, string | undefined>;

const COMPARING: Suffixes = { '=': 'eq', '<>': 'ne', '<': 'lt', '<=': 'le', '>': 'gt', '>=': 'ge' };
const CALCULATING: Suffixes = { '+': 'pl', '-': 'mi', '*': 'mul', '/': 'div', '%': 'mod' };
const BITWISE: Suffixes = { '&': 'and', '|': 'or', '#': 'xor' };

/** The operators whose functions' names follow no pattern. */
const IRREGULAR: Record<string, string | undefined> = {
  'numeric + numeric': 'numeric_add',
  'numeric - numeric': 'numeric_sub',
  'numeric ^ numeric': 'numeric_power',
  'float8 ^ float8': 'dpow',
  'text = text': 'texteq',
  'text <> text': 'textne',
  'text || text': 'textcat',
  'interval * float8': 'interval_mul',
  'interval / float8': 'interval_div',
  'date + int4': 'date_pli',
  'date - int4': 'date_mii',
  'time - time': 'time_mi_time',
};

const isMachineNumber = ({ catalogName }: SqlType): boolean => /^(int|float)\d$/.test(catalogName);
const isOneOf = ({ catalogName }: SqlType, names: string): boolean => names.split(' ').includes(catalogName);

function prefixOf(type: SqlType): string {
  const name = type.catalogName.replace(/^any/, '');
  return isMachineNumber(type) ? name : `${name}_`;
}

function nameOf({ name: symbol, args: [left, right] }: ScalarFunction): string | undefined {
  const irregular = IRREGULAR[`${left.catalogName} ${symbol} ${right.catalogName}`];
  if (left.category === 'bits' && !COMPARING[symbol]) return undefined;
  const suffix = COMPARING[symbol] ?? CALCULATING[symbol] ?? BITWISE[symbol];
  if (irregular || !suffix) return irregular;
  if (left === right) {
    if (isOneOf(left, 'bool bytea bpchar name bit varbit oid')) return left.catalogName + suffix;
    const isRegular = isOneOf(
      left,
      'numeric text date time timetz timestamp timestamptz interval uuid jsonb anyarray anyenum anyrange anymultirange',
    );
    return isRegular || isMachineNumber(left) ? prefixOf(left) + suffix : undefined;
  }
  if (isMachineNumber(left) && isMachineNumber(right)) return left.catalogName + right.catalogName.at(-1) + suffix;
  const shiftsTime = isOneOf(left, 'date time timestamp timestamptz') && isOneOf(right, 'interval');
  return shiftsTime ? `${prefixOf(left)}${suffix}_interval` : undefined;
}

/** Copies each operator's entry under the name of PostgreSQL's function for it, such as `int4pl`. */
export function operatorFunctions(entries: Builtin[]): ScalarFunction[] {
  return entries.flatMap((entry) => {
    if (entry.kind !== 'scalar' || entry.notation !== 'operator' || entry.args.length !== 2) return [];
    const name = nameOf(entry);
    return name === undefined ? [] : { ...entry, name, notation: 'function', meaning: undefined };
  });
}

const WITH_EXTREMES = 'numeric text bpchar bytea date time timetz timestamp timestamptz interval';

export function extremes(type: SqlType): Builtin[] {
  return Object.entries({ larger: '>', smaller: '<' } as const).map(([suffix, beats]) =>
    scalar(
      prefixOf(type) + suffix,
      [type, type],
      type,
      ({ result }) => `${comparisonCode(result, beats, '$1', '$2')} ? $1 : $2`,
      TOTAL,
    ),
  );
}

export const transitionBuiltins: Builtin[] = [
  ...[
    ...scalarTypes.filter((type) => isMachineNumber(type) || isOneOf(type, WITH_EXTREMES)),
    anyarray,
    anyenum,
  ].flatMap(extremes),
  scalar('booland_statefunc', [bool, bool], bool, '$1 && $2', TOTAL),
  scalar('boolor_statefunc', [bool, bool], bool, '$1 || $2', TOTAL),
  scalar('int8inc', [int8], int8, 'addInt8($1, 1)', { neverNull: true }),
  scalar('int8inc_any', [int8, any], int8, 'addInt8($1, 1)', { neverNull: true }),
  ...[int2, int4].map((type) =>
    scalar(`${type.catalogName}_sum`, [int8, type], int8, '$1 === null || $2 === null ? ($1 ?? $2) : addInt8($1, $2)', {
      strict: false,
    }),
  ),
];
