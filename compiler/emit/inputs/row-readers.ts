// Loops over the caller's row objects. They are generated so that V8 specialises each to the objects that it meets.
import type { Expression, Statement } from 'estree';
import type { TableColumn } from '../../catalog/table.js';
import { baseOf, type Field, float8, jsonb, type SqlType, textTypes } from '../../types/index.js';
import { FALSE } from '../code/logic.js';
import type { ModuleBuilder } from '../code/module.js';
import { id, js, literal, statements } from '../code/quote.js';
import { fillExpression } from '../values/template.js';
import { isNumberLayout, present } from '../values/value.js';
import { Writer } from '../emitter/writer.js';

/** A template that reads `$1` from JavaScript, and fits it to the modifiers. */
export function fromJsCode({ type, modifiers }: Omit<Field, 'name'>): string {
  const read = `once(${type.code.fromJs})`;
  const { element } = baseOf(type);
  const fit = modifiers && (element ?? type).fit?.(modifiers, false);
  if (!fit) return `${read}($1)`;
  const fitting = `((held) => ${fit.replaceAll('$1', 'held')})`;
  return element ? `fitElements(${read}($1), ${fitting})` : `${fitting}(${read}($1))`;
}

/** Whether the caller's arrays can hold this column's items just as generated code does. */
export function canBorrow({ type: { element, base }, modifiers }: TableColumn): boolean {
  if (!element || base || element.base || modifiers) return false;
  return element.layout === 'text' || (isNumberLayout(element.layout) && element.category === 'numeric');
}

export function hasNamesake({ name }: TableColumn, columns: readonly TableColumn[]): boolean {
  return columns.some((other) => other.name !== name && other.name.toLowerCase() === name.toLowerCase());
}

export function holdsJsonb(declared: SqlType): boolean {
  const type = baseOf(declared);
  return type === jsonb || [type.element ?? [], type.fields?.map((field) => field.type) ?? []].flat().some(holdsJsonb);
}

/**
 * The entries of a ColumnSpec that read it from rows and from Arrow. With `sharesJsonb` the caller's documents are
 * read where they lie, so no part of them may outlive the query.
 */
export function readersOf(
  module: ModuleBuilder,
  column: TableColumn,
  sharesJsonb: boolean,
): [string, Expression | undefined][] {
  return [
    ['read', copyingReader(new Writer(module), column, sharesJsonb && column.type === jsonb)],
    ['borrow', canBorrow(column) ? borrowingReader(new Writer(module), column) : undefined],
    ['fromArrow', id(textTypes.includes(column.type) ? 'decodeArrowText' : 'decodeArrow')],
  ];
}

function converted(out: Writer, value: Expression, field: Omit<Field, 'name'>): Expression {
  return fillExpression(out, fromJsCode(field), { args: [present(value)] });
}

function copyingReader(out: Writer, column: TableColumn, mayShare: boolean): Expression {
  const [rows, from, to, builder, i, value] = ['rows', 'from', 'to', 'builder', 'i', 'value'].map((hint) =>
    out.names.fresh(hint),
  );
  const copy = converted(out, value, column);
  return js`(${rows}, ${from}, ${to}, ${builder}) => {
    for (let ${i} = ${from}; ${i} < ${to}; ${i}++) {
      const ${value} = ${rows}[${i}][${column.name}];
      if (${value} === null || ${value} === undefined) ${builder}.pushNull();
      else ${builder}.push(${mayShare ? js`isPlainJsonb(${value}) ? ${value} : ${copy}` : copy});
    }
  }`;
}

/** For an item of the right JavaScript type. The integers' tests are spelt out, since a call would box each one. */
function needsChange(out: Writer, item: Expression, type: SqlType): Expression {
  if (type === float8) return FALSE;
  if (!type.range) return js`!Object.is(${converted(out, item, { type })}, ${item})`;
  const largest = Math.min(type.range.max, Number.MAX_SAFE_INTEGER);
  return js`Math.trunc(${item}) !== ${item} || Math.abs(${item}) > ${largest} || Object.is(${item}, -0)`;
}

/** Stops at the first item that needs converting. */
function borrowingReader(out: Writer, column: TableColumn): Expression {
  const element = column.type.element!;
  const isText = element.layout === 'text';
  const [rows, from, to, lists, i, list, j, item] = ['rows', 'from', 'to', 'lists', 'i', 'list', 'j', 'item'].map(
    (hint) => out.names.fresh(hint),
  );
  const checkItems: Statement[] = statements`
    for (let ${j} = 0; ${j} < ${list}.length; ${j}++) {
      const ${item} = ${list}[${j}];
      if (typeof ${item} !== ${isText ? 'string' : 'number'} || ${needsChange(out, item, element)}) return;
    }`;
  return js`(${rows}, ${from}, ${to}) => {
    const ${lists} = new Array(${to} - ${from});
    for (let ${i} = ${from}; ${i} < ${to}; ${i}++) {
      const ${list} = ${rows}[${i}][${column.name}] ?? null;
      ${lists}[${i} - ${from}] = ${list};
      if (${list} === null) continue;
      if (!Array.isArray(${list})) return;
      ${checkItems};
    }
    return new ListColumn(${lists}, ${literal(isText)});
  }`;
}
