// Row numbers and neighbours in a stored table's own order, read by position with nothing carried from row to row.
import type { Expression } from 'estree';
import type { Scan, Window, WindowCall } from '../../ir/plan.js';
import { baseOf } from '../../types/index.js';
import { plus } from '../code/offsets.js';
import { js } from '../code/quote.js';
import type { Emitter } from '../emitter/index.js';
import { emitExpr } from '../expressions/index.js';
import { extend, present, unless, type ValueCode } from '../values/value.js';
import type { Consumer, Request } from './index.js';
import { readSelected, rowOfTable } from './scan.js';
import { distanceOf } from './window-streaming.js';

const isRowNumber = ({ fn }: WindowCall): boolean => fn.kind === 'window' && fn.operation === 'row_number';

/** Only a table that has facts is known to be at hand whole. Any other may come in batches. */
export function positionalScan({ input, partition, order, calls }: Window): Scan | undefined {
  if (input.kind !== 'Scan' || partition.length + order.length > 0 || !input.columns[0]?.facts) return undefined;
  const isNeighbour = (call: WindowCall): boolean => {
    const [value, , fallback] = call.args;
    if (!Number.isInteger(distanceOf(call)) || fallback) return false;
    // Opening an array's row reads its offsets at once, whether the row is there or not.
    if (baseOf(value.type).element) return false;
    return (
      value.kind === 'Const' || input.columns.some(({ column }) => value.kind === 'Column' && value.column === column)
    );
  };
  return calls.every((call) => isRowNumber(call) || isNeighbour(call)) ? input : undefined;
}

export function producePositional(out: Emitter, node: Window, scan: Scan, { outer }: Request, consume: Consumer): void {
  const { name } = scan.table;
  const table = out.tables.whole(scan.table);
  const length = out.variable(`${name} length`, table.length, 'int32');
  const valueAt = (call: WindowCall, row: Expression): ValueCode => {
    if (isRowNumber(call)) return present(plus(row, 1));
    const [value] = call.args;
    const distance = distanceOf(call)!;
    const other = plus(row, distance);
    const selected = scan.columns.find(({ column }) => value.kind === 'Column' && value.column === column);
    const read = selected ? readSelected(table, selected, other) : emitExpr(out, value, outer);
    return unless(distance > 0 ? js`${other} >= ${length}` : js`${row} < ${-distance}`, read);
  };
  out.loops.over({ name: `scan ${name}`, index: 'row', to: length, overRows: true }, (row) => {
    out.loops.note(`scan ${name}`);
    for (const { fn } of node.calls) out.loops.note(fn.name);
    const values = node.calls.map((call) => [call.column, valueAt(call, row)] as const);
    consume(extend(rowOfTable(out, scan, table, row, outer), values));
  });
}
