// Row numbers and neighbours in a stored table's own order, read by position with nothing carried from row to row.
import type { Expression } from 'estree';
import type { Column } from '../../ir/column.js';
import type { Plan, Scan, Window, WindowCall } from '../../ir/plan.js';
import { columnsOf } from '../../ir/references.js';
import { baseOf } from '../../types/index.js';
import { plus } from '../code/offsets.js';
import { js } from '../code/quote.js';
import type { Emitter } from '../emitter/index.js';
import { emitExpr } from '../expressions/index.js';
import { extend, present, unless, type ValueCode } from '../values/value.js';
import type { Consumer, Request } from './index.js';
import { readSelected, rowOfTable } from './scan.js';
import { distanceOf } from './window-streaming.js';

/** A table, and the calls of all the windows above it. */
export interface Positioned {
  scan: Scan;
  calls: WindowCall[];
}

const isRowNumber = ({ fn }: WindowCall): boolean => fn.kind === 'window' && fn.operation === 'row_number';

function isNeighbour(call: WindowCall, { input }: Window): boolean {
  const [value, , fallback] = call.args;
  if (!Number.isInteger(distanceOf(call)) || fallback) return false;
  // Opening an array's row reads its offsets at once, whether the row is there or not.
  if (baseOf(value.type).element) return false;
  return value.kind === 'Const' || (value.kind === 'Column' && columnsOf(input).has(value.column));
}

export function asPositioned(plan: Plan): Positioned | undefined {
  // Only a table that has facts is known to be at hand whole. Any other may come in batches.
  if (plan.kind === 'Scan') return plan.columns[0]?.facts && { scan: plan, calls: [] };
  if (plan.kind !== 'Window' || plan.partition.length + plan.order.length > 0) return undefined;
  const below = plan.calls.every((call) => isRowNumber(call) || isNeighbour(call, plan)) && asPositioned(plan.input);
  return below ? { scan: below.scan, calls: [...below.calls, ...plan.calls] } : undefined;
}

export function producePositional(
  out: Emitter,
  { scan, calls }: Positioned,
  { outer }: Request,
  consume: Consumer,
): void {
  const { name } = scan.table;
  const table = out.tables.whole(scan.table);
  const length = out.variable(`${name} length`, table.length, 'int32');
  const valueAt = (column: Column, row: Expression): ValueCode => {
    const call = calls.find((other) => other.column === column);
    if (!call)
      return readSelected(
        table,
        scan.columns.find((selected) => selected.column === column)!,
        row,
      );
    if (isRowNumber(call)) return present(plus(row, 1));
    const [value] = call.args;
    const distance = distanceOf(call)!;
    const other = plus(row, distance);
    const read = value.kind === 'Column' ? valueAt(value.column, other) : emitExpr(out, value, outer);
    return unless(distance > 0 ? js`${other} >= ${length}` : js`${row} < ${-distance}`, read);
  };
  out.loops.over({ name: `scan ${name}`, index: 'row', to: length, overRows: true }, (row) => {
    out.loops.note(`scan ${name}`);
    for (const { fn } of calls) out.loops.note(fn.name);
    const values = calls.map(({ column }) => [column, valueAt(column, row)] as const);
    consume(extend(rowOfTable(out, scan, table, row, outer), values));
  });
}
