import type { SqlType } from './type.js';

/**
 * The type of a column that was set aside. It takes in any text, so that the table can be loaded and its other
 * columns used, and whatever asks how to show or compare a value gets `refusal`.
 */
export function opaqueType(name: string, refusal: (at?: number) => Error): SqlType {
  const refuse = (): never => {
    throw refusal();
  };
  const code = { parse: 'identity', fromJs: 'String' };
  for (const operation of ['format', 'compare', 'key', 'toJs']) Object.defineProperty(code, operation, { get: refuse });
  return {
    name,
    catalogName: name,
    category: 'other',
    layout: 'text',
    code: code as SqlType['code'],
    typescript: { input: 'unknown', output: 'unknown' },
    refusal,
  };
}
