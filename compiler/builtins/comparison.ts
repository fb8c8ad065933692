// Comparisons, and all else that follows from a type having an order.
import {
  anyarray,
  anyenum,
  anymultirange,
  anyrange,
  bool,
  cidr,
  compareCode,
  float4,
  float8,
  int8,
  numeric,
  record,
  scalarTypes,
  type SqlType,
  varchar,
} from '../types/index.js';
import {
  type Accumulator,
  aggregate,
  type Builtin,
  type Comparison,
  operator,
  type ScalarFunction,
  TOTAL,
} from './entry.js';

export const COMPARISONS: Comparison[] = ['=', '<>', '<', '<=', '>', '>='];

/** A template that compares two templates of one type. */
export function comparisonCode(type: SqlType, comparison: Comparison, left: string, right: string): string {
  const symbol = comparison === '=' ? '===' : comparison === '<>' ? '!==' : comparison;
  const isEquality = comparison === '=' || comparison === '<>';
  if (type.nativeOrder || (isEquality && type.layout === 'text' && type.code.key === 'identity')) {
    return `${left} ${symbol} ${right}`;
  }
  if (type === float4 || type === float8) return floatComparisonCode(comparison, left, right);
  return `once(${compareCode(type)})(${left}, ${right}) ${symbol} 0`;
}

/** NaN equals itself and is above every number. */
function floatComparisonCode(comparison: Comparison, left: string, right: string): string {
  switch (comparison) {
    case '=':
      return `(${left} === ${right} || (${left} !== ${left} && ${right} !== ${right}))`;
    case '<=':
      return `(${left} <= ${right} || ${right} !== ${right})`;
    case '>=':
      return floatComparisonCode('<=', right, left);
    case '<>':
      return `!${floatComparisonCode('=', left, right)}`;
    case '<':
      return `!${floatComparisonCode('>=', left, right)}`;
    case '>':
      return `!${floatComparisonCode('<=', left, right)}`;
  }
}

export function comparisons(left: SqlType, right: SqlType): ScalarFunction[] {
  return COMPARISONS.map((meaning) =>
    operator(meaning, [left, right], bool, ({ args }) => comparisonCode(args[0], meaning, '$1', '$2'), {
      ...TOTAL,
      meaning,
      ordersArguments: meaning !== '=' && meaning !== '<>',
    }),
  );
}

/** Among equal values that print differently, the last one wins, as in PostgreSQL. */
function extremeOf(type: SqlType, beats: '<' | '>'): Accumulator {
  const { layout } = type;
  // For a number, `best` starts at the type's opposite extreme, so the first row needs no test for NULL.
  const [lowest, highest] =
    layout === 'int32' ? ['-2147483648', '2147483647'] : ['-Infinity', type.nativeOrder ? 'Infinity' : 'NaN'];
  const isNumber = layout === 'int32' || layout === 'wide' || layout === 'float64';
  const takeIn = (value: string): string => {
    const wins = comparisonCode(type, type.nativeOrder ? beats : `${beats}=`, value, 'best');
    return `if (${isNumber ? '' : 'best === null || '}${wins}) best = ${value};`;
  };
  return {
    state: { best: { layout, initial: !isNumber ? 'null' : beats === '>' ? lowest : highest } },
    step: takeIn('$1'),
    merge: isNumber ? takeIn('other.best') : `if (other.best !== null) { ${takeIn('other.best')} }`,
    final: 'best',
  };
}

export function extreme(name: string, type: SqlType, beats: '<' | '>'): Builtin {
  return aggregate(name, [type], type, ({ result }) => extremeOf(result, beats), {
    neverNull: true,
    ordersArguments: true,
    picks: beats === '<' ? 'least' : 'greatest',
    overDigits:
      type === numeric ? (scale) => ({ ...extremeOf(int8, beats), final: `new Numeric(best, ${scale})` }) : undefined,
  });
}

// varchar borrows the operators of text, and cidr those of inet.
const ordered = [
  ...scalarTypes.filter((type) => type.code.compare && type !== varchar && type !== cidr),
  anyarray,
  anyenum,
  record,
  anyrange,
  anymultirange,
];
const WITHOUT_EXTREMES = [
  'bool',
  'uuid',
  'jsonb',
  'name',
  'char',
  'bit',
  'varbit',
  'macaddr',
  'anyrange',
  'anymultirange',
];

export const comparisonBuiltins: Builtin[] = [
  ...ordered.flatMap((type) => comparisons(type, type)),
  ...comparisons(float4, float8),
  ...comparisons(float8, float4),
  ...ordered
    .filter((type) => !WITHOUT_EXTREMES.includes(type.catalogName))
    .flatMap((type) => [extreme('min', type, '<'), extreme('max', type, '>')]),
];
