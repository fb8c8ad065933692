import type { Expression } from 'estree';
import type { Sort, SortKey } from '../../ir/plan.js';
import { js } from '../code/quote.js';
import type { Emitter } from '../emitter.js';
import { writeComparison } from '../keys.js';
import { rowAt, RowStore, type StoredRows } from '../row-store.js';
import { below, type Consumer, neededOf, produce, type Request } from './index.js';

/** Runs `visit` with the position of each stored row, in sorted order. */
export function visitSorted(
  out: Emitter,
  stored: StoredRows,
  keys: SortKey[],
  visit: (position: Expression) => void,
): void {
  const [a, b] = [out.names.fresh('a'), out.names.fresh('b')];
  const compare = out.block(() => {
    for (const key of keys) writeComparison(out, key, stored.read(key.column, a), stored.read(key.column, b));
    out.write`return 0;`;
  });
  const order = out.constant('sorted', js`sortedPositions(${stored.count}, (${a}, ${b}) => { ${compare.body} })`);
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
