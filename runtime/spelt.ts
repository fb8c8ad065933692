import { wrongJsValue } from './errors.js';

/** `fromJs` for a type that JavaScript knows by its text. */
export function speltAs<T>(type: string, parse: (text: string) => T): (value: unknown) => T {
  return (value) => {
    if (typeof value !== 'string') throw wrongJsValue(`${type} as a string`, value);
    return parse(value);
  };
}
