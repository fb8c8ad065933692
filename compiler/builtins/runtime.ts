// Everything that a template may name.
import * as main from '../../runtime/index.js';
import * as pathReader from '../../runtime/jsonpath/index.js';

export const runtimeExports: Readonly<Record<string, unknown>> = { ...main, ...pathReader };

/** Whether a compiled module imports the name apart from the rest, because it brings a parser with it. */
export function readsPaths(name: string): boolean {
  return Object.hasOwn(pathReader, name);
}
