import { notSupported } from '../../../runtime/errors.js';
import type { Datum } from '../../../runtime/values.js';
import { type CastContext, type ScalarFunction, TOTAL } from '../../builtins/entry.js';
import { evaluateCode } from '../../builtins/evaluate.js';
import { builtinCast } from '../../builtins/index.js';
import { isDomain } from '../../catalog/domain.js';
import {
  any,
  baseOf,
  bool,
  isAnonymousRecord,
  type Modifiers,
  notComputable,
  record,
  type SqlType,
  text,
  unknown,
} from '../../types/index.js';
import { call, choose, constant, field, inline, isNotNull, ref, share } from '../../ir/build.js';
import { Column } from '../../ir/column.js';
import { sameType } from '../../ir/equivalence.js';
import type { Call, Const, Expr } from '../../ir/expression.js';
import * as errors from '../errors.js';
import { checkDomain, conform } from './domains.js';

const STRENGTH: Record<CastContext, number> = { implicit: 0, assignment: 1, explicit: 2 };

export function canCoerce(from: SqlType, to: SqlType, context: CastContext): boolean {
  const [source, target] = [baseOf(from), baseOf(to)];
  if (source === unknown || target === any || sameType(source, target)) return true;
  const cast = builtinCast(source, target);
  if (cast) return STRENGTH[cast.context] <= STRENGTH[context];
  if (target === record) return source.fields !== undefined;
  if (source.element && target.element) return canCoerce(source.element, target.element, context);
  if (target.fields && isAnonymousRecord(source)) return true;
  if (target.category === 'string') return context !== 'implicit';
  return source.category === 'string' && context === 'explicit' && target.category !== 'pseudo';
}

/** Converts an expression, or throws 42846. */
export function coerce(expr: Expr, to: SqlType, context: CastContext, modifiers?: Modifiers): Expr {
  if (!canCoerce(expr.type, to, context))
    throw notComputable([expr.type, to], expr.at) ?? errors.cannotCast(expr.type, to, expr.at);
  const converted = errors.locating(expr.at, () => convert(expr, to, context, modifiers));
  return modifiers ? fit(converted, modifiers, context === 'explicit') : converted;
}

/** Converts an expression that stands where only one type will do. */
export function coerceFor(place: string, expr: Expr, to: SqlType, modifiers?: Modifiers): Expr {
  if (!canCoerce(expr.type, to, 'assignment')) throw errors.wrongType(place, to, expr.type, expr.at);
  return coerce(expr, to, 'assignment', modifiers);
}

export function asCondition(place: string, expr: Expr): Expr {
  return coerceFor(`the argument of ${place}`, expr, bool);
}

/** An untyped literal that nothing else decides is text. */
export function settle(expr: Expr): Expr {
  return expr.type === unknown ? coerce(expr, text, 'implicit') : expr;
}

/** Looks through a domain. */
export function asBase(expr: Expr): Expr {
  return expr.type.base ? relabel(expr, baseOf(expr.type)) : expr;
}

export function relabel(expr: Expr, type: SqlType): Expr {
  return {
    ...inline(type.catalogName, '$1', [expr], type, { ...TOTAL, notation: 'cast', meaning: 'same value' }),
    at: expr.at,
  };
}

function convert(expr: Expr, to: SqlType, context: CastContext, modifiers: Modifiers | undefined): Expr {
  const from = expr.type;
  if (from === to || to === any) return expr;
  if (isDomain(to)) return checkDomain(coerce(expr, to.base, context, to.baseModifiers), to);
  if (expr.kind === 'Param' && from === unknown) {
    const { parameter } = expr;
    if (parameter.type === unknown) parameter.type = to;
    return coerce(conform({ ...expr, type: parameter.type }), to, 'explicit');
  }
  if (from === unknown) {
    if (expr.kind !== 'Const') return conform(viaText(expr, to, modifiers));
    return expr.value === null ? { ...expr, type: to } : conform(readLiteral(expr, to, modifiers));
  }
  if (from.base) return convert(asBase(expr), to, context, modifiers);
  if (to === record || sameType(from, to)) return expr;

  const cast = builtinCast(from, to);
  if (cast?.sized && modifiers) return { ...call({ ...cast, code: cast.sized(modifiers) }, [expr]), at: expr.at };
  if (cast) return { ...call(cast, [expr]), at: expr.at };
  if (from.element && to.element) {
    const sizes = builtinCast(from.element, to.element)?.sized && modifiers;
    return mapElements(expr, to, (element) => coerce(element, to.element!, context, sizes));
  }
  if (to.fields && isAnonymousRecord(from)) return convertFields(expr, to, context);
  return conform(viaText(expr, to, modifiers));
}

function parserOf(type: SqlType, modifiers: Modifiers | undefined): string {
  if (isAnonymousRecord(type)) throw notSupported('reading an anonymous record from text');
  return (modifiers && type.parseWith?.(modifiers)) ?? type.code.parse;
}

function readLiteral(literal: Const, to: SqlType, modifiers: Modifiers | undefined): Expr {
  const value = evaluateCode<(text: string) => Datum>(parserOf(to, modifiers))(literal.value as string);
  // What depends on the session or the clock has now been checked, but is read again when the statement runs.
  const read = { ...literal, value, type: to };
  if (!to.sessionDependent || (to.element ?? to).fixedText?.test(literal.value as string)) return read;
  const deferred = viaText(constant(literal.value, text), to, modifiers);
  deferredLiterals.set(deferred.fn, read);
  return deferred;
}

const deferredLiterals = new WeakMap<ScalarFunction, Const>();

/** In a definition, a literal keeps the value that it had when it was written. */
export function freezeLiteral(expr: Expr): Expr {
  return (expr.kind === 'Call' && deferredLiterals.get(expr.fn)) || expr;
}

function viaText(expr: Expr, to: SqlType, modifiers: Modifiers | undefined): Call {
  const apply = (code: string, argument: string): string =>
    code === 'identity' ? argument : `once(${code})(${argument})`;
  const code = (): string => apply(parserOf(to, modifiers), apply(expr.type.code.format, '$1'));
  const converted = inline(to.catalogName, code(), [expr], to, {
    notation: 'cast',
    neverNull: true,
    neverFails: parserOf(to, modifiers) === 'identity',
    volatility: expr.type.sessionDependent || to.sessionDependent ? 'stable' : 'immutable',
  });
  // A view keeps this call, and ALTER TYPE may change the code of either type in the meantime.
  Object.defineProperty(converted.fn, 'code', { get: code });
  return { ...converted, at: expr.at };
}

export function mapElements(array: Expr, type: SqlType, map: (element: Expr) => Expr): Expr {
  const column = new Column('element', array.type.element!);
  return { kind: 'MapElements', column, args: [array, map(ref(column))], type, at: array.at };
}

function convertFields(value: Expr, to: SqlType, context: CastContext): Expr {
  if (value.kind === 'Const' && value.value === null) return constant(null, to);
  const fields = to.fields!;
  if (value.type.fields?.length !== fields.length) throw errors.cannotCast(value.type, to, value.at);
  const rowOf = (item: (index: number) => Expr): Expr => ({
    kind: 'Row',
    args: fields.map(({ type, modifiers }, i) => coerce(item(i), type, context, modifiers)),
    type: to,
    at: value.at,
  });
  if (value.kind === 'Row') return rowOf((i) => value.args[i]);
  return share(value, (shared) =>
    choose(
      isNotNull(shared),
      rowOf((i) => field(shared, i)),
    ),
  );
}

export function sameModifiers(left: Modifiers | undefined, right: Modifiers | undefined): boolean {
  return left?.intervalFields === right?.intervalFields && left?.values.join() === right?.values.join();
}

export function fit(expr: Expr, modifiers: Modifiers, explicit: boolean): Expr {
  const { type } = expr;
  if (sameModifiers(expr.modifiers, modifiers)) return expr;
  if (type.element) return { ...mapElements(expr, type, (element) => fit(element, modifiers, explicit)), modifiers };
  if (!type.fit) return expr;
  return {
    ...inline(type.catalogName, type.fit(modifiers, explicit), [expr], type, { notation: 'cast', neverNull: true }),
    modifiers,
    at: expr.at,
  };
}
