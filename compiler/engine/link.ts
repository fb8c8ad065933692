import type { Expression, Program } from 'estree';
import { notSupported } from '../../runtime/errors.js';
import { runtimeExports } from '../builtins/runtime.js';
import { type ModuleBuilder, print, runtimeNamesIn } from '../emit/code/module.js';
import { statements } from '../emit/code/quote.js';
import { readableLines } from '../emit/readable/index.js';

export interface Linked<T> {
  value: T;
  /** For people to read. */
  readonly source: string;
}

/** Runs a module in this process. It is given the runtime's names and the host's values, and nothing else. */
export function link<T>(module: ModuleBuilder, result: Expression): Linked<T> {
  const program: Program = {
    type: 'Program',
    sourceType: 'script',
    body: [...module.body, ...statements`return ${result};`],
  };
  const imports = new Map(runtimeNamesIn(program).map((name) => [name, runtimeExports[name]]));
  for (const [external, { name }] of module.externals) {
    if (!('value' in external)) throw notSupported('running a LANGUAGE js function outside a compiled module');
    imports.set(name, external.value);
  }
  return {
    value: new Function(...imports.keys(), `'use strict';\n${print(program)}`)(...imports.values()) as T,
    get source() {
      return `${readableLines(program.body, module.names)
        .map(({ text }) => text)
        .slice(1)
        .join('\n')}\n`;
    },
  };
}
