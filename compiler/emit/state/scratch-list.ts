import type { Identifier } from 'estree';
import { id, js, literal } from '../code/quote.js';
import type { Emitter } from '../emitter/index.js';
import { boxed, nullable, type ValueCode } from '../values/value.js';

/**
 * An array that is collected anew for each row of a loop, always in the same list. It is read where it lies, and copied
 * only for what needs a JavaScript array. A new array for each row would keep the garbage collector running, which in
 * turn ages the result's buffers until only a full collection can free them.
 */
export class ScratchList {
  private readonly list: Identifier;
  readonly count: Identifier;

  /** A program cannot share one list among its calls, since it may be running more than once. */
  static suits(out: Emitter): boolean {
    return out.isInLoop && !out.programs.isInside;
  }

  constructor(
    private readonly out: Emitter,
    private readonly name: string,
  ) {
    this.list = out.atTop(() => out.constant(`${name} list`, js`[]`));
    this.count = out.variable(`${name} count`, literal(0), 'int32');
  }

  push(value: ValueCode): void {
    this.out.write`${this.list}[checkCount(${this.count}++)] = ${boxed(value)};`;
  }

  /** The value is valid until the list is filled again. */
  finish(): ValueCode {
    const { list, count } = this;
    const whole = this.out.cell(this.name);
    return {
      code: js`${whole} ??= ${list}.slice(0, ${count})`,
      cheap: true,
      view: { count, shape: id('undefined'), item: (position) => nullable(js`${list}[${position}]`) },
    };
  }
}
