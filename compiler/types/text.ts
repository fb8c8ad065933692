import { invalidArgument } from '../../runtime/errors.js';
import type { Modifiers, SqlType, TypeCode } from './type.js';

const MAX_DECLARED_LENGTH = 10 * 1024 * 1024;

function stringType(name: string, catalogName: string, code: Partial<TypeCode> = {}): SqlType {
  return {
    name,
    catalogName,
    category: 'string',
    layout: 'text',
    code: {
      parse: 'identity',
      format: 'identity',
      compare: 'compareText',
      key: 'identity',
      fromJs: 'textFromJs',
      toJs: 'identity',
      ...code,
    },
    typescript: { input: 'string', output: 'string' },
  };
}

function declaredLength({ values }: Modifiers): number {
  if (values.length === 1 && values[0] >= 1 && values[0] <= MAX_DECLARED_LENGTH) return values[0];
  throw invalidArgument(`a character type takes one length, from 1 to ${MAX_DECLARED_LENGTH}`);
}

export const text: SqlType = { ...stringType('text', 'text'), preferred: true };

export const varchar: SqlType = {
  ...stringType('character varying', 'varchar'),
  fit: (modifiers, explicit) => `fitVarchar($1, ${declaredLength(modifiers)}, ${explicit})`,
};

export const bpchar: SqlType = {
  ...stringType('character', 'bpchar', { compare: 'compareBpchar', key: 'trimPadding' }),
  fit: (modifiers, explicit) => `fitBpchar($1, ${declaredLength(modifiers)}, ${explicit})`,
};

export const name: SqlType = stringType('name', 'name', { parse: 'parseName', fromJs: 'nameFromJs' });

export const char: SqlType = {
  ...stringType('"char"', 'char', {
    parse: 'parseChar',
    format: 'formatChar',
    fromJs: 'charFromJs',
    toJs: 'formatChar',
  }),
  category: 'other',
  nativeOrder: true,
};

/** The name of a cursor. */
export const refcursor: SqlType = { ...stringType('refcursor', 'refcursor'), category: 'other' };

export const textTypes: SqlType[] = [text, varchar, bpchar, name, char];
