import { invalidArgument } from '../../runtime/errors.js';
import { AS_STRING, speltCode } from './spelt.js';
import type { Modifiers, SqlType } from './type.js';

const MOST_BITS = 80 * 1024 * 1024;

export function declaredBits({ values }: Modifiers): number {
  if (values.length === 1 && values[0] >= 1 && values[0] <= MOST_BITS) return values[0];
  throw invalidArgument(`a bit string's type takes one length, from 1 to ${MOST_BITS}`);
}

function bitType(name: string, catalogName: string, fit: string): SqlType {
  return {
    name,
    catalogName,
    category: 'bits',
    layout: 'text',
    nativeOrder: true,
    code: speltCode('a bit string', {
      parse: 'parseBits',
      format: 'identity',
      compare: 'compareText',
      key: 'identity',
    }),
    typescript: AS_STRING,
    fit: (modifiers, explicit) => `${fit}($1, ${declaredBits(modifiers)}, ${explicit})`,
  };
}

export const bit = bitType('bit', 'bit', 'fitBit');
export const varbit: SqlType = { ...bitType('bit varying', 'varbit', 'fitVarbit'), preferred: true };
