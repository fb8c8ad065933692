import type { SqlType } from './type.js';

export const json: SqlType = {
  name: 'json',
  catalogName: 'json',
  category: 'other',
  layout: 'object',
  code: { parse: 'parseJson', format: 'identity', fromJs: 'jsonFromJs', toJs: 'jsonToJs' },
  typescript: { input: 'unknown', output: 'unknown' },
};

export const jsonb: SqlType = {
  name: 'jsonb',
  catalogName: 'jsonb',
  category: 'other',
  layout: 'object',
  code: {
    parse: 'parseJsonb',
    format: 'formatJsonb',
    compare: 'compareJsonb',
    key: 'jsonbKey',
    fromJs: 'jsonbFromJs',
    toJs: 'jsonbToJs',
  },
  typescript: { input: 'unknown', output: 'unknown' },
};

export const jsonTypes: SqlType[] = [json, jsonb];
