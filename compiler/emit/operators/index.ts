/**
 * Produce and consume: an operator writes the code that finds its rows, and where it has one in hand calls
 * `consume`, which writes what the operators above do with it. So a chain of them fuses into one loop.
 */
import { type Column, type ColumnSet, union } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import type { Plan } from '../../ir/plan.js';
import { columnsOf, ownReferencesOf, referencesOf } from '../../ir/references.js';
import type { Emitter } from '../emitter/index.js';
import type { Row } from '../values/value.js';
import { produceAggregate } from './aggregate.js';
import { produceRuns } from './aggregate-runs.js';
import { produceCteScan, produceRecursion, produceWith } from './cte.js';
import { produceFunctionScan } from './function-scan.js';
import { produceIndexLookup } from './index-lookup.js';
import { produceJoin } from './join.js';
import { produceLimit } from './limit.js';
import { produceLookup } from './lookup.js';
import { produceCompute, produceDistinct, produceFilter } from './row-wise.js';
import { produceScan, produceValues } from './scan.js';
import { produceSort } from './sort.js';
import { produceTop } from './top.js';
import { produceUnion } from './union.js';
import { produceWindow } from './window.js';

export interface Request {
  /** The values of the loops around the plan. */
  outer: Row;
  /** The columns that something above will read, which an operator that stores rows has to carry. */
  needed: ColumnSet;
}

/** May be called more than once, and must then write its code each time. */
export type Consumer = (row: Row) => void;

export function needing({ outer, needed }: Request, exprs: Expr[], columns: Iterable<Column> = []): Request {
  return { outer, needed: union(needed, columns, ...exprs.map(referencesOf)) };
}

/** The request for a node's input: what is needed of the node, and what the node itself reads. */
export function below(node: Plan, request: Request): Request {
  return needing(request, [], ownReferencesOf(node));
}

export function neededOf(plan: Plan, { needed }: Request): Column[] {
  return [...columnsOf(plan)].filter((column) => needed.has(column));
}

export function produce(out: Emitter, node: Plan, request: Request, consume: Consumer): void {
  const tally = out.options.profile?.tallyOfNode(out.module, node);
  if (!tally) return dispatch(out, node, request, consume);
  out.write`${tally}.runs++;`;
  dispatch(out, node, request, (row) => {
    out.write`${tally}.rows++;`;
    consume(row);
  });
}

function dispatch(out: Emitter, node: Plan, request: Request, consume: Consumer): void {
  switch (node.kind) {
    case 'SingleRow':
      return consume(request.outer);
    case 'Fence':
      return produce(out, node.input, request, consume);
    case 'Scan':
      return produceScan(out, node, request, consume);
    case 'Values':
      return produceValues(out, node, request, consume);
    case 'FunctionScan':
      return produceFunctionScan(out, node, request, consume);
    case 'Filter':
      return produceFilter(out, node, request, consume);
    case 'Compute':
      return produceCompute(out, node, request, consume);
    case 'Join':
      return produceJoin(out, node, request, consume);
    case 'Lookup':
      return (node.indexed ? produceIndexLookup : produceLookup)(out, node, request, consume);
    case 'Aggregate':
      return (node.inRuns ? produceRuns : produceAggregate)(out, node, request, consume);
    case 'Distinct':
      return produceDistinct(out, node, request, consume);
    case 'Window':
      return produceWindow(out, node, request, consume);
    case 'Sort':
      return produceSort(out, node, request, consume);
    case 'Top':
      return produceTop(out, node, request, consume);
    case 'Limit':
      return produceLimit(out, node, request, consume);
    case 'Union':
      return produceUnion(out, node, request, consume);
    case 'With':
      return produceWith(out, node, request, consume);
    case 'CteScan':
      return produceCteScan(out, node, request, consume);
    case 'Recursion':
      return produceRecursion(out, node, request, consume);
  }
}
