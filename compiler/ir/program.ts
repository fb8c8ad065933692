/**
 * The body of a function that is not inlined, in SQL or PL/pgSQL: control flow around ordinary expressions and plans.
 * A variable is a column that they all see as one of an outer loop.
 */
import type { CallSite, Signature } from '../builtins/entry.js';
import type { SqlType } from '../types/index.js';
import { columnFor, compute, SINGLE_ROW } from './build.js';
import type { Column } from './column.js';
import type { Expr } from './expression.js';
import type { Plan, Relation } from './plan.js';
import { memoize } from './memoize.js';

export interface Label {
  name: string;
}

export type Step =
  /** A variable's first assignment comes before any use of it, in the same list of steps. */
  | { kind: 'Assign'; variable: Column; value: Expr; declares?: boolean }
  | { kind: 'Evaluate'; value: Expr }
  | { kind: 'If'; condition: Expr; body: Step[]; otherwise: Step[] }
  | { kind: 'Block'; label: Label; body: Step[] }
  | { kind: 'Leave'; label: Label }
  | { kind: 'Loop'; body: Step[] }
  /** No bound is NULL, and `step` is positive. */
  | { kind: 'Count'; counter: Column; from: Expr; to: Expr; step: Expr; reverse: boolean; body: Step[] }
  | { kind: 'Each'; rows: Relation; body: Step[] }
  /** `otherwise` runs if `body` fails, with the SqlError in `error`. */
  | { kind: 'Try'; body: Step[]; error: Column; otherwise: Step[] }
  /** In a set-returning function there is no value. */
  | { kind: 'Return'; value?: Expr }
  | { kind: 'Yield'; value: Expr };

export interface Program {
  name: string;
  parameters: Column[];
  /** For a set-returning one, the type of its count. */
  returns: SqlType;
  /** No argument is NULL. */
  strict: boolean;
  /** Set once, after the programs that it calls have been made: one of them may call it back. */
  steps: Step[];
  /**
   * A set-returning program takes an array for each of these fields of its elements, or for WHOLE_ELEMENT, after its
   * arguments. It fills them from the start, and returns the number of elements.
   */
  lists?: number[];
  /** In force while it runs. */
  settings: [name: string, value: string][];
}

/** What a body is specialised for. */
export interface Site {
  args: SqlType[];
  result: SqlType;
  /** Where it differs from the session's. */
  searchPath?: string[];
  /** The SET clauses of the functions around the call. What a program keeps holds only while they stay the same. */
  settings?: string;
  /** Why the tables or the catalog may change while the statement runs, if they may. */
  change?: string;
}

/** A body that is one expression of its parameters. */
export interface Formula {
  parameters: Column[];
  value: Expr;
}

/** A function written in SQL or PL/pgSQL. It is bound when a statement that calls it is compiled. */
export interface RoutineBody {
  searchPath?: string[];
  /** `change` describes the first step that changes something. `pathInForce` is a search path to set while they run. */
  bind(site: Site): { parameters: Column[]; steps: Step[]; change?: string; pathInForce?: string };
  /** For a body that is one query: its rows, and the result for each. */
  asQuery?(site: Site): (Formula & { plan: Plan }) | undefined;
  /** What `RETURNS record` comes to, where a call has no column definition list. */
  inferRecord(args: SqlType[]): SqlType;
}

/** What an entry may have besides the fields of a built-in. */
export interface RoutineParts {
  body?: RoutineBody;
  /** Expressions that the entry's templates call as JavaScript functions, by names such as `$step`. */
  formulas?(site: CallSite): Record<string, Formula>;
  /** What the optimiser has made of `body` or `formulas`, by the name that the templates use. */
  programs?: Record<string, Program>;
}

/** In `programs`, the name that stands for a whole call of the entry's body, arguments and all. */
export const CALL = '$call';

export function routinePartsOf(fn: Signature): RoutineParts {
  return fn as RoutineParts;
}

export function assign(variable: Column, value: Expr): Step {
  return { kind: 'Assign', variable, value };
}

export function declare(variable: Column, value: Expr): Step {
  return { kind: 'Assign', variable, value, declares: true };
}

export function evaluate(value: Expr): Step {
  return { kind: 'Evaluate', value };
}

export function when(condition: Expr, body: Step[], otherwise: Step[] = []): Step {
  return { kind: 'If', condition, body, otherwise };
}

/** One row that holds the value. */
export const relationOf: (value: Expr) => Relation = memoize((value) => {
  const column = columnFor('value', value);
  return { plan: compute(SINGLE_ROW, [{ column, value }]), columns: [column] };
});

export interface StepMapper {
  expr?(expr: Expr): Expr;
  rows?(relation: Relation): Relation;
  steps?(steps: Step[]): Step[];
}

const same = <T>(part: T): T => part;

/** Maps the direct parts of a step. */
export function mapStep(step: Step, { expr = same, rows = same, steps = same }: StepMapper): Step {
  switch (step.kind) {
    case 'Assign':
    case 'Evaluate':
    case 'Yield':
      return { ...step, value: expr(step.value) };
    case 'Return':
      return { ...step, value: step.value && expr(step.value) };
    case 'If':
      return { ...step, condition: expr(step.condition), body: steps(step.body), otherwise: steps(step.otherwise) };
    case 'Block':
    case 'Loop':
      return { ...step, body: steps(step.body) };
    case 'Count':
      return { ...step, from: expr(step.from), to: expr(step.to), step: expr(step.step), body: steps(step.body) };
    case 'Each':
      return { ...step, rows: rows(step.rows), body: steps(step.body) };
    case 'Try':
      return { ...step, body: steps(step.body), otherwise: steps(step.otherwise) };
    case 'Leave':
      return step;
  }
}

/** Every step, however deep, parents first. */
export function allSteps(steps: Step[], found: Step[] = []): Step[] {
  for (const step of steps) {
    found.push(step);
    mapStep(step, { steps: (inner) => allSteps(inner, found) });
  }
  return found;
}

/** What a step itself evaluates. */
export function plansOf(step: Step): Plan[] {
  const plans: Plan[] = [];
  const add = (relation: Relation): Relation => {
    plans.push(relation.plan);
    return relation;
  };
  mapStep(step, { rows: add, expr: (expr) => add(relationOf(expr)) && expr });
  return plans;
}
