// Comparing values in generated code, each specialised to its type.
import type { Expression } from 'estree';
import { comparisonCode } from '../../builtins/comparison.js';
import type { Comparison } from '../../builtins/entry.js';
import { baseOf, compareCode, type SqlType } from '../../types/index.js';
import type { Column, ColumnSet } from '../../ir/column.js';
import type { SortKey } from '../../ir/plan.js';
import { allOf, anyOf, FALSE } from '../code/logic.js';
import { js, literal } from '../code/quote.js';
import type { Emitter } from '../emitter/index.js';
import { Slot } from './slot.js';
import { applyCode, fillExpression } from './template.js';
import { extend, isPresent, type Row, type ValueCode, valueOf } from './value.js';
import type { Writer } from '../emitter/writer.js';

/** For values that are not NULL. */
export function compareValues(
  out: Writer,
  type: SqlType,
  comparison: Comparison,
  left: ValueCode,
  right: ValueCode,
): Expression {
  return fillExpression(out, comparisonCode(baseOf(type), comparison, '$1', '$2'), { args: [left, right] });
}

/** Whether two values are equal, or both NULL. */
export function areSame(left: ValueCode, right: ValueCode, equal: Expression): Expression {
  return anyOf([
    allOf([isPresent(left), isPresent(right), equal]),
    allOf([left.isNull ?? FALSE, right.isNull ?? FALSE]),
  ]);
}

/** Writes statements that call `decide`, which must not fall through, if two values differ on a sort key. */
export function writeComparison(
  out: Writer,
  { column, descending, nullsFirst }: SortKey,
  left: ValueCode,
  right: ValueCode,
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
  read: (column: Column, position: Expression) => ValueCode,
): Expression {
  const [a, b] = [out.names.fresh('a'), out.names.fresh('b')];
  const { body } = out.block(() => {
    for (const key of keys)
      writeComparison(out, key, read(key.column, a), read(key.column, b), (order) => out.write`return ${order};`);
  });
  return js`(${a}, ${b}) => { ${body}; return 0; }`;
}

/** Holds some columns of one row in variables, to compare with a later row or to read back. */
export class HeldRow {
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
