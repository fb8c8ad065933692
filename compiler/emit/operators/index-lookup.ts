// Reads a table's rows through one of its indexes. The rows stay in the table's columns.
import type { Expression, Identifier } from 'estree';
import type { Column } from '../../ir/column.js';
import { canMove } from '../../ir/effects.js';
import { isUniqueOn } from '../../ir/keys.js';
import { notNullOf } from '../../ir/nullability.js';
import type { Lookup, LookupBound, Scan } from '../../ir/plan.js';
import { asColumn } from '../../ir/predicates.js';
import { keyCode } from '../../types/index.js';
import { negate, TRUE } from '../code/logic.js';
import { js, literal } from '../code/quote.js';
import type { Emitter } from '../emitter/index.js';
import { emitHeld } from '../expressions/index.js';
import { findKey } from '../state/key-tables.js';
import { fillExpression } from '../values/template.js';
import { anyNull, type Row, type ValueCode } from '../values/value.js';
import type { Consumer, Request } from './index.js';
import { rowOfTable } from './scan.js';
import { sortKeyCode } from './sort.js';

/** Some places in the index's list of rows. `to` is exclusive. */
interface Places {
  from: Expression;
  to: Expression;
}

type Use = (index: Identifier, places: Places, group: Expression) => void;

function declareIndex(out: Emitter, { input, keys, order = [] }: Lookup): Identifier {
  const { table, columns } = input as Scan;
  const { length, columnAt } = out.tables.whole(table);
  const positionOf = (column: Column): number => columns.find((selected) => selected.column === column)!.index;
  const codeOf = (column: Column): Expression => columnAt(positionOf(column));
  const keyColumns = keys.map(({ inner }) => asColumn(inner)!);
  const name = [
    ...keyColumns.map(({ type }) => type.name),
    ...order.map(({ column, descending, nullsFirst }) =>
      [column.type.name, descending ? 'desc' : 'asc', nullsFirst ? 'nulls first' : 'nulls last'].join(' '),
    ),
  ].join(', ');
  const keyCodes = keyColumns.map((column) => js`[${codeOf(column)}, ${fillExpression(out, keyCode(column.type))}]`);
  const label = [...keyColumns, ...order.map(({ column }) => column)].map(({ name }) => name).join(' and ');
  const ordered = order.map(({ column }) => codeOf(column));
  return out.atTop(() =>
    out.constant(
      `${table.name} by ${label}`,
      order.length === 0
        ? js`rowIndex(${name}, ${length}, [${keyCodes}])`
        : js`orderedRowIndex(${name}, ${length}, [${keyCodes}], [${ordered}], () => [${order.map((key, i) => sortKeyCode(out, key, ordered[i]))}])`,
    ),
  );
}

function withinBounds(out: Emitter, node: Lookup, index: Expression, group: Places, limits: ValueCode[]): Places {
  const { bounds = [], order = [] } = node;
  if (bounds.length === 0) return group;
  const { descending } = order[0];
  const seek = (places: Places, { isUpper, inclusive }: Omit<LookupBound, 'value'>, limit: Expression): Places => {
    const isEnd = isUpper !== descending;
    const found = js`${index}.seek(${places.from}, ${places.to}, ${limit}, ${literal(inclusive !== isEnd)})`;
    return isEnd ? { ...places, to: out.constant('end', found) } : { ...places, from: out.constant('first', found) };
  };
  const places = bounds.reduce((narrowed, bound, i) => seek(narrowed, bound, limits[i].code), group);
  // The NULLs lie at one end, and meet no bound.
  const isUpper = order[0].nullsFirst === descending;
  const isCutOff = bounds.some((bound) => bound.isUpper === isUpper) || notNullOf(node.input).has(order[0].column);
  return isCutOff ? places : seek(places, { isUpper, inclusive: true }, literal(isUpper ? Infinity : -Infinity));
}

/** Runs `use` with the places of the matching rows, unless there is sure to be none. */
function search(out: Emitter, node: Lookup, outer: Row, use: Use): void {
  const sought = [...node.keys.map((key) => key.outer), ...(node.bounds ?? []).map(({ value }) => value)];
  // What can fail is evaluated only if some row would have been compared with it.
  const { length } = out.tables.whole((node.input as Scan).table);
  out.branch(sought.every((value) => canMove(value)) ? TRUE : js`${length} > 0`, () => find(out, node, outer, use));
}

function find(out: Emitter, node: Lookup, outer: Row, use: Use): void {
  const index = out.tables.index(node, () => declareIndex(out, node));
  const part = (hint: string, value: Expression): Identifier =>
    out.atTop(() => out.property(`${index.name} ${hint}`, value));
  const keys = node.keys.map((key) => emitHeld(out, key.outer, outer));
  const limits = (node.bounds ?? []).map((bound) => emitHeld(out, bound.value, outer));
  const unmatchable = anyNull([...keys, ...limits]);
  out.branch(unmatchable ? negate(unmatchable) : TRUE, () => {
    const tables = {
      parts: keys.map((_, i) => part('keys', js`${index}.parts[${i}]`)),
      prefixes: keys.slice(1).map((_, i) => part('pairs', js`${index}.prefixes[${i}]`)),
    };
    const types = node.keys.map(({ inner }) => inner.type);
    const present = keys.map((key) => ({ ...key, isNull: undefined }));
    const group =
      keys.length > 0 ? out.constant(`${tableOf(node)} key`, findKey(out, tables, types, present)) : literal(0);
    out.branch(keys.length > 0 ? js`${group} >= 0` : TRUE, () => {
      const starts = part('starts', js`${index}.starts`);
      const whole = {
        from: js`${starts}[${group}]`,
        to: out.alias(`${tableOf(node)} end`, js`${starts}[${group} + 1]`),
      };
      use(index, withinBounds(out, node, index, whole, limits), group);
    });
  });
}

/** Keys are numbered as they first appear. So where each row has its own, a key's number is that of its row. */
export function numbersItsRows({ input, keys }: Lookup): boolean {
  const columns = keys.flatMap(({ inner }) => asColumn(inner) ?? []);
  return keys.length > 0 && !keys[0].anyElement && isUniqueOn(input, new Set(columns));
}

const tableOf = ({ input }: Lookup): string => (input as Scan).table.name;

export function produceIndexLookup(out: Emitter, node: Lookup, { outer }: Request, consume: Consumer): void {
  const scan = node.input as Scan;
  const name = tableOf(node);
  const give = (row: Expression): void => {
    out.loops.note(`look up ${name}`);
    consume(rowOfTable(out, scan, out.tables.whole(scan.table), row, outer));
  };
  search(out, node, outer, (index, { from, to }, group) => {
    if (out.isInLoop && !node.bounds?.length && numbersItsRows(node)) return give(group);
    const rows = node.inTableOrder
      ? out.constant(`${name} rows`, js`${index}.inTableOrder(${from}, ${to})`)
      : out.atTop(() => out.property(`${index.name} rows`, js`${index}.rows`));
    const places = node.inTableOrder ? { to: js`${rows}.length` } : { from, to };
    out.loops.over({ name: `look up ${name}`, index: `${name} match`, ...places }, (match) =>
      give(out.alias(`${name} row`, js`${rows}[${match}]`)),
    );
  });
}

/** The number of matching rows, without visiting them. */
export function countIndexLookup(out: Emitter, node: Lookup, outer: Row): Expression {
  const count = out.variable(`${tableOf(node)} count`, literal(0));
  search(out, node, outer, (_, { from, to }) => out.write`${count} = ${to} - ${from};`);
  return count;
}
