import type { Expression } from 'estree';
import { baseOf, compareCode, type SqlType, text } from '../../catalog/types/index.js';
import type { Sort, SortKey } from '../../ir/plan.js';
import { js, literal } from '../code/quote.js';
import type { Emitter } from '../emitter.js';
import { comparatorOf } from '../keys.js';
import { rowAt, RowStore, type StoredRows } from '../row-store.js';
import { fillExpression } from '../template.js';
import { isNumberLayout } from '../value.js';
import { below, type Consumer, neededOf, produce, type Request } from './index.js';

function orderingOf(out: Emitter, declared: SqlType, column: Expression): Expression {
  const type = baseOf(declared);
  const compare = compareCode(type);
  if (compare === text.code.compare) return js`textOrder(${column})`;
  if (isNumberLayout(type.layout) || type.layout === 'boolean') return js`numberOrder(${column})`;
  const comparator = fillExpression(out, `once(${compare})`);
  return type.layout === 'numeric'
    ? js`numericOrder(${column}, ${comparator})`
    : js`comparedOrder(${column}, ${comparator})`;
}

function sortCode(out: Emitter, { count, read, whole }: StoredRows, keys: SortKey[]): Expression {
  if (!whole) return js`sortedPositions(${count}, ${comparatorOf(out, keys, read)})`;
  const specs = keys.map(
    ({ column, descending, nullsFirst }) =>
      js`{ ordering: ${orderingOf(out, column.type, whole(column))}, descending: ${literal(descending)}, nullsFirst: ${literal(nullsFirst)} }`,
  );
  return js`sortRows(${count}, [${specs}])`;
}

/** Runs `visit` with the position of each stored row, in sorted order. */
export function visitSorted(
  out: Emitter,
  stored: StoredRows,
  keys: SortKey[],
  visit: (position: Expression) => void,
): void {
  const order = out.constant('sorted', sortCode(out, stored, keys));
  out.loop({ name: 'read sorted', to: stored.count }, (i) => {
    out.note('read in order');
    visit(out.alias('position', js`${order}[${i}]`));
  });
}

export function produceSort(out: Emitter, node: Sort, request: Request, consume: Consumer): void {
  const store = new RowStore(out, 'unsorted', neededOf(node, below(node, request)));
  produce(out, node.input, below(node, request), (row) => {
    out.note('store for sorting');
    store.append(row);
  });
  const stored = store.finish();
  visitSorted(out, stored, node.keys, (position) => consume(rowAt(stored, position, request.outer)));
}
