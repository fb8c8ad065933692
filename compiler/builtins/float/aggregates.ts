import { float8, floatTypes, int8, type SqlType } from '../../types/index.js';
import { type Accumulator, aggregate, type Builtin } from '../entry.js';
import { COUNT_RANGE } from '../general.js';
import { floatSumCode } from './arithmetic.js';

/** Each statistic, whether it is of a sample, and whether it is the root of the variance. */
export const DISPERSIONS = [
  { name: 'var_pop', isSample: false, isRoot: false },
  { name: 'var_samp', isSample: true, isRoot: false },
  { name: 'variance', isSample: true, isRoot: false },
  { name: 'stddev_pop', isSample: false, isRoot: true },
  { name: 'stddev_samp', isSample: true, isRoot: true },
  { name: 'stddev', isSample: true, isRoot: true },
];

const ZERO = { layout: 'float64', initial: '0' } as const;

function addTo(name: string, value: string, type: SqlType = float8): string {
  return `${name} = ${floatSumCode(type, name, '+', value)};`;
}

function sum(type: SqlType): Accumulator {
  return {
    // Negative zero is the one value that changes nothing it is added to.
    state: { total: { layout: 'float64', initial: '-0' } },
    step: addTo('total', '$1', type),
    merge: addTo('total', 'other.total', type),
    final: 'total',
  };
}

type Variable = 'X' | 'Y';
type Moment = `${Variable}${Variable}`;

// The dependent variable comes first, and is the only one of a statistic of one argument.
const ARGUMENTS = { Y: '$1', X: '$2' };

/** Keeps `count`, the sums `sumX` and `sumY`, and the moments about the mean `momentXY` and so on, as far as named. */
function moments(variables: Variable[], wanted: Moment[], final: string): Accumulator {
  const pairs = wanted.map((moment) => ({ name: `moment${moment}`, factors: [...moment] as Variable[] }));
  const rowOf = (variable: Variable): string => `${ARGUMENTS[variable]}, sum${variable}`;
  const gapOf = (variable: Variable): string => `sum${variable} / count - other.sum${variable} / other.count`;
  const names = ['count', ...variables.map((variable) => `sum${variable}`), ...pairs.map(({ name }) => name)];
  return {
    state: Object.fromEntries(names.map((name) => [name, ZERO])),
    step: [
      'count++;',
      ...variables.map((variable) => addTo(`sum${variable}`, ARGUMENTS[variable])),
      ...pairs.map(({ name, factors }) => `${name} = growMoment(${name}, count, ${factors.map(rowOf).join(', ')});`),
    ].join('\n'),
    merge: [
      ...pairs.map(
        ({ name, factors }) =>
          `${name} = joinMoments(${name} + other.${name}, count, other.count, ${factors.map(gapOf).join(', ')});`,
      ),
      ...variables.map((variable) => addTo(`sum${variable}`, `other.sum${variable}`)),
      'count += other.count;',
    ].join('\n'),
    final,
  };
}

function statisticsOf(type: SqlType): Builtin[] {
  return [
    aggregate('sum', [type], type, sum(type), { neverNull: true }),
    aggregate('avg', [type], float8, moments(['Y'], [], 'sumY / count'), { neverNull: true }),
    ...DISPERSIONS.map(({ name, isSample, isRoot }) => {
      const variance = isSample ? 'momentYY / (count - 1)' : 'momentYY / count';
      const result = isRoot ? `Math.sqrt(${variance})` : variance;
      const final = isSample ? `count > 1 ? ${result} : null` : result;
      return aggregate(name, [type], float8, moments(['Y'], ['YY'], final), { neverNull: !isSample });
    }),
  ];
}

const BOTH: Variable[] = ['X', 'Y'];
const ALL: Moment[] = ['XX', 'YY', 'XY'];

const ALWAYS_DEFINED = {
  regr_avgx: moments(['X'], [], 'sumX / count'),
  regr_avgy: moments(['Y'], [], 'sumY / count'),
  regr_sxx: moments(['X'], ['XX'], 'momentXX'),
  regr_syy: moments(['Y'], ['YY'], 'momentYY'),
  regr_sxy: moments(BOTH, ['XY'], 'momentXY'),
  covar_pop: moments(BOTH, ['XY'], 'momentXY / count'),
};

const SOMETIMES_DEFINED = {
  covar_samp: moments(BOTH, ['XY'], 'count > 1 ? momentXY / (count - 1) : null'),
  corr: moments(BOTH, ALL, 'momentXX === 0 || momentYY === 0 ? null : momentXY / Math.sqrt(momentXX * momentYY)'),
  regr_r2: moments(
    BOTH,
    ALL,
    'momentXX === 0 ? null : momentYY === 0 ? 1 : (momentXY * momentXY) / (momentXX * momentYY)',
  ),
  regr_slope: moments(BOTH, ['XX', 'XY'], 'momentXX === 0 ? null : momentXY / momentXX'),
  regr_intercept: moments(BOTH, ['XX', 'XY'], 'momentXX === 0 ? null : (sumY - (sumX * momentXY) / momentXX) / count'),
};

const PAIR = [float8, float8];

export const floatAggregates: Builtin[] = [
  ...floatTypes.flatMap(statisticsOf),
  ...Object.entries(ALWAYS_DEFINED).map(([name, state]) => aggregate(name, PAIR, float8, state, { neverNull: true })),
  ...Object.entries(SOMETIMES_DEFINED).map(([name, state]) => aggregate(name, PAIR, float8, state)),
  aggregate('regr_count', PAIR, int8, moments([], [], 'count'), {
    definedWhenEmpty: true,
    neverNull: true,
    range: COUNT_RANGE,
  }),
];
