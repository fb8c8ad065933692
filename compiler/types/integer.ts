import type { SqlType } from './type.js';

function integerCode(parse: string, fromJs: string): SqlType['code'] {
  return { parse, format: 'String', compare: 'compareNative', key: 'identity', fromJs, toJs: 'identity' };
}

export const int2: SqlType = {
  name: 'smallint',
  catalogName: 'int2',
  category: 'numeric',
  layout: 'int32',
  nativeOrder: true,
  code: integerCode('parseInt2', 'int2FromJs'),
  typescript: { input: 'number', output: 'number' },
  range: { min: -(2 ** 15), max: 2 ** 15 - 1 },
};

export const int4: SqlType = {
  name: 'integer',
  catalogName: 'int4',
  category: 'numeric',
  layout: 'int32',
  nativeOrder: true,
  code: integerCode('parseInt4', 'int4FromJs'),
  typescript: { input: 'number', output: 'number' },
  range: { min: -(2 ** 31), max: 2 ** 31 - 1 },
};

export const int8: SqlType = {
  name: 'bigint',
  catalogName: 'int8',
  category: 'numeric',
  layout: 'wide',
  nativeOrder: true,
  code: integerCode('parseInt8', 'int8FromJs'),
  typescript: { input: 'number | bigint | string', output: 'number | bigint' },
  range: { min: -(2 ** 63), max: 2 ** 63 },
};

export const integerTypes: SqlType[] = [int2, int4, int8];
