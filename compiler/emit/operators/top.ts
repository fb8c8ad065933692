import type { Expression } from 'estree';
import type { Column } from '../../ir/column.js';
import { notNullOf } from '../../ir/nullability.js';
import type { Plan, SortKey, Top } from '../../ir/plan.js';
import { FALSE } from '../code/logic.js';
import { js, literal } from '../code/quote.js';
import type { Emitter } from '../emitter/index.js';
import { emitExpr } from '../expressions/index.js';
import { KeyTable } from '../state/key-tables.js';
import { comparatorOf, HeldRow, writeComparison } from '../values/keys.js';
import { listReader } from '../state/row-store.js';
import { boxed, type Row, type ValueCode, valueOf } from '../values/value.js';
import { below, type Consumer, neededOf, produce, type Request } from './index.js';

/** Gives a number below 0 if `row` comes before the other, and 0 if they tie. Where `hasOther` is false, `row` comes first. */
function orderAgainst(
  out: Emitter,
  keys: SortKey[],
  row: Row,
  hasOther: Expression,
  other: (column: Column) => ValueCode,
): Expression {
  const order = out.variable('order', js`${hasOther} ? 0 : -1`);
  out.branch(hasOther, () =>
    out.loops.stoppable('compare', (stop) => {
      for (const key of keys) {
        writeComparison(out, key, valueOf(row, key.column), other(key.column), (decided) => {
          out.write`${order} = ${decided};`;
          stop();
        });
      }
    }),
  );
  return order;
}

export function keepsOneRow(node: Plan): boolean {
  if (node.kind !== 'Top' || node.partition.length > 0 || node.keepsTies) return false;
  return node.count.kind === 'Const' && node.count.value === 1;
}

/** The best row so far is held in variables, and is the only one to be passed on. */
function produceBest(out: Emitter, node: Top, request: Request, consume: Consumer): void {
  const wanted = below(node, request);
  const best = new HeldRow(out, neededOf(node, wanted), notNullOf(node));
  const kept = best.recall(request.outer);
  const hasBest = out.variable('has best', FALSE);
  produce(out, node.input, wanted, (row) => {
    out.loops.note('keep the best');
    out.branch(js`${orderAgainst(out, node.keys, row, hasBest, (column) => valueOf(kept, column))} < 0`, () => {
      best.remember(row);
      out.write`${hasBest} = true;`;
    });
  });
  out.branch(hasBest, () => consume(kept));
}

export function produceTop(out: Emitter, node: Top, request: Request, consume: Consumer): void {
  if (keepsOneRow(node)) return produceBest(out, node, request, consume);
  const { partition, keys, keepsTies } = node;
  const lists = new Map(keys.map(({ column }) => [column, out.constant(`best ${column.name}`, js`[]`)]));
  const read = (column: Column, place: Expression): ValueCode =>
    listReader(lists.get(column)!, notNullOf(node).has(column))(place);
  const groups = new KeyTable(
    out,
    'partition',
    partition.map(({ type }) => type),
  );
  const top = out.constant(
    'top',
    js`new TopRows(${emitExpr(out, node.count, request.outer).code}, ${comparatorOf(out, keys, read)})`,
  );

  produce(out, node.input, below(node, request), (row) => {
    out.loops.note('keep the best');
    const found = groups.add(partition.map((column) => valueOf(row, column)));
    const group = partition.length > 0 ? out.constant('partition', found) : found;
    const worst = out.constant('worst', js`${top}.worst(${group})`);
    const order = orderAgainst(out, keys, row, js`${worst} >= 0`, (column) => read(column, worst));
    out.branch(js`${order} < 0`, () => {
      const place = out.constant('place', js`${top}.admit(${group})`);
      for (const [column, list] of lists) out.write`${list}[${place}] = ${boxed(valueOf(row, column))};`;
      out.write`${top}.settle(${group}, ${place});`;
    });
    out.branch(js`${order} < ${literal(keepsTies ? 1 : 0)}`, () => consume(row));
  });
}
