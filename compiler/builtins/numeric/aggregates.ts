import { int8, integerTypes, numeric, type SqlType } from '../../types/index.js';
import { type Accumulator, aggregate, type Builtin } from '../entry.js';
import { DISPERSIONS } from '../float/aggregates.js';
import { integerSum } from '../integer/aggregates.js';

/**
 * An exact sum that allocates nothing while it fits: digits in the double `name`, at a scale that only grows.
 * What would take that past 2^53 is moved aside into a numeric.
 */
function numericSum(name: string, digits: string, scale: string): Accumulator {
  const ownScale = `${name}Scale`;
  const spilled = `${name}Spilled`;
  const add = (moreDigits: string, moreScale: string): string => {
    const aligned = `alignedSum(${name}, ${ownScale}, ${moreDigits}, ${moreScale})`;
    return `
      if (${moreScale} === ${ownScale} && typeof ${moreDigits} === 'number'
        && Math.abs(${name} + ${moreDigits}) <= 9007199254740991) {
        ${name} += ${moreDigits};
      } else if (Number.isNaN(${aligned})) {
        ${spilled} = addToSpilled(addToSpilled(${spilled}, ${name}, ${ownScale}), ${moreDigits}, ${moreScale});
        ${name} = 0;
      } else {
        ${name} = +${aligned};
        ${ownScale} = Math.max(${ownScale}, ${moreScale});
      }`;
  };
  return {
    state: {
      [name]: { layout: 'float64', initial: '0' },
      [ownScale]: { layout: 'int32', initial: '0' },
      [spilled]: { layout: 'object', initial: 'null' },
    },
    step: add(digits, scale),
    merge: `${add(`other.${name}`, `other.${ownScale}`)}
      if (other.${spilled} !== null) {
        ${spilled} = addToSpilled(${spilled}, other.${spilled}.digits, other.${spilled}.scale);
      }`,
    final: `addToSpilled(${spilled}, ${name}, ${ownScale})`,
  };
}

const sumOfDigits = (scale: number, isSafe: boolean): Accumulator =>
  integerSum('total', '$1', (total) => `new Numeric(${total}, ${scale})`, isSafe);

function sumOf(type: SqlType): Accumulator {
  return type === numeric ? numericSum('total', '$1.digits', '$1.scale') : sumOfDigits(0, type !== int8);
}

const averageOf = (sum: Accumulator): Accumulator =>
  counted([sum], `divideNumeric(${sum.final}, new Numeric(count, 0))`);

function sumOfSquares(type: SqlType): Accumulator {
  if (type === numeric) return numericSum('squares', 'squareDigits($1.digits)', '2 * $1.scale');
  return integerSum('squares', 'squareDigits($1)', (total) => `new Numeric(${total}, 0)`);
}

/** Runs the sums side by side with a `count` of the rows. */
function counted(sums: Accumulator[], final: string): Accumulator {
  return {
    state: Object.assign({ count: { layout: 'float64', initial: '0' } }, ...sums.map(({ state }) => state)),
    step: ['count++;', ...sums.map(({ step }) => step)].join('\n'),
    merge: ['count += other.count;', ...sums.map(({ merge }) => merge)].join('\n'),
    final,
  };
}

function statisticsOf(type: SqlType): Builtin[] {
  const sum = sumOf(type);
  const squares = sumOfSquares(type);
  const overDigits = type === numeric ? (scale: number) => averageOf(sumOfDigits(scale, true)) : undefined;
  return [
    aggregate('avg', [type], numeric, averageOf(sum), { neverNull: true, overDigits }),
    ...DISPERSIONS.map(({ name, isSample, isRoot }) => {
      const statistic = isRoot ? 'numericDeviation' : 'numericVariance';
      const final = `${statistic}(count, ${isSample ? 'count - 1' : 'count'}, ${sum.final}, ${squares.final})`;
      return aggregate(name, [type], numeric, counted([sum, squares], final), { neverNull: !isSample });
    }),
  ];
}

const total = sumOf(numeric);

export const numericAggregates: Builtin[] = [
  aggregate(
    'sum',
    [numeric],
    numeric,
    { ...total, final: `checkNumericSum(${total.final})` },
    { neverNull: true, overDigits: (scale) => sumOfDigits(scale, true) },
  ),
  ...[...integerTypes, numeric].flatMap(statisticsOf),
];
