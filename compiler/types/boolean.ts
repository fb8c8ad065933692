import type { SqlType } from './type.js';

export const bool: SqlType = {
  name: 'boolean',
  catalogName: 'bool',
  category: 'boolean',
  preferred: true,
  layout: 'boolean',
  nativeOrder: true,
  code: {
    parse: 'parseBoolean',
    format: 'formatBoolean',
    compare: 'compareNative',
    key: 'identity',
    fromJs: 'booleanFromJs',
    toJs: 'identity',
  },
  typescript: { input: 'boolean', output: 'boolean' },
};
