// The value that lag, lead, first_value, last_value or nth_value reads from another row.
import type { Expression } from 'estree';
import { ref } from '../../ir/build.js';
import type { Column } from '../../ir/column.js';
import { canMove } from '../../ir/effects.js';
import type { Expr } from '../../ir/expression.js';
import { isNeverNull, notNullOf } from '../../ir/nullability.js';
import type { Window, WindowCall } from '../../ir/plan.js';
import { columnsOf, referencesOf } from '../../ir/references.js';
import { negate } from '../code/logic.js';
import type { Emitter } from '../emitter/index.js';
import { emitExpr, emitHeld } from '../expressions/index.js';
import { History } from '../state/history.js';
import { Slot } from '../values/slot.js';
import { extend, nullValue, type Row, unless, type ValueCode } from '../values/value.js';

/**
 * Whether a call's first argument must wait until the call reads it. PostgreSQL evaluates it at each read, and not at
 * all on a row that is never read. Evaluating it once on every row is the same unless it can fail or is volatile.
 */
export function isDeferred({ fn, args: [value] }: WindowCall): boolean {
  return fn.kind === 'window' && value !== undefined && !canMove(value);
}

/** The value that `read` gives, or where `isMissing` holds, the call's default. `row` is the current row. */
export function readOrDefault(
  out: Emitter,
  call: WindowCall,
  read: () => ValueCode,
  isMissing: Expression,
  row: Row,
): ValueCode {
  const { column, args } = call;
  const fallback = args.at(2);
  if (!fallback && !isDeferred(call)) return unless(isMissing, read());
  const slot = new Slot(out, column.name, column.type);
  const setRead = (): void => slot.set(read());
  if (fallback) out.branch(isMissing, () => slot.set(emitExpr(out, fallback, row)), setRead);
  else out.branch(negate(isMissing), setRead);
  return slot.value;
}

/** The first argument of lag or lead on the last few rows. For a deferred one it holds the columns that it names. */
export class RecentArguments {
  private readonly columns?: Column[];
  private readonly held: Expr[];
  private readonly histories: History[];

  constructor(
    private readonly out: Emitter,
    private readonly call: WindowCall,
    { input }: Window,
    length: number,
  ) {
    const [value] = call.args;
    if (isDeferred(call)) this.columns = [...referencesOf(value)].filter((column) => columnsOf(input).has(column));
    this.held = this.columns?.map((column) => ref(column)) ?? [value];
    this.histories = this.held.map(
      (expr) => new History(out, call.column.name, expr.type, !isNeverNull(expr, notNullOf(input)), length),
    );
  }

  /** What there is to hold of an arriving row, or NULLs if none arrives. */
  take(row: Row | undefined): ValueCode[] {
    return this.held.map((expr) => (row ? emitHeld(this.out, expr, row) : nullValue()));
  }

  /** What is held of the row `age` rows before the one that `taken` came from. */
  at(age: number, taken: ValueCode[]): ValueCode[] {
    return this.histories.map((history, i) => history.at(age, taken[i]));
  }

  push(taken: ValueCode[]): void {
    this.histories.forEach((history, i) => history.push(taken[i]));
  }

  /** The argument's value, from what is held of its row. `scope` supplies the columns of outer loops. */
  valueFrom(held: ValueCode[], scope: Row): ValueCode {
    if (!this.columns) return held[0];
    const entries = this.columns.map((column, i) => [column, held[i]] as const);
    return emitExpr(this.out, this.call.args[0], extend(scope, entries));
  }
}
