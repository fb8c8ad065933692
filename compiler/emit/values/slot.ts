import type { Identifier } from 'estree';
import { baseOf, type SqlType } from '../../types/index.js';
import { conditional, FALSE, TRUE } from '../code/logic.js';
import type { Emitter } from '../emitter/index.js';
import { boxed, fillerFor, isNumberLayout, nullable, present, type ValueCode } from './value.js';

/** A variable that holds a SQL value, and starts as NULL. A number has a second one to say so, and stays unboxed. */
export class Slot {
  readonly value: ValueCode;
  private readonly variable: Identifier;
  private readonly isNull?: Identifier;

  constructor(
    private readonly out: Emitter,
    name: string,
    private readonly type: SqlType,
    private readonly mayBeNull = true,
  ) {
    const { layout } = baseOf(type);
    this.variable = out.variable(name, fillerFor(layout), layout);
    if (mayBeNull && isNumberLayout(layout)) this.isNull = out.variable(`${name} is null`, TRUE);
    if (this.isNull) this.value = { code: this.variable, isNull: this.isNull, cheap: true };
    else this.value = mayBeNull ? nullable(this.variable) : present(this.variable);
  }

  set(value: ValueCode): void {
    const { out, variable, isNull } = this;
    if (!isNull) {
      out.write`${variable} = ${this.mayBeNull ? boxed(value) : value.code};`;
      return;
    }
    out.write`${isNull} = ${value.isNull ?? FALSE};`;
    const isKnown = value.isNull === undefined || value.isNull.type === 'Literal';
    out.write`${variable} = ${conditional(isKnown ? value.isNull : isNull, fillerFor(baseOf(this.type).layout), value.code)};`;
  }
}
