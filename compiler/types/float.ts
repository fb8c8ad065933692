import type { SqlType } from './type.js';

export const float4: SqlType = {
  name: 'real',
  catalogName: 'float4',
  category: 'numeric',
  layout: 'float64',
  code: {
    parse: 'parseFloat4',
    format: 'formatFloat4',
    compare: 'compareFloat',
    key: 'identity',
    fromJs: 'float4FromJs',
    toJs: 'identity',
  },
  typescript: { input: 'number', output: 'number' },
};

export const float8: SqlType = {
  name: 'double precision',
  catalogName: 'float8',
  category: 'numeric',
  layout: 'float64',
  preferred: true,
  code: {
    parse: 'parseFloat8',
    format: 'formatFloat8',
    compare: 'compareFloat',
    key: 'identity',
    fromJs: 'float8FromJs',
    toJs: 'identity',
  },
  typescript: { input: 'number', output: 'number' },
};

export const floatTypes: SqlType[] = [float4, float8];
