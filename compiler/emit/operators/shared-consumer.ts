import type { Column } from '../../ir/column.js';
import type { Emitter } from '../emitter/index.js';
import { rowAt, RowStore } from '../state/row-store.js';
import type { Row } from '../values/value.js';
import type { Consumer } from './index.js';

const MOST_COPIES = 8;

/**
 * For an operator that has rows in hand at several `places` in its code. The consumer is written out at each,
 * unless that would multiply the code too far; then the rows are stored, and consumed afterwards.
 */
export function withSharedConsumer(
  out: Emitter,
  places: number,
  columns: Column[],
  outer: Row,
  consume: Consumer,
  work: (give: Consumer) => void,
): void {
  if (out.copies * places <= MOST_COPIES) {
    work((row) => out.asOneOf(places, () => consume(row)));
    return;
  }
  const store = new RowStore(out, 'gathered', columns);
  work((row) => store.append(row));
  const stored = store.finish();
  out.loops.over({ name: 'read gathered', to: stored.count }, (position) => consume(rowAt(stored, position, outer)));
}
