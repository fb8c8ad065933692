import type { Expression, Identifier } from 'estree';
import { baseOf, type SqlType } from '../../types/index.js';
import { conditional } from '../code/logic.js';
import { js, literal } from '../code/quote.js';
import type { Emitter } from '../emitter/index.js';
import type { ValueCode } from '../values/value.js';

/** Roughly, with the room that is kept for growth. */
const BYTES = { row: 16, value: 12, hashedKey: 32 };

function extraBytesOf({ code, isNull, view, coded }: ValueCode, type: SqlType): Expression | undefined {
  const { layout } = baseOf(type);
  if (layout !== 'text' && layout !== 'array' && layout !== 'object') return undefined;
  // Text that lies in a column is shared with it.
  if (coded) return undefined;
  const bytes = view ? js`${view.count} * ${BYTES.value}` : js`roughBytes(${code})`;
  return conditional(isNull, literal(0), bytes);
}

/** Counts what one store, table or aggregate holds. Made where that is declared; it writes nothing without a limit. */
export class MemoryMeter {
  private readonly held?: Identifier;
  /** It is made anew for each row of a loop, so what it held is gone by the next. */
  private readonly isPassing: boolean;

  constructor(private readonly out: Emitter) {
    this.isPassing = out.isInLoop;
    if (out.options.memoryLimit !== undefined) this.held = out.variable('bytes held', literal(0), 'float64');
  }

  /** The values must be cheap, or have no effects. */
  add(values: ValueCode[], types: SqlType[], hashedKeys = 0): void {
    const { out, held } = this;
    if (!held) return;
    const bytes = values
      .flatMap((value, i) => extraBytesOf(value, types[i]) ?? [])
      .reduce(
        (sum, extra) => js`${sum} + ${extra}`,
        literal(BYTES.row + values.length * BYTES.value + hashedKeys * BYTES.hashedKey),
      );
    if (this.isPassing) out.write`${out.memory}.check(${held} += ${bytes});`;
    else out.write`${held} += ${out.memory}.take(${bytes});`;
  }

  clear(): void {
    const { out, held } = this;
    if (!held) return;
    if (!this.isPassing) out.write`${out.memory}.release(${held});`;
    out.write`${held} = 0;`;
  }
}
