// Hashing values in generated code, each in the way that suits its type.
import type { Expression } from 'estree';
import { baseOf, keyCode, type SqlType } from '../../types/index.js';
import { anyOf, conditional } from '../code/logic.js';
import { js, literal } from '../code/quote.js';
import type { Keep } from '../emitter/frames.js';
import type { Emitter } from '../emitter/index.js';
import { applyCode } from '../values/template.js';
import { isNumberLayout, type ValueCode } from '../values/value.js';
import { MemoryMeter } from './memory-meter.js';
import type { Writer } from '../emitter/writer.js';

const DEEPEST_CHAIN = 32;

/** Pairs each id with all those before it. A long chain is broken by constants, or it would overflow V8's parser. */
function chained(
  out: Writer,
  ids: Expression[],
  pair: (prefix: Expression, part: Expression, index: number) => Expression,
): Expression {
  return ids.reduce((prefix, part, i) =>
    pair(i % DEEPEST_CHAIN === 0 ? out.constant('prefix', prefix) : prefix, part, i - 1),
  );
}

/** Numbers the distinct combinations of some values, from 0, with NULL as one more value. */
export class KeyTable {
  /** A table for each value, and one for each prefix of two or more values. */
  private readonly parts: Expression[];
  private readonly prefixes: Expression[];
  private readonly sliceCaches: Expression[];

  constructor(
    private readonly out: Writer,
    /** One for all the values, or one for each. */
    name: string | string[],
    private readonly types: SqlType[],
    keep: Keep = (hint, value) => out.alias(hint, value),
  ) {
    const nameOf = (i: number): string => (typeof name === 'string' ? name : name[i]);
    this.parts = types.map((_, i) => keep(`${nameOf(i)} index`, js`new KeyIndex()`));
    this.sliceCaches = this.parts.map((index, i) => keep(`${nameOf(i)} slices`, js`new SliceCache(${index})`));
    this.prefixes = types.slice(1).map((_, i) => keep(`${nameOf(i + 1)} pairs`, js`new KeyIndex()`));
  }

  get size(): Expression {
    return js`${this.prefixes.at(-1) ?? this.parts[0]}.size`;
  }

  add(values: ValueCode[]): Expression {
    const ids = values.map((value, i) => this.addPart(i, value));
    if (ids.length === 0) return literal(0);
    return chained(this.out, ids, (prefix, part, i) => js`${this.prefixes[i]}.addPair(${prefix}, ${part})`);
  }

  /**
   * For one value that is a word of a column: the number that it is already known to have, or -1. The table must be
   * declared outside the current pipeline.
   */
  recall([{ coded, isNull }, another]: ValueCode[]): Expression | undefined {
    if (another || !coded?.hoist || keyCode(baseOf(this.types[0])) !== 'identity') return undefined;
    const column = coded.hoist('coded column', (text) => text);
    const slots = this.out.names.fresh('slots by code');
    this.out.locals.addProperty(slots, js`${this.parts[0]}.slotsFor(${column})`);
    return conditional(
      anyOf([isNull, js`${coded.code} >= ${slots}.length`]),
      literal(-1),
      js`${slots}[${coded.code}] - 1`,
    );
  }

  /** -1 for a combination that was never added. */
  find(values: ValueCode[]): Expression {
    return findKey(this.out, { parts: this.parts, prefixes: this.prefixes }, this.types, values);
  }

  private addPart(part: number, { code, isNull, coded, slice }: ValueCode): Expression {
    const [index, type] = [this.parts[part], baseOf(this.types[part])];
    const key = applyCode(this.out, keyCode(type), code);
    let id = js`${index}.addAny(${key})`;
    if (key === code) id = isNumberLayout(type.layout) ? js`${index}.addNumber(${key})` : js`${index}.addValue(${key})`;
    if (key === code && coded) id = js`${index}.addCoded(${coded.column}, ${coded.code})`;
    if (key === code && slice) id = js`${this.sliceCaches[part]}.add(${slice})`;
    return conditional(isNull, js`${index}.addValue(null)`, id);
  }
}

function findPart(out: Writer, index: Expression, type: SqlType, { code, isNull }: ValueCode): Expression {
  const key = applyCode(out, keyCode(type), code);
  let id = js`${index}.findAny(${key})`;
  if (key === code) id = isNumberLayout(type.layout) ? js`${index}.findNumber(${key})` : js`${index}.findValue(${key})`;
  return conditional(isNull, js`${index}.findValue(null)`, id);
}

/** The number of a combination of values, or -1, in the tables of a KeyTable or of a RowIndex. */
export function findKey(
  out: Writer,
  { parts, prefixes }: { parts: Expression[]; prefixes: Expression[] },
  types: SqlType[],
  values: ValueCode[],
): Expression {
  const ids = values.map((value, i) => findPart(out, parts[i], baseOf(types[i]), value));
  return chained(out, ids, (prefix, part, i) => js`${prefixes[i]}.findPair(${prefix}, ${part})`);
}

/** Lets through only the first row with each combination of some values. */
export class SeenKeys {
  private readonly table: KeyTable;
  private readonly count: Expression;
  private readonly meter: MemoryMeter;

  constructor(
    private readonly out: Emitter,
    private readonly types: SqlType[],
  ) {
    this.meter = new MemoryMeter(out);
    this.table = new KeyTable(out, 'seen', types);
    this.count = out.variable('seen count', literal(0));
  }

  ifNew(values: ValueCode[], then: () => void): void {
    const { out, count } = this;
    out.branch(js`${this.table.add(values)} === ${count}`, () => {
      out.write`${count}++;`;
      this.meter.add(values, this.types, values.length);
      then();
    });
  }
}
