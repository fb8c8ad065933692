import type { SqlType } from '../types/index.js';
import { arrayBuiltins } from './array/index.js';
import { bitStringBuiltins } from './bit-strings.js';
import { booleanBuiltins } from './boolean.js';
import { comparisonBuiltins } from './comparison.js';
import { datetimeBuiltins } from './datetime/index.js';
import type { Builtin, CastFunction, ScalarFunction } from './entry.js';
import { floatBuiltins } from './float/index.js';
import { generalBuiltins } from './general.js';
import { integerBuiltins } from './integer/index.js';
import { oidCasts } from './integer/oid.js';
import { jsonBuiltins } from './json/index.js';
import { networkBuiltins } from './network.js';
import { numericBuiltins } from './numeric/index.js';
import { orderedSetBuiltins } from './ordered-sets.js';
import { rangeBuiltins } from './range/index.js';
import { schemaBuiltins } from './schema.js';
import { sendBuiltins } from './send.js';
import { settingBuiltins } from './settings.js';
import { operatorFunctions, transitionBuiltins } from './support.js';
import { textBuiltins } from './text/index.js';
import { windowBuiltins } from './window.js';

const written: Builtin[] = [
  ...arrayBuiltins,
  ...bitStringBuiltins,
  ...booleanBuiltins,
  ...comparisonBuiltins,
  ...datetimeBuiltins,
  ...floatBuiltins,
  ...generalBuiltins,
  ...integerBuiltins,
  ...jsonBuiltins,
  ...networkBuiltins,
  ...numericBuiltins,
  ...oidCasts,
  ...orderedSetBuiltins,
  ...rangeBuiltins,
  ...schemaBuiltins,
  ...sendBuiltins,
  ...settingBuiltins,
  ...textBuiltins,
  ...transitionBuiltins,
  ...windowBuiltins,
];

export const builtins: Builtin[] = [...written, ...operatorFunctions(written)];

const functions = new Map<string, Builtin[]>();
const operators = new Map<string, ScalarFunction[]>();
const casts = new WeakMap<SqlType, WeakMap<SqlType, CastFunction>>();

function file<K, V>(index: Map<K, V[]>, key: K, entry: V): void {
  if (!index.has(key)) index.set(key, []);
  index.get(key)!.push(entry);
}

/** A cast is found by its two types. One for a type of the user's, or an extension's, lasts as long as that type. */
export function fileCast(entry: CastFunction): void {
  const targets = casts.get(entry.args[0]) ?? new WeakMap<SqlType, CastFunction>();
  if (!targets.has(entry.returns)) casts.set(entry.args[0], targets.set(entry.returns, entry));
}

for (const entry of builtins) {
  if ('context' in entry) fileCast(entry);
  else if (entry.kind === 'scalar' && entry.notation === 'operator') file(operators, entry.name, entry);
  else file(functions, entry.name, entry);
}

export function builtinFunctions(name: string): Builtin[] {
  return functions.get(name) ?? [];
}

export function builtinOperators(symbol: string): ScalarFunction[] {
  return operators.get(symbol) ?? [];
}

export function builtinCast(from: SqlType, to: SqlType): CastFunction | undefined {
  return casts.get(from)?.get(to);
}
