import type { SqlType } from './type.js';

export const bytea: SqlType = {
  name: 'bytea',
  catalogName: 'bytea',
  category: 'other',
  layout: 'object',
  code: {
    parse: 'parseBytea',
    format: 'formatBytea',
    compare: 'compareBytea',
    key: 'byteString',
    fromJs: 'byteaFromJs',
    toJs: '((bytes) => new Uint8Array(bytes))',
  },
  typescript: { input: 'Uint8Array', output: 'Uint8Array' },
};

export const uuid: SqlType = {
  name: 'uuid',
  catalogName: 'uuid',
  category: 'other',
  layout: 'text',
  nativeOrder: true,
  code: {
    parse: 'parseUuid',
    format: 'identity',
    compare: 'compareText',
    key: 'identity',
    fromJs: 'uuidFromJs',
    toJs: 'identity',
  },
  typescript: { input: 'string', output: 'string' },
};

export const binaryTypes: SqlType[] = [bytea, uuid];
