// The control flow of a program. Its expressions and queries are written in line, as they are anywhere else.
import type { Expression, Identifier } from 'estree';
import { MOST_COLLECTED } from '../../../runtime/array/bounds.js';
import type { Column, ColumnSet } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import { type Plan, WHOLE_ELEMENT } from '../../ir/plan.js';
import { allSteps, type Label, type Program, relationOf, type Step } from '../../ir/program.js';
import { outlivesStep } from '../../ir/reach.js';
import { outerColumnsOf, referencesOf } from '../../ir/references.js';
import { negate } from '../code/logic.js';
import { isLiteral, js, literal } from '../code/quote.js';
import type { Emitter } from '../emitter/index.js';
import { fieldOf } from '../expressions/collections.js';
import { emitExpr, emitHeld } from '../expressions/index.js';
import { emitTest } from '../expressions/logic.js';
import { produce } from '../operators/index.js';
import { Slot } from '../values/slot.js';
import { extend, present, type Row, type ValueCode, valueOf } from '../values/value.js';
import { neverNullIn, pinned } from './variables.js';

type StepOf<K extends Step['kind']> = Extract<Step, { kind: K }>;

/** Writes the code that receives a program's results. */
export interface Outlet {
  /** One element of a set. `parts` match the program's `lists`, and `count` elements came before it. */
  give(parts: ValueCode[], count: Expression): void;
  finish(result: ValueCode): void;
}

export function emitBody(out: Emitter, program: Program, args: ValueCode[], outlet: Outlet): void {
  new BodyWriter(out, program, outlet).write(args);
}

function alwaysReturns(step: Step): boolean {
  if (step.kind !== 'Block') return step.kind === 'Return';
  const isLeft = allSteps(step.body).some((inner) => inner.kind === 'Leave' && inner.label === step.label);
  return !isLeft && step.body.some(alwaysReturns);
}

class BodyWriter {
  private readonly notNull: ColumnSet;
  private readonly slots = new Map<Column, Slot>();
  private readonly exits = new Map<Label, () => void>();
  /** How many elements a set-returning program has given. */
  private count?: Identifier;

  constructor(
    private readonly out: Emitter,
    private readonly program: Program,
    private readonly outlet: Outlet,
  ) {
    this.notNull = neverNullIn(program);
  }

  write(args: ValueCode[]): void {
    const { out, program } = this;
    if (out.options.interruptible) out.write`checkDeadline();`;
    if (program.lists) this.count = out.variable('count', literal(0));
    const assigned = new Set(allSteps(program.steps).flatMap((step) => (step.kind === 'Assign' ? step.variable : [])));
    const row = new Map(
      program.parameters.map((column, i) => [column, assigned.has(column) ? this.declare(column, args[i]) : args[i]]),
    );
    this.steps(program.steps, row);
  }

  private declare(column: Column, value: ValueCode): ValueCode {
    const slot = new Slot(this.out, column.name, column.type, !this.notNull.has(column));
    this.slots.set(column, slot);
    if (!isLiteral(value.isNull, true)) slot.set(value);
    return slot.value;
  }

  private afresh<T>(plan: Plan, row: Row, work: () => T): T {
    return this.out.programs.step(row, outlivesStep(plan), work);
  }

  private value(expr: Expr, row: Row, emit = emitExpr): ValueCode {
    return this.afresh(relationOf(expr).plan, row, () => emit(this.out, expr, row));
  }

  private steps(steps: Step[], outer: Row): void {
    let row = outer;
    for (const step of steps) {
      if (step.kind === 'Assign' && step.declares)
        row = extend(row, [[step.variable, this.declare(step.variable, this.value(step.value, row))]]);
      else this.step(step, row);
      if (step.kind === 'Leave' || alwaysReturns(step)) return;
    }
  }

  private step(step: Step, row: Row): void {
    const { out } = this;
    switch (step.kind) {
      case 'Assign':
        return this.assign(step, row);
      case 'Evaluate':
        return void this.value(step.value, row);
      case 'If':
        return this.choice(step, row);
      case 'Block':
        return out.loops.stoppable(step.label.name, (leave) => {
          this.exits.set(step.label, leave);
          this.steps(step.body, row);
        });
      case 'Leave':
        return this.exits.get(step.label)!();
      case 'Loop':
        return out.write`for (;;) ${out.loops.body(() => this.steps(step.body, row))}`;
      case 'Count':
        return this.countedLoop(step, row);
      case 'Each':
        return this.eachRow(step, row);
      case 'Try':
        return this.attempt(step, row);
      case 'Return':
        return this.outlet.finish(step.value ? this.value(step.value, row) : present(this.count!));
      case 'Yield':
        return this.give(step.value, row);
    }
  }

  private assign({ variable, value }: StepOf<'Assign'>, row: Row): void {
    const result = this.value(value, row);
    // A slot's NULL flag is assigned before its value, so the value's code must not read that flag.
    const isInMotion = result.isNull !== undefined && referencesOf(value).has(variable);
    this.slots.get(variable)!.set(isInMotion ? pinned(this.out, variable, result) : result);
  }

  private choice({ condition, body, otherwise }: StepOf<'If'>, row: Row): void {
    const { out } = this;
    const test = this.afresh(relationOf(condition).plan, row, () => emitTest(out, condition, row));
    const writing = (steps: Step[]) => (): void => this.steps(steps, row);
    if (body.length === 0) out.branch(negate(test), writing(otherwise));
    else out.branch(test, writing(body), writing(otherwise));
  }

  private countedLoop({ counter, from, to, step, reverse, body }: StepOf<'Count'>, row: Row): void {
    const { out } = this;
    const fixed = (hint: string, expr: Expr): Expression => {
      const { code } = this.value(expr, row);
      return expr.kind === 'Const' ? code : out.constant(hint, code);
    };
    const [first, last, stride] = [fixed('first', from), fixed('last', to), fixed('stride', step)];
    const index = out.names.fresh(counter.name);
    const block = out.loops.body(() => this.steps(body, extend(row, [[counter, present(index)]])));
    if (reverse) out.write`for (let ${index} = ${first}; ${index} >= ${last}; ${index} -= ${stride}) ${block}`;
    else out.write`for (let ${index} = ${first}; ${index} <= ${last}; ${index} += ${stride}) ${block}`;
  }

  /** The query sees the variables as they were when it began. */
  private eachRow({ rows: { plan, columns }, body }: StepOf<'Each'>, row: Row): void {
    const { out } = this;
    const variables = [...outerColumnsOf(plan)].filter((column) => this.slots.has(column));
    const outer = extend(
      row,
      variables.map((column) => [column, pinned(out, column, valueOf(row, column))]),
    );
    this.afresh(plan, outer, () =>
      produce(out, plan, { outer, needed: new Set(columns) }, (found) =>
        this.steps(
          body,
          extend(
            row,
            columns.map((column) => [column, valueOf(found, column)]),
          ),
        ),
      ),
    );
  }

  private attempt({ body, error, otherwise }: StepOf<'Try'>, row: Row): void {
    const { out } = this;
    const thrown = out.names.fresh('thrown');
    const attempt = out.block(() => this.steps(body, row));
    const recovery = out.block(() =>
      this.steps(otherwise, extend(row, [[error, present(out.constant('error', js`caughtError(${thrown})`))]])),
    );
    out.write`try { ${attempt.body} } catch (${thrown}) { ${recovery.body} }`;
  }

  private give(value: Expr, row: Row): void {
    const { out } = this;
    const count = this.count!;
    const fields = this.program.lists!;
    const isSplit = value.kind === 'Row' && fields[0] !== WHOLE_ELEMENT;
    const parts = isSplit ? value.args.map((arg) => this.value(arg, row)) : [this.value(value, row, emitHeld)];
    this.outlet.give(
      fields.map((index) => (isSplit ? parts[index] : index === WHOLE_ELEMENT ? parts[0] : fieldOf(parts[0], index))),
      count,
    );
    out.write`if (++${count} === ${MOST_COLLECTED}) throw tooManyElements(${count});`;
  }
}
