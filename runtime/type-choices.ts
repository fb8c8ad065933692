// What the `types` option can make of a value, starting from PostgreSQL's text for it.
import { malformedText } from './errors.js';

export function numberFromText<T>(format: (value: T) => string): (value: T) => number {
  return (value) => Number(format(value));
}

export function bigintFromText<T>(format: (value: T) => string): (value: T) => bigint {
  return (value) => {
    const text = format(value);
    if (!/^-?\d+(\.0*)?$/.test(text)) throw malformedText('a JavaScript bigint', text);
    return BigInt(text.split('.')[0]);
  };
}
