import type { Expression } from 'estree';
import { type Accumulator, type AggregateFunction, fillTemplate } from '../../builtins/entry.js';
import type { Layout, SqlType } from '../../types/index.js';
import type { Column } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import { callSite } from '../../ir/range.js';
import { negate, TRUE } from '../code/logic.js';
import { id, js, statements } from '../code/quote.js';
import type { Emitter } from '../emitter/index.js';
import { evaluate, templateInput } from '../expressions/calls.js';
import { emitHeld } from '../expressions/index.js';
import { emitTest } from '../expressions/logic.js';
import { fillExpression, fillStatements } from '../values/template.js';
import type { Row, ValueCode } from '../values/value.js';

/** Where each variable of an aggregate's state lives. */
export type State = Record<string, Expression>;

export interface States {
  at(index: Expression): State;
  start(index: Expression): void;
}

const TYPED_ARRAYS: Partial<Record<Layout, string>> = { float64: 'Float64Array', int32: 'Int32Array' };
const FIRST_CAPACITY = 8;

/** Whether any row was taken in. */
const SEEN = '$seen';

/** Writes the code of one aggregate call, for GROUP BY and for windows. */
export class AccumulatorCode {
  private readonly templates: Accumulator;
  private readonly variables: [name: string, { layout: Layout; initial: string }][];
  private readonly name: string;
  private readonly type: SqlType;

  /** `seesRow` says that it always takes in a row before its result is read. */
  constructor(
    private readonly out: Emitter,
    private readonly call: { column: Column; fn: AggregateFunction; args: Expr[]; filter?: Expr },
    seesRow = false,
  ) {
    ({ name: this.name, type: this.type } = call.column);
    this.templates = fillTemplate(call.fn.accumulator, callSite(call.args, this.type));
    this.variables = Object.entries(this.templates.state);
    if (!call.fn.definedWhenEmpty && !seesRow) this.variables.push([SEEN, { layout: 'boolean', initial: 'false' }]);
  }

  get canMerge(): boolean {
    return this.templates.merge !== undefined;
  }

  private hint(variable: string): string {
    // The first variable is the result in the making. The names of the others may start with its name.
    const [[first]] = this.variables;
    return `${this.name} ${variable.startsWith(first) ? variable.slice(first.length) : variable}`;
  }

  /** One state, in variables. */
  declare(): State {
    const { out } = this;
    return Object.fromEntries(
      this.variables.map(([name, { layout, initial }]) => [
        name,
        out.variable(this.hint(name), fillExpression(out, initial), layout),
      ]),
    );
  }

  /** Many states, in arrays. `start` makes a state empty; indexes must first come to it in order, from 0. */
  declareMany(): States {
    const { out } = this;
    const arrays = this.variables.map(([name, { layout }]) => {
      // Inside a loop the arrays are made again for each row, and plain ones cost least to make.
      const typed = !out.isInLoop ? TYPED_ARRAYS[layout] : undefined;
      const array = out.variable(`${this.hint(name)} states`, typed ? js`new ${id(typed)}(${FIRST_CAPACITY})` : js`[]`);
      return { name, array, typed };
    });
    const at = (index: Expression): State =>
      Object.fromEntries(arrays.map(({ name, array }) => [name, js`${array}[${index}]`]));
    const start = (index: Expression): void => {
      const growing = arrays.filter(({ typed }) => typed).map(({ array }) => array);
      const grow = growing.flatMap((array) => statements`${array} = enlarged(${array});`);
      if (growing.length > 0) out.write`if (${index} === ${growing[0]}.length) { ${grow} }`;
      this.reset(at(index));
    };
    return { at, start };
  }

  reset(state: State): void {
    for (const [name, { initial }] of this.variables)
      this.out.write`${state[name]} = ${fillExpression(this.out, initial)};`;
  }

  /** `values` must be cheap. */
  step(state: State, values: ValueCode[]): void {
    const { out, call } = this;
    const { skip, ...input } = templateInput(out, call.fn, call.args, values);
    out.branch(skip ? negate(skip) : TRUE, () => {
      out.append(fillStatements(out, this.templates.step, { ...input, named: { ...input.named, ...state } }));
      if (state[SEEN]) out.write`${state[SEEN]} = true;`;
    });
  }

  /** Takes in a row, if it passes the call's FILTER. */
  takeIn(state: State, row: Row): void {
    const { out, call } = this;
    out.branch(call.filter ? emitTest(out, call.filter, row) : TRUE, () =>
      this.step(
        state,
        call.args.map((arg) => emitHeld(out, arg, row)),
      ),
    );
  }

  /** Takes in the state of later rows. */
  merge(state: State, later: State): void {
    const { out } = this;
    const others = Object.fromEntries(Object.entries(later).map(([name, place]) => [`other.${name}`, place]));
    out.branch(later[SEEN] ?? TRUE, () => {
      out.append(fillStatements(out, this.templates.merge!, { named: { ...state, ...others } }));
      if (state[SEEN]) out.write`${state[SEEN]} = true;`;
    });
  }

  /** `goesOn` says that the state will take in more rows. */
  result(state: State, goesOn = false): ValueCode {
    const { out, call, templates } = this;
    const { named } = templateInput(out, call.fn, [], []);
    const code = fillExpression(out, (goesOn && templates.snapshot) || templates.final, {
      named: { ...named, ...state },
    });
    return evaluate(
      out,
      `${this.name} result`,
      code,
      this.type,
      call.fn.neverNull === true,
      state[SEEN] && negate(state[SEEN]),
    );
  }
}
