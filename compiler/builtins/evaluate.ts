// Runs templates while compiling, to read literals and fold constants. It is the code that a query would run.
import { characterCount, identity } from '../../runtime/index.js';
import type { SqlArray, Value } from '../../runtime/values.js';
import { runtimeExports } from './runtime.js';

const available: Record<string, unknown> = {
  ...runtimeExports,
  once: identity,
  countOf: (array: SqlArray) => array.length,
  lengthOf: characterCount,
  shapeOf: (array: SqlArray) => array.shape,
  itemOf: (array: SqlArray, position: number) => array[position],
};

const MOST_CACHED = 2000;
const cache = new Map<string, unknown>();

/** The value of source text whose free names are exports of the runtime, such as a type's `code`. */
export function evaluateCode<T>(code: string): T {
  if (!cache.has(code)) {
    if (cache.size === MOST_CACHED) cache.clear();
    const names = [...new Set(code.match(/[\w$]+/g))].filter((name) => Object.hasOwn(available, name));
    cache.set(code, new Function(...names, `'use strict'; return (${code});`)(...names.map((name) => available[name])));
  }
  return cache.get(code) as T;
}

export function applyTemplate(template: string, args: Value[]): Value {
  const parameters = args.map((_, i) => `$${i + 1}`).join(', ');
  return evaluateCode<(...args: Value[]) => Value>(`(${parameters}) => (${template})`)(...args);
}
