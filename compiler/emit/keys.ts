// Comparing and hashing values in generated code, each specialised to its type.
import type { Expression } from 'estree';
import { comparisonCode } from '../builtins/comparison.js';
import type { Comparison } from '../builtins/entry.js';
import { baseOf, compareCode, keyCode, type SqlType } from '../catalog/types/index.js';
import type { Column, ColumnSet } from '../ir/column.js';
import type { SortKey } from '../ir/plan.js';
import { allOf, anyOf, conditional, FALSE } from './code/logic.js';
import { js, literal } from './code/quote.js';
import type { Emitter, Keep } from './emitter.js';
import { Slot } from './slot.js';
import { applyCode, fillExpression } from './template.js';
import { extend, isNumberLayout, isPresent, type Row, type Value, valueOf } from './value.js';
import type { Writer } from './writer.js';

/** For values that are not NULL. */
export function compareValues(
  out: Writer,
  type: SqlType,
  comparison: Comparison,
  left: Value,
  right: Value,
): Expression {
  return fillExpression(out, comparisonCode(baseOf(type), comparison, '$1', '$2'), { args: [left, right] });
}

/** Whether two values are equal, or both NULL. */
export function areSame(left: Value, right: Value, equal: Expression): Expression {
  return anyOf([
    allOf([isPresent(left), isPresent(right), equal]),
    allOf([left.isNull ?? FALSE, right.isNull ?? FALSE]),
  ]);
}

/** Writes statements that call `decide`, which must not fall through, if two values differ on a sort key. */
export function writeComparison(
  out: Writer,
  { column, descending, nullsFirst }: SortKey,
  left: Value,
  right: Value,
  decide: (order: Expression) => void,
): void {
  const type = baseOf(column.type);
  const [a, b] = descending ? [right.code, left.code] : [left.code, right.code];
  const compare = (): void => {
    const order = type.nativeOrder
      ? js`${a} < ${b} ? -1 : 1`
      : out.constant('order', applyCode(out, compareCode(type), a, b));
    out.branch(type.nativeOrder ? js`${a} !== ${b}` : js`${order} !== 0`, () => decide(order));
  };
  const nullOrder = nullsFirst ? -1 : 1;
  out.branch(
    left.isNull,
    () => out.branch(isPresent(right), () => decide(literal(nullOrder))),
    () => out.branch(right.isNull, () => decide(literal(-nullOrder)), compare),
  );
}

/** A function that compares two stored rows, given their positions. */
export function comparatorOf(
  out: Writer,
  keys: SortKey[],
  read: (column: Column, position: Expression) => Value,
): Expression {
  const [a, b] = [out.names.fresh('a'), out.names.fresh('b')];
  const { body } = out.block(() => {
    for (const key of keys)
      writeComparison(out, key, read(key.column, a), read(key.column, b), (order) => out.write`return ${order};`);
  });
  return js`(${a}, ${b}) => { ${body}; return 0; }`;
}

/** Remembers some columns of one row, to tell whether a later row agrees with it. */
export class RememberedKeys {
  private readonly slots: Slot[];

  constructor(
    private readonly out: Emitter,
    private readonly columns: Column[],
    notNull: ColumnSet,
  ) {
    this.slots = columns.map((column) => new Slot(out, `last ${column.name}`, column.type, !notNull.has(column)));
  }

  /** Meaningful only after `remember` has run. */
  match(row: Row): Expression {
    return allOf(
      this.columns.map((column, i) => {
        const [value, last] = [valueOf(row, column), this.slots[i].value];
        return areSame(value, last, compareValues(this.out, column.type, '=', value, last));
      }),
    );
  }

  recall(outer: Row): Row {
    return extend(
      outer,
      this.columns.map((column, i) => [column, this.slots[i].value]),
    );
  }

  remember(row: Row): void {
    this.columns.forEach((column, i) => this.slots[i].set(valueOf(row, column)));
  }
}

/** Numbers the distinct combinations of some values, from 0, with NULL as one more value. */
export class KeyTable {
  /** One for each value, and one for each longer prefix of them. */
  private readonly parts: Expression[];
  private readonly prefixes: Expression[];
  private readonly sliceCaches: Expression[];

  constructor(
    private readonly out: Writer,
    name: string,
    private readonly types: SqlType[],
    keep: Keep = (hint, value) => out.alias(hint, value),
  ) {
    this.parts = types.map(() => keep(`${name} index`, js`new KeyIndex()`));
    this.sliceCaches = this.parts.map((index) => keep(`${name} slices`, js`new SliceCache(${index})`));
    this.prefixes = types.slice(1).map(() => keep(`${name} pairs`, js`new KeyIndex()`));
  }

  get size(): Expression {
    return js`${this.prefixes.at(-1) ?? this.parts[0]}.size`;
  }

  add(values: Value[]): Expression {
    const ids = values.map((value, i) => this.addPart(i, value));
    return ids.length === 0
      ? literal(0)
      : ids.reduce((prefix, part, i) => js`${this.prefixes[i - 1]}.addPair(${prefix}, ${part})`);
  }

  /** -1 for a combination that was never added. */
  find(values: Value[]): Expression {
    const ids = values.map((value, i) => this.findPart(this.parts[i], baseOf(this.types[i]), value));
    return ids.reduce((prefix, part, i) => js`${this.prefixes[i - 1]}.findPair(${prefix}, ${part})`);
  }

  private addPart(part: number, { code, isNull, coded, slice }: Value): Expression {
    const [index, type] = [this.parts[part], baseOf(this.types[part])];
    const key = applyCode(this.out, keyCode(type), code);
    let id = js`${index}.addAny(${key})`;
    if (key === code) id = isNumberLayout(type.layout) ? js`${index}.addNumber(${key})` : js`${index}.addValue(${key})`;
    if (key === code && coded) id = js`${index}.addCoded(${coded.column}, ${coded.code})`;
    if (key === code && slice) id = js`${this.sliceCaches[part]}.add(${slice})`;
    return conditional(isNull, js`${index}.addValue(null)`, id);
  }

  private findPart(index: Expression, type: SqlType, { code, isNull }: Value): Expression {
    const key = applyCode(this.out, keyCode(type), code);
    let id = js`${index}.findAny(${key})`;
    if (key === code)
      id = isNumberLayout(type.layout) ? js`${index}.findNumber(${key})` : js`${index}.findValue(${key})`;
    return conditional(isNull, js`${index}.findValue(null)`, id);
  }
}

/** Lets through only the first row with each combination of some values. */
export class SeenKeys {
  private readonly table: KeyTable;
  private readonly count: Expression;

  constructor(
    private readonly out: Emitter,
    types: SqlType[],
  ) {
    this.table = new KeyTable(out, 'seen', types);
    this.count = out.variable('seen count', literal(0));
  }

  ifNew(values: Value[], then: () => void): void {
    const { out, count } = this;
    out.branch(js`${this.table.add(values)} === ${count}`, () => {
      out.write`${count}++;`;
      then();
    });
  }
}
