import type { ScalarFunction } from '../../builtins/entry.js';
import { builtinOperators } from '../../builtins/index.js';
import type { Extensions } from '../../catalog/extensions.js';
import { baseOf, notComparable, notComputable, record, type SqlType, unknown } from '../../types/index.js';
import { call } from '../../ir/build.js';
import { sameType } from '../../ir/equivalence.js';
import type { Call, Expr } from '../../ir/expression.js';
import * as errors from '../errors.js';
import { asBase, coerce, settle } from './coerce.js';
import { checkKeyCollation, collateCall } from './collation.js';
import { checkTemplate, passArguments } from './functions.js';
import { bestOverloads } from './overloads.js';

function candidatesFor(symbol: string, types: SqlType[], extensions: Extensions | undefined): ScalarFunction[] {
  const added = [...types.flatMap((type) => type.operators ?? []), ...(extensions?.operators() ?? [])];
  if (added.length === 0) return builtinOperators(symbol);
  return [...builtinOperators(symbol), ...new Set(added.filter(({ name }) => name === symbol))];
}

function chooseOperator(
  symbol: string,
  types: SqlType[],
  at: number | undefined,
  extensions?: Extensions,
): ScalarFunction {
  const candidates = candidatesFor(symbol, types, extensions);
  // An untyped operand is first taken to be like the other one.
  const known = types.find((type) => type !== unknown);
  const alike = types.map((type) => baseOf(type === unknown ? (known ?? type) : type));
  const exact = candidates.find(({ args }) => args[0] === alike[0] && args[1] === alike[1]);
  if (exact) return exact;

  const overloads = candidates
    .filter((fn) => fn.args.length === types.length)
    .map((fn) => ({ fn, parameters: fn.args }));
  const best = bestOverloads(overloads, types);
  if (best.length === 0)
    throw (
      notComputable(types, at) ?? extensions?.missingOperator(symbol, at) ?? errors.undefinedOperator(symbol, types, at)
    );
  if (best.length > 1) throw errors.ambiguousOperator(symbol, types, at);
  return best[0].fn;
}

/** An operator that is written out may also be one of those that `extensions` add between other types than their own. */
export function applyOperator(symbol: string, operands: Expr[], at: number | undefined, extensions?: Extensions): Call {
  const fn = chooseOperator(
    symbol,
    operands.map(({ type }) => type),
    at,
    extensions,
  );
  const { args, type } =
    fn.args[0] === record
      ? { args: alikeRecords(operands, at), type: fn.returns }
      : passArguments(fn, fn.args, operands, at);
  checkTemplate(fn, args, type, false, at);
  return collateCall({ ...call(fn, args, type), at }) as Call;
}

function alikeRecords(operands: Expr[], at: number | undefined): Expr[] {
  const { type } = asBase(operands.find((operand) => operand.type !== unknown)!);
  const args = operands.map((operand) =>
    operand.type === unknown ? coerce(operand, type, 'implicit') : asBase(operand),
  );
  const [left, right] = args.map((arg) => arg.type.fields ?? []);
  const differ = left.length !== right.length || left.some((field, i) => !sameType(field.type, right[i].type));
  if (differ && args.every((arg) => arg.type.fields)) throw errors.dissimilarRecords(at);
  return args;
}

/** IS NOT DISTINCT FROM */
export function notDistinct(left: Expr, right: Expr, at?: number): Expr {
  return { ...applyOperator('=', [left, right], at), kind: 'Same' };
}

/** For a value that is sorted, grouped or hashed. */
export function asKey(expr: Expr): Expr {
  const key = settle(expr);
  if (!key.type.code.compare) throw notComparable(key.type, expr.at);
  checkKeyCollation(key);
  return key;
}

/** `~<~` and its kin order text by code point, and are otherwise the comparisons between their tildes. */
export function comparisonOf(symbol: string): string {
  return symbol.replace(/^~([<>]=?)~$/, '$1');
}
