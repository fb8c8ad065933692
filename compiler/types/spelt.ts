import type { SqlType, TypeCode } from './type.js';

export const AS_STRING: SqlType['typescript'] = { input: 'string', output: 'string' };

/** The code of a type that passes to and from JavaScript as its text. */
export function speltCode(name: string, code: Omit<TypeCode, 'fromJs' | 'toJs'>): TypeCode {
  return { ...code, fromJs: `speltAs(${JSON.stringify(name)}, ${code.parse})`, toJs: code.format };
}
