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

/** A value is the path's standard text, so a constant needs no parser in a compiled module. */
export const jsonpath: SqlType = {
  name: 'jsonpath',
  catalogName: 'jsonpath',
  category: 'other',
  layout: 'text',
  code: { parse: 'parseJsonPath', format: 'identity', fromJs: 'jsonPathFromJs', toJs: 'identity' },
  typescript: { input: 'string', output: 'string' },
};

export const jsonTypes: SqlType[] = [json, jsonb, jsonpath];
