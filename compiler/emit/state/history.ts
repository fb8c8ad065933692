import type { Expression } from 'estree';
import type { SqlType } from '../../types/index.js';
import { conditional, FALSE, NULL, TRUE } from '../code/logic.js';
import { js, literal } from '../code/quote.js';
import type { Emitter } from '../emitter/index.js';
import { Slot } from '../values/slot.js';
import type { ValueCode } from '../values/value.js';

/** Holds text as its column and code, so that it can still be compared, grouped and stored by that code. */
class CodedSlot {
  readonly value: ValueCode;
  private readonly column: Expression;
  private readonly code: Expression;
  private readonly isNull?: Expression;

  constructor(
    private readonly out: Emitter,
    name: string,
    mayBeNull: boolean,
  ) {
    const column = (this.column = out.variable(`${name} column`, NULL));
    const code = (this.code = out.variable(`${name} code`, literal(0), 'int32'));
    this.isNull = mayBeNull ? out.variable(`${name} is null`, TRUE) : undefined;
    this.value = { code: js`${column}.words[${code}]`, isNull: this.isNull, cheap: true, coded: { column, code } };
  }

  set({ code, isNull, coded }: ValueCode): void {
    const { out } = this;
    if (this.isNull) out.write`${this.isNull} = ${isNull ?? FALSE};`;
    const isAbsent = isNull && this.isNull;
    if (coded)
      out.write`${this.column} = ${coded.column}; ${this.code} = ${conditional(isAbsent, literal(0), coded.code)};`;
    else out.write`${this.column} = ${conditional(isAbsent, NULL, js`columnOfWord(${code})`)}; ${this.code} = 0;`;
  }
}

/** The last few values of an expression, newest first. The first value decides what kind of variables hold them. */
export class History {
  private slots?: (Slot | CodedSlot)[];
  private readonly declareHere: <T>(work: () => T) => T;

  constructor(
    private readonly out: Emitter,
    private readonly name: string,
    private readonly type: SqlType,
    private readonly mayBeNull: boolean,
    private readonly length: number,
  ) {
    this.declareHere = out.bookmark();
  }

  private slotsLike({ coded }: ValueCode): (Slot | CodedSlot)[] {
    const { out, type, mayBeNull } = this;
    const name = `held ${this.name}`;
    const slot = (): Slot | CodedSlot =>
      coded ? new CodedSlot(out, name, mayBeNull) : new Slot(out, name, type, mayBeNull);
    return (this.slots ??= this.declareHere(() => Array.from({ length: this.length }, slot)));
  }

  /** Age 0 is `current` itself. */
  at(age: number, current: ValueCode): ValueCode {
    return age === 0 ? current : this.slotsLike(current)[age - 1].value;
  }

  push(value: ValueCode): void {
    const slots = this.slotsLike(value);
    for (let age = slots.length - 1; age >= 0; age--) slots[age].set(this.at(age, value));
  }
}
