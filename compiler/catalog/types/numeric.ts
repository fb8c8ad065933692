import type { SqlType } from './type.js';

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
};

export const numericTypes: SqlType[] = [numeric];
