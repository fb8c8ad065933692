/**
 * What evaluating something can do besides giving a value, and the three questions that follow from it:
 * whether an evaluation can be shared, its result kept, or its place moved. Other code asks those, and never why.
 */
import type { Builtin, State, Template } from '../builtins/entry.js';
import type { SqlType } from '../types/index.js';
import { type ColumnSet, overlaps } from './column.js';
import type { Expr } from './expression.js';
import { memoize } from './memoize.js';
import type { Plan } from './plan.js';
import { callSite } from './range.js';
import { referencesOf } from './references.js';
import { partsOf } from './traverse.js';

/** In rising order of risk. */
const FAILS = { never: 0, byOverflow: 1, onSomeValues: 2 } as const;

const STATE_BITS: Record<State, number> = { tables: 1, settings: 2, formats: 4 };

export interface Effects {
  /** One of FAILS. */
  fails: number;
  /** Evaluating it twice differs from evaluating it once. */
  volatile: boolean;
  /** Sets of STATE_BITS. */
  reads: number;
  writes: number;
}

export const NO_EFFECTS: Effects = { fails: FAILS.never, volatile: false, reads: 0, writes: 0 };
const MAY_FAIL: Effects = { ...NO_EFFECTS, fails: FAILS.onSomeValues };
export const READS_TABLES: Effects = { ...NO_EFFECTS, reads: STATE_BITS.tables };
export const READS_ANYTHING: Effects = { ...NO_EFFECTS, reads: bitsOf(['tables', 'settings', 'formats']) };

function bitsOf(states: readonly State[] = []): number {
  return states.reduce((bits, state) => bits | STATE_BITS[state], 0);
}

export function combine(left: Effects, right: Effects): Effects {
  if (left === NO_EFFECTS || right === NO_EFFECTS) return left === NO_EFFECTS ? right : left;
  return {
    fails: Math.max(left.fails, right.fails),
    volatile: left.volatile || right.volatile,
    reads: left.reads | right.reads,
    writes: left.writes | right.writes,
  };
}

/** A use of an entry: in an expression, or as a node's aggregate, window function or set. */
export interface EntryCall {
  fn: Builtin;
  args: Expr[];
  type: SqlType;
  spread?: boolean;
}

/** A built-in aggregate or window function fails, if at all, as a sum does. */
function onlyOverflows(fn: Builtin): boolean {
  return fn.onlyOverflows ?? (fn.kind === 'window' || (fn.kind === 'aggregate' && !('formulas' in fn)));
}

/** What an entry declares for one call, apart from its arguments. */
export function declaredEffects({ fn, args, type, spread }: EntryCall): Effects {
  const resolve = <T extends boolean | readonly State[]>(declared: Template<T>): T =>
    typeof declared === 'function' ? declared(callSite(args, type, spread)) : declared;
  const { volatility = 'immutable' } = fn;
  const isSafe = resolve(fn.neverFails ?? false);
  if (isSafe && volatility === 'immutable') return NO_EFFECTS;
  return {
    fails: isSafe ? FAILS.never : onlyOverflows(fn) ? FAILS.byOverflow : FAILS.onSomeValues,
    volatile: volatility === 'volatile',
    reads: bitsOf(fn.reads ?? (volatility === 'immutable' ? [] : ['formats'])),
    writes: bitsOf(resolve(fn.writes ?? [])),
  };
}

export function entryCallsOf(node: Plan): EntryCall[] {
  if (node.kind === 'FunctionScan') return node.calls;
  return 'calls' in node ? node.calls.map(({ fn, args, column }) => ({ fn, args, type: column.type })) : [];
}

const isCount = (count: Expr | undefined): boolean => !count || (count.kind === 'Const' && Number(count.value) >= 0);

function isSingleRow(plan: Plan): boolean {
  if (plan.kind === 'Compute' || plan.kind === 'Filter') return isSingleRow(plan.input);
  return plan.kind === 'SingleRow' || (plan.kind === 'Aggregate' && plan.keys.length === 0);
}

/** Of the operation itself, whatever its arguments do. */
function ownEffectsOf(expr: Expr): Effects {
  if (expr.kind === 'Call') return declaredEffects(expr);
  if (expr.kind !== 'Subquery') return NO_EFFECTS;
  const mayGiveSeveral = expr.form === 'scalar' && !isSingleRow(expr.plan);
  return combine(effectsOfPlan(expr.plan), mayGiveSeveral ? MAY_FAIL : NO_EFFECTS);
}

const effectsOfCompound: (expr: Expr) => Effects = memoize((expr) => {
  const effects = expr.args.map(effectsOf).reduce(combine, ownEffectsOf(expr));
  return expr.kind === 'Succeeds' ? { ...effects, fails: FAILS.never } : effects;
});

const effectsOfPlan: (plan: Plan) => Effects = memoize((plan) => {
  if (plan.kind === 'Scan') return READS_TABLES;
  const { children, exprs } = partsOf(plan);
  const mayBeNegative = plan.kind === 'Limit' && !(isCount(plan.count) && isCount(plan.offset));
  return [...children.map(effectsOfPlan), ...exprs.map(effectsOf), ...entryCallsOf(plan).map(declaredEffects)].reduce(
    combine,
    mayBeNegative ? MAY_FAIL : NO_EFFECTS,
  );
});

/** A function written in SQL or PL/pgSQL counts as it is declared. `effectsThrough` looks inside it. */
export function effectsOf(node: Expr | Plan): Effects {
  if (!('args' in node)) return effectsOfPlan(node);
  return node.kind === 'Column' || node.kind === 'Const' || node.kind === 'Param'
    ? NO_EFFECTS
    : effectsOfCompound(node);
}

type Subject = Expr | Plan | Effects;

const known = (subject: Subject): Effects => ('kind' in subject ? effectsOf(subject) : subject);

/** Whether it may be evaluated more or less often than written: once for two uses, twice for one, or not at all. */
export function canShare(subject: Subject): boolean {
  return !known(subject).volatile;
}

/**
 * Whether its result may be stored and used again later, while things happen that have the effects `meanwhile`.
 * Within a statement those need not be given: `optimize` has marked as volatile each call that they would outdate.
 */
export function canKeep(subject: Subject, meanwhile = NO_EFFECTS): boolean {
  const { volatile, reads } = known(subject);
  // A statement reads tables as they were when it began.
  return !volatile && (reads & meanwhile.writes & ~STATE_BITS.tables) === 0;
}

export interface Move {
  /** Only these columns take new values. A failure that does not depend on them would have happened anyway. */
  over?: ColumnSet;
  /** For a move that PostgreSQL makes with some of its plans: queries guard casts and divisions, but not sums. */
  despiteOverflow?: boolean;
}

/** Whether it may be evaluated on rows that the query, as written, would not have shown it. */
export function canMove(subject: Expr | Plan, move?: Move): boolean {
  const { volatile, fails } = effectsOf(subject);
  if (volatile) return false;
  const tolerated = move?.despiteOverflow ? FAILS.byOverflow : FAILS.never;
  return fails <= tolerated || (move?.over !== undefined && 'args' in subject && !failsOn(subject, move.over));
}

/** As canMove, but for the operation alone, once its arguments have their values. */
export function canMoveOperation(expr: Expr): boolean {
  const { volatile, fails } = ownEffectsOf(expr);
  return !volatile && fails === FAILS.never;
}

function failsOn(expr: Expr, columns: ColumnSet): boolean {
  if (effectsOf(expr).fails === FAILS.never || !overlaps(referencesOf(expr), columns)) return false;
  const bindsColumns = expr.kind === 'Subquery' || 'column' in expr;
  return bindsColumns || !canMoveOperation(expr) || expr.args.some((arg) => failsOn(arg, columns));
}
