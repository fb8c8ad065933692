import { invalidArgument } from '../../runtime/errors.js';
import type { Modifiers, SqlType } from './type.js';

const MAX_PRECISION = 1000;

function fit({ values }: Modifiers): string {
  const [precision, scale = 0] = values;
  if (values.length > 2) throw invalidArgument('numeric takes a precision and a scale, and nothing more');
  if (!(precision >= 1 && precision <= MAX_PRECISION)) {
    throw invalidArgument(`the precision of a numeric runs from 1 to ${MAX_PRECISION}, so it cannot be ${precision}`);
  }
  if (Math.abs(scale) > MAX_PRECISION) {
    throw invalidArgument(`the scale of a numeric lies within ${MAX_PRECISION} of zero, so it cannot be ${scale}`);
  }
  return `fitNumeric($1, ${precision}, ${scale})`;
}

export const numeric: SqlType = {
  name: 'numeric',
  catalogName: 'numeric',
  category: 'numeric',
  layout: 'numeric',
  code: {
    parse: 'parseNumeric',
    format: 'formatNumeric',
    compare: 'compareNumeric',
    key: 'numericKey',
    fromJs: 'numericFromJs',
    toJs: 'formatNumeric',
  },
  typescript: { input: 'string | number | bigint', output: 'string' },
  fit,
};

export const numericTypes: SqlType[] = [numeric];
