import type { SqlType } from './type.js';

export const text: SqlType = {
  name: 'text',
  catalogName: 'text',
  category: 'string',
  layout: 'text',
  preferred: true,
  code: {
    parse: 'identity',
    format: 'identity',
    compare: 'compareText',
    key: 'identity',
    fromJs: 'textFromJs',
    toJs: 'identity',
  },
  typescript: { input: 'string', output: 'string' },
};

export const varchar: SqlType = {
  name: 'character varying',
  catalogName: 'varchar',
  category: 'string',
  layout: 'text',
  code: {
    parse: 'identity',
    format: 'identity',
    compare: 'compareText',
    key: 'identity',
    fromJs: 'textFromJs',
    toJs: 'identity',
  },
  typescript: { input: 'string', output: 'string' },
};

export const bpchar: SqlType = {
  name: 'character',
  catalogName: 'bpchar',
  category: 'string',
  layout: 'text',
  code: {
    parse: 'identity',
    format: 'identity',
    compare: 'compareBpchar',
    key: 'trimPadding',
    fromJs: 'textFromJs',
    toJs: 'identity',
  },
  typescript: { input: 'string', output: 'string' },
};

export const name: SqlType = {
  name: 'name',
  catalogName: 'name',
  category: 'string',
  layout: 'text',
  code: {
    parse: 'identity',
    format: 'identity',
    compare: 'compareText',
    key: 'identity',
    fromJs: 'textFromJs',
    toJs: 'identity',
  },
  typescript: { input: 'string', output: 'string' },
};

export const char: SqlType = {
  name: '"char"',
  catalogName: 'char',
  category: 'other',
  layout: 'text',
  code: {
    parse: 'identity',
    format: 'identity',
    compare: 'compareText',
    key: 'identity',
    fromJs: 'textFromJs',
    toJs: 'identity',
  },
  typescript: { input: 'string', output: 'string' },
};

export const textTypes: SqlType[] = [text, varchar, bpchar, name, char];
