import type { Expression, Identifier } from 'estree';
import type { Layout } from '../../types/index.js';
import type { Column } from '../../ir/column.js';
import { allOf, anyOf, conditional, FALSE, negate, NULL, TRUE } from '../code/logic.js';
import { isLiteral, js, literal } from '../code/quote.js';
import type { StoredRows } from '../state/row-store.js';

/**
 * How generated code gets at one SQL value. Whether it is NULL is kept apart from what it is, so that numbers
 * stay unboxed. Neither expression has effects or can fail, so each may be repeated or dropped.
 */
export interface ValueCode {
  /** Meaningful only where the value is not NULL, unless `boxed`. */
  code: Expression;
  /** Absent where it never is. */
  isNull?: Expression;
  /** `code` is null where the value is NULL. */
  boxed?: boolean;
  /** Repeating `code` costs next to nothing. */
  cheap: boolean;
  /** The part of `code` that reads an element of a column's array. */
  load?: Expression;
  /** For a numeric that lies in a column. */
  digits?: Expression;
  /** For text that lies in a column. */
  coded?: CodedText;
  /** For one field of a split text: the TextFields cursor, which stands at that field. */
  slice?: Expression;
  /** For an array that lies in a column or a scratch list. */
  view?: ArrayView;
  /** For the handle of a CTE. */
  rows?: () => StoredRows;
}

export interface CodedText {
  column: Expression;
  code: Expression;
  /** Declares, outside the loop, a constant made from the column that holds the dictionary. */
  hoist?(name: string, make: (column: Expression) => Expression): Identifier;
}

export interface ArrayView {
  count: Expression;
  shape: Expression;
  /** The first subscript, and how many elements one subscript can reach, where these are kept for the whole row. */
  line?: { lower: Expression; length: Expression };
  /** `position` must be cheap. */
  item(position: Expression): ValueCode;
}

/** The values in scope: the columns of the current row, and of the loops around it. */
export type Row = ReadonlyMap<Column, ValueCode>;

export function extend(row: Row, entries: Iterable<readonly [Column, ValueCode]>): Row {
  const extended = new Map(row);
  for (const [column, value] of entries) extended.set(column, value);
  return extended;
}

export function valueOf(row: Row, column: Column): ValueCode {
  const value = row.get(column);
  if (!value) throw new Error(`column ${column.name} is not in scope`);
  return value;
}

export function nullValue(): ValueCode {
  return { code: literal(null), isNull: TRUE, boxed: true, cheap: true };
}

export function present(code: Expression, cheap = true): ValueCode {
  return { code, cheap };
}

/** From cheap code that is null for NULL. */
export function nullable(code: Expression): ValueCode {
  return { code, isNull: js`${code} === null`, boxed: true, cheap: true };
}

export function boxed(value: ValueCode): Expression {
  return value.boxed ? value.code : conditional(value.isNull, NULL, value.code);
}

/** The test that any of some values is NULL, or undefined if none can be. */
export function anyNull(values: ValueCode[], ...others: (Expression | undefined)[]): Expression | undefined {
  const test = anyOf([...others, ...values.map(({ isNull }) => isNull)]);
  return isLiteral(test, false) ? undefined : test;
}

export function isPresent({ isNull }: ValueCode): Expression {
  return negate(isNull ?? FALSE);
}

export function isExactly(wanted: boolean, value: ValueCode): Expression {
  return allOf([isPresent(value), wanted ? value.code : negate(value.code)]);
}

/** The value, but NULL where `absent` holds. */
export function unless(absent: Expression | undefined, value: ValueCode): ValueCode {
  return absent && !isLiteral(absent, false) ? { ...value, isNull: anyNull([value], absent), boxed: false } : value;
}

export function isNumberLayout(layout: Layout): boolean {
  return layout === 'int32' || layout === 'float64' || layout === 'wide';
}

/** What a variable holds in place of a NULL. */
export function fillerFor(layout: Layout): Expression {
  return isNumberLayout(layout) ? literal(0) : NULL;
}

/** `array` must be cheap and not NULL. */
export function viewOf(array: ValueCode): ArrayView {
  const { code } = array;
  return (
    array.view ?? {
      count: js`${code}.length`,
      shape: js`${code}.shape`,
      item: (position) => nullable(js`${code}[${position}]`),
    }
  );
}
