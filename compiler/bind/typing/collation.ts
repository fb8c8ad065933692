// COLLATE. Strings are equal under every collation just when they are the same, so only order and letter case depend on
// it. A string that is to be ordered by ICU is relabelled with a twin of its type that compares that way.
import { type Builtin, TOTAL } from '../../builtins/entry.js';
import { builtinFunctions, builtinOperators } from '../../builtins/index.js';
import { type Field, type SqlType, text } from '../../types/index.js';
import { localeOf, orderedType } from '../../types/collated.js';
import { inline } from '../../ir/build.js';
import { type Collation, combinedCollation, inheritedCollation, isCollatable } from '../../ir/collation.js';
import type { Call, Expr } from '../../ir/expression.js';
import * as errors from '../errors.js';

const ASCII_CASE = ['C', 'POSIX'];
const FULL_CASE = 'pg_unicode_fast';
const CODE_POINT_ORDER = ['default', 'ucs_basic', 'pg_c_utf8', 'C.utf8', FULL_CASE, ...ASCII_CASE];

/** Checks the name after COLLATE, and that `type` can have one. */
export function resolveCollation(qualified: string[], type: SqlType, at: number): string {
  const name = qualified.at(-1)!;
  if (!isCollatable(type)) throw errors.notCollatable(type, at);
  if (CODE_POINT_ORDER.includes(name) || localeOf(name)) return name;
  throw /^[a-z]{2,3}_[A-Z]{2}/.test(name) ? errors.systemCollation(name, at) : errors.undefinedCollation(name, at);
}

/** A field of a record that is made of this value. */
export function fieldFor(name: string, value: Expr): Field {
  return { name, type: value.type, collation: inheritedCollation([value])?.name };
}

export function withCollation(value: Expr, collation: Collation | undefined, type = value.type): Expr {
  const label = `collate "${collation?.name ?? 'default'}"`;
  const same = inline(label, '$1', [value], type, {
    ...TOTAL,
    meaning: type === value.type ? 'same value' : undefined,
  });
  return { ...same, collation, modifiers: value.modifiers, at: value.at };
}

export function withCollationOf(sources: Expr[], value: Expr): Expr {
  const collation = combinedCollation(sources);
  return collation && isCollatable(value.type) ? withCollation(value, collation) : value;
}

/** The one collation under which these values meet. */
export function sharedCollation(values: Expr[]): string | undefined {
  const collation = combinedCollation(values);
  if (collation?.rival !== undefined) throw errors.collationConflict(collation, values.at(-1)!.at);
  return collation?.name;
}

/** PostgreSQL counts any conflict in a sort key as a mismatch, even one between columns. */
export function checkKeyCollation(key: Expr): void {
  const collation = combinedCollation([key]);
  if (collation?.rival !== undefined) throw errors.collationConflict({ ...collation, explicit: true }, key.at);
}

/** A value in a type whose own order is that of the collation. */
export function collated(value: Expr, name = sharedCollation([value])): Expr {
  const locale = name && localeOf(name);
  if (!locale || !isCollatable(value.type)) return value;
  return withCollation(value, { name }, orderedType(value.type, locale));
}

/** Makes a call of `fn` by `apply`, on arguments that order as their collation does if `fn` orders them. */
export function underCollation(
  fn: Builtin,
  args: Expr[],
  type: SqlType,
  apply: (args: Expr[], type: SqlType) => Expr,
): Expr {
  const collation = combinedCollation(args);
  if (!collation || !fn.ordersArguments) return apply(args, type);
  const locale = localeOf(sharedCollation(args)!);
  if (!locale) return apply(args, type);
  const ordered = args.map((arg) => collated(arg, collation.name));
  if (!isCollatable(type)) return apply(ordered, type);
  return withCollation(apply(ordered, orderedType(type, locale)), collation, type);
}

/** The code of the functions of letter case, where the collation has its own rules for that. */
function caseCode(name: string): Record<string, string> | undefined {
  if (ASCII_CASE.includes(name))
    return {
      upper: 'upperAscii($1)',
      lower: 'lowerAscii($1)',
      casefold: 'lowerAscii($1)',
      initcap: 'capitalizeAscii($1)',
    };
  const locale = JSON.stringify(name === FULL_CASE ? 'en' : localeOf(name));
  if (!locale) return undefined;
  return {
    upper: `$1.toLocaleUpperCase(${locale})`,
    lower: `$1.toLocaleLowerCase(${locale})`,
    casefold: 'foldCase($1.toLowerCase().toUpperCase())',
    initcap: name === FULL_CASE ? 'capitalizeFully($1)' : `once(localeCapitalizer(${locale}))($1)`,
  };
}

const CASED = ['upper', 'lower', 'casefold', 'initcap'];
const LIKE_OF_ILIKE: Record<string, string | undefined> = { '~~*': '~~', '!~~*': '!~~' };

function inCase(call: Call): Expr {
  const { fn, args } = call;
  const codes = caseCode(sharedCollation(args)!);
  if (!codes) return call;
  const like = LIKE_OF_ILIKE[fn.name];
  if (like) {
    const lowered = args.map((arg) => inline('lower', codes.lower, [arg], text, TOTAL));
    return { ...call, fn: builtinOperators(like).find((other) => other.args[0] === text)!, args: lowered };
  }
  return inline(fn.name, codes[fn.name], args, text, TOTAL);
}

/** Makes a call of a scalar function or an operator follow the collation of its arguments. */
export function collateCall(call: Expr): Expr {
  const collation = call.kind === 'Call' && !call.collation ? combinedCollation(call.args) : undefined;
  if (!collation || call.kind !== 'Call') return call;
  const { fn, args, type } = call;
  if (collation.explicit || fn.meaning === '=' || fn.meaning === '<>') sharedCollation(args);
  if (LIKE_OF_ILIKE[fn.name] || (CASED.includes(fn.name) && builtinFunctions(fn.name).includes(fn)))
    return inCase(call);
  return underCollation(fn, args, type, (ordered, result) => ({ ...call, args: ordered, type: result }));
}
