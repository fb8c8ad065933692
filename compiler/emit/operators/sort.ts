import type { Expression } from 'estree';
import { baseOf, compareCode, type SqlType, text } from '../../types/index.js';
import type { Scan, Sort, SortKey } from '../../ir/plan.js';
import { js, literal } from '../code/quote.js';
import type { Emitter } from '../emitter/index.js';
import { comparatorOf } from '../values/keys.js';
import { rowAt, RowStore, type StoredRows } from '../state/row-store.js';
import { fillExpression } from '../values/template.js';
import { isNumberLayout } from '../values/value.js';
import { below, type Consumer, neededOf, produce, type Request } from './index.js';
import { readSelected } from './scan.js';
import { keepsOneRow } from './top.js';

function orderingOf(out: Emitter, declared: SqlType, column: Expression): Expression {
  const type = baseOf(declared);
  const compare = compareCode(type);
  if (compare === text.code.compare) return js`textOrder(${column})`;
  if (type.labels) return js`labelOrder(${column}, ${fillExpression(out, `once(${JSON.stringify(type.labels)})`)})`;
  if (isNumberLayout(type.layout) || type.layout === 'boolean') return js`numberOrder(${column})`;
  const comparator = fillExpression(out, `once(${compare})`);
  return type.layout === 'numeric'
    ? js`numericOrder(${column}, ${comparator})`
    : js`comparedOrder(${column}, ${comparator})`;
}

export function sortKeyCode(out: Emitter, { column, descending, nullsFirst }: SortKey, values: Expression): Expression {
  const ordering = orderingOf(out, column.type, values);
  return js`{ ordering: ${ordering}, descending: ${literal(descending)}, nullsFirst: ${literal(nullsFirst)} }`;
}

function sortCode(out: Emitter, { count, read, whole }: StoredRows, keys: SortKey[]): Expression {
  if (!whole) return js`sortedPositions(${count}, ${comparatorOf(out, keys, read)})`;
  return js`sortRows(${count}, [${keys.map((key) => sortKeyCode(out, key, whole(key.column)))}])`;
}

/** Runs `visit` with the position of each stored row, in sorted order. */
export function visitSorted(
  out: Emitter,
  stored: StoredRows,
  keys: SortKey[],
  visit: (position: Expression) => void,
): void {
  const order = out.constant('sorted', sortCode(out, stored, keys));
  out.loops.over({ name: 'read sorted', to: stored.count }, (i) => {
    out.loops.note('read in order');
    visit(out.alias('position', js`${order}[${i}]`));
  });
}

/** A table's rows are not copied for sorting: only their positions are sorted. */
function storedTable(out: Emitter, { table, columns }: Scan): StoredRows {
  const open = out.tables.whole(table);
  const selections = new Map(columns.map((selected) => [selected.column, selected]));
  return {
    count: open.length,
    columns: [...selections.keys()],
    read: (column, position) => readSelected(open, selections.get(column)!, position),
    whole(column) {
      const { index, isDigits } = selections.get(column)!;
      const whole = open.columnAt(index);
      return isDigits ? js`digitsColumn(${whole})` : whole;
    },
  };
}

function storeInput(out: Emitter, node: Sort, request: Request): StoredRows {
  const store = new RowStore(out, 'unsorted', neededOf(node, request));
  produce(out, node.input, request, (row) => {
    out.loops.note('store for sorting');
    store.append(row);
  });
  return store.finish();
}

export function produceSort(out: Emitter, node: Sort, request: Request, consume: Consumer): void {
  if (keepsOneRow(node.input)) return produce(out, node.input, request, consume);
  const stored =
    node.input.kind === 'Scan' ? storedTable(out, node.input) : storeInput(out, node, below(node, request));
  visitSorted(out, stored, node.keys, (position) => consume(rowAt(stored, position, request.outer)));
}
