import { notNullOf } from '../../ir/nullability.js';
import type { CteScan, Recursion, With } from '../../ir/plan.js';
import { outerColumnsOf } from '../../ir/references.js';
import { id } from '../code/quote.js';
import type { Emitter } from '../emitter/index.js';
import { SeenKeys } from '../state/key-tables.js';
import { rowAt, RowStore, type StoredRows } from '../state/row-store.js';
import { extend, type Row, valueOf } from '../values/value.js';
import { type Consumer, produce, type Request } from './index.js';
import { produceAs } from './union.js';

/** Runs `work` with a row in which the CTE's handle gives its stored rows. */
function withHandle(
  out: Emitter,
  { handle }: With | Recursion,
  outer: Row,
  rows: () => StoredRows,
  work: (row: Row) => void,
): void {
  const row = extend(outer, [[handle, { code: id('undefined'), cheap: true, rows }]]);
  out.frames.enter(row, () => work(row));
}

/** The rows are stored when a reader first needs them. */
export function produceWith(out: Emitter, node: With, request: Request, consume: Consumer): void {
  const { handle, definition, input } = node;
  const rows = (): StoredRows =>
    out.frames.once(node, handle.name, outerColumnsOf(definition.plan), request.outer, (outer, keep) => {
      const store = new RowStore(out, handle.name, definition.columns);
      produce(out, definition.plan, { outer, needed: new Set(definition.columns) }, (row) => {
        out.loops.note(`store ${handle.name}`);
        store.append(row);
      });
      return { ...store.finish(keep), columns: definition.columns };
    });
  withHandle(out, node, request.outer, rows, (outer) => produce(out, input, { ...request, outer }, consume));
}

export function produceCteScan(
  out: Emitter,
  { handle, columns }: CteScan,
  { outer }: Request,
  consume: Consumer,
): void {
  const stored = valueOf(outer, handle).rows!();
  out.loops.over({ name: `read ${handle.name}`, to: stored.count }, (position) => {
    out.loops.note(`read ${handle.name}`);
    consume(
      extend(
        outer,
        columns.map(({ column, index }) => [column, stored.read(stored.columns[index], position)]),
      ),
    );
  });
}

/** Each round's rows are consumed before the next round is made, so LIMIT ends an endless recursion. */
export function produceRecursion(out: Emitter, node: Recursion, { outer }: Request, consume: Consumer): void {
  const { handle, columns } = node;
  const next = new RowStore(out, handle.name, columns);
  const seen = node.distinct
    ? new SeenKeys(
        out,
        columns.map(({ type }) => type),
      )
    : undefined;
  const add = (row: Row): void => {
    out.loops.note(`add to ${handle.name}`);
    if (seen)
      seen.ifNew(
        columns.map((column) => valueOf(row, column)),
        () => next.append(row),
      );
    else next.append(row);
  };

  produceAs(out, node.seed, columns, outer, add);
  const round = out.loops.body(() => {
    const rows = next.take((column) => notNullOf(node).has(column));
    out.loops.over({ name: `read ${handle.name}`, to: rows.count }, (position) => {
      out.loops.note(`read ${handle.name}`);
      consume(rowAt(rows, position, outer));
    });
    withHandle(
      out,
      node,
      outer,
      () => rows,
      (row) => produceAs(out, node.step, columns, row, add),
    );
  });
  out.write`while (${next.count} > 0) ${round}`;
}
