// Any window function, over rows that are first stored with the edges of their partitions and peer groups.
import type { Expression } from 'estree';
import { choose, columnFor } from '../../ir/build.js';
import type { Column } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import { notNullOf } from '../../ir/nullability.js';
import type { Window, WindowCall } from '../../ir/plan.js';
import { columnsOf } from '../../ir/references.js';
import { partsOf } from '../../ir/traverse.js';
import { AccumulatorCode } from '../state/accumulator.js';
import { anyOf, conditional, FALSE, negate, TRUE } from '../code/logic.js';
import { js, literal } from '../code/quote.js';
import type { Emitter } from '../emitter/index.js';
import { emitExpr, emitHeld, hintFor } from '../expressions/index.js';
import { HeldRow } from '../values/keys.js';
import { rowAt, RowStore, type StoredRows } from '../state/row-store.js';
import { Slot } from '../values/slot.js';
import { extend, isExactly, present, type Row, unless, type ValueCode } from '../values/value.js';
import { below, type Consumer, neededOf, needing, produce, type Request } from './index.js';
import { aggregateOverFrames } from './window-aggregates.js';
import { isDeferred, readOrDefault } from './window-arguments.js';
import { FrameCode, type Place } from './window-frames.js';

const isNtile = ({ fn }: WindowCall): boolean => fn.kind === 'window' && fn.operation === 'ntile';

/** The operands that a call reads on other rows than the current one, and that are therefore stored. */
function storedOperands(call: WindowCall): Expr[] {
  const { fn, args, filter, frame } = call;
  const read = fn.kind === 'aggregate' ? args : isDeferred(call) && !isNtile(call) ? [] : args.slice(0, 1);
  return [...read, filter, frame.key].filter((expr) => expr !== undefined);
}

function looksAtPeers({ fn, frame: { unit, start, end, exclude } }: WindowCall): boolean {
  if (fn.kind === 'window' && !fn.operation.endsWith('_value'))
    return !['row_number', 'ntile', 'lag', 'lead'].includes(fn.operation);
  const isWholePartition = start.side === 'unbounded preceding' && end.side === 'unbounded following';
  return exclude === 'group' || exclude === 'ties' || (unit !== 'rows' && !isWholePartition);
}

class StoredWindow {
  readonly stored: StoredRows;
  private readonly operands = new Map<Expr, Column>();
  private readonly partitionStarts: Expression;
  private readonly peerStarts: Expression;
  private readonly needsPeers: boolean;

  constructor(
    private readonly out: Emitter,
    private readonly node: Window,
    private readonly request: Request,
  ) {
    for (const expr of node.calls.flatMap(storedOperands)) {
      const isOwnColumn = expr.kind === 'Column' && columnsOf(node.input).has(expr.column);
      this.operands.set(expr, isOwnColumn ? expr.column : columnFor(hintFor(expr), expr));
    }
    this.partitionStarts = out.constant('partition starts', js`[]`);
    this.peerStarts = out.constant('peer starts', js`[]`);
    this.needsPeers = node.calls.some(looksAtPeers);
    this.stored = this.store();
  }

  private store(): StoredRows {
    const { out, node, partitionStarts, peerStarts } = this;
    const request = below(node, this.request);
    const store = new RowStore(out, 'window', [
      ...neededOf(node.input, needing(this.request, partsOf(node).exprs)),
      ...this.operands.values(),
    ]);
    const partition = new HeldRow(out, node.partition, notNullOf(node.input));
    const peers = new HeldRow(
      out,
      node.order.map(({ column }) => column),
      notNullOf(node.input),
    );
    const { count } = store;

    produce(out, node.input, request, (row) => {
      out.loops.note('store for a window');
      const startsPartition = out.constant(
        'starts partition',
        anyOf([js`${count} === 0`, negate(partition.match(row))]),
      );
      out.branch(startsPartition, () => {
        out.write`${partitionStarts}.push(${count});`;
        partition.remember(row);
      });
      out.branch(this.needsPeers ? anyOf([startsPartition, negate(peers.match(row))]) : FALSE, () => {
        out.write`${peerStarts}.push(${count});`;
        peers.remember(row);
      });
      const computed = [...this.operands].filter(([, column]) => !row.has(column));
      store.append(
        extend(
          row,
          computed.map(([expr, column]) => [column, this.operandOn(row, expr, startsPartition)]),
        ),
      );
    });
    out.write`${partitionStarts}.push(${count}); ${peerStarts}.push(${count});`;
    return store.finish();
  }

  /** An argument is not evaluated on a row that its call's FILTER rejects, and ntile's only on a partition's first. */
  private operandOn(row: Row, expr: Expr, startsPartition: Expression): ValueCode {
    const call = this.node.calls.find(({ args }) => args.includes(expr));
    if (call && isNtile(call) && isDeferred(call)) return this.evaluateIf(startsPartition, expr, row);
    return emitExpr(this.out, call?.filter ? choose(call.filter, expr) : expr, row);
  }

  /** Declares the variables of a Place, and returns the code that moves it to a row. */
  placeTracker(): (position: Expression) => Place {
    const { out, partitionStarts, peerStarts } = this;
    const [partition, peerGroup] = ['partition', 'peer group'].map((hint) => out.variable(hint, literal(-1)));
    const [partitionStart, partitionEnd, peerStart, peerEnd, firstPeerGroup] = [
      'partition start',
      'partition end',
      'peer start',
      'peer end',
      'first peer group',
    ].map((hint) => out.variable(hint, literal(0)));
    return (position) => {
      if (this.needsPeers) {
        out.write`if (${position} === ${peerEnd}) { ${peerStart} = ${position}; ${peerEnd} = ${peerStarts}[++${peerGroup} + 1]; }`;
      }
      out.write`
        if (${position} === ${partitionEnd}) {
          ${partitionStart} = ${position};
          ${partitionEnd} = ${partitionStarts}[++${partition} + 1];
          ${firstPeerGroup} = ${peerGroup};
        }`;
      return { position, partitionStart, partitionEnd, peerStart, peerEnd, peerStarts, peerGroup, firstPeerGroup };
    };
  }

  private operandAt(expr: Expr, position: Expression): ValueCode {
    return this.out.hold(this.stored.read(this.operands.get(expr)!, position), hintFor(expr), expr.type.layout);
  }

  /** Declares what a call keeps from row to row, and returns the code for its value. */
  prepare(call: WindowCall): (place: Place, row: Row) => ValueCode {
    const { out, stored } = this;
    const { column, fn, args, filter, frame } = call;
    const frames = (): FrameCode =>
      new FrameCode(
        out,
        frame,
        this.request.outer,
        stored,
        frame.key && this.operands.get(frame.key),
        this.node.order[0],
      );
    if (fn.kind === 'aggregate') {
      const code = new AccumulatorCode(out, { column, fn, args });
      const valueOver = aggregateOverFrames(
        {
          out,
          code,
          takeIn: (state, position) =>
            out.branch(filter ? isExactly(true, this.operandAt(filter, position)) : TRUE, () =>
              code.step(
                state,
                args.map((arg) => this.operandAt(arg, position)),
              ),
            ),
        },
        frame,
      );
      const frameCode = frames();
      return (place, row) => valueOver(place, frameCode.extent(place, row));
    }
    if (fn.operation === 'lag' || fn.operation === 'lead')
      return (place, row) => this.neighbour(call, fn.operation === 'lead', place, row);
    if (!fn.operation.endsWith('_value')) return (place) => this.ranking(fn.operation, args[0], place);
    const frameCode = frames();
    return (place, row) => this.valueInFrame(call, fn.operation === 'last_value', frameCode, place, row);
  }

  private ranking(
    operation: string,
    buckets: Expr,
    { position, partitionStart, partitionEnd, peerStart, peerEnd, peerGroup, firstPeerGroup }: Place,
  ): ValueCode {
    const size = js`${partitionEnd} - ${partitionStart}`;
    switch (operation) {
      case 'row_number':
        return present(js`${position} - ${partitionStart} + 1`, false);
      case 'rank':
        return present(js`${peerStart} - ${partitionStart} + 1`, false);
      case 'dense_rank':
        return present(js`${peerGroup} - ${firstPeerGroup} + 1`, false);
      case 'percent_rank':
        return present(js`${size} > 1 ? (${peerStart} - ${partitionStart}) / (${size} - 1) : 0`, false);
      case 'cume_dist':
        return present(js`(${peerEnd} - ${partitionStart}) / ${size}`, false);
      default: {
        const { code, isNull } = this.operandAt(buckets, partitionStart);
        return {
          code: this.out.constant(
            'bucket',
            conditional(isNull, literal(0), js`bucketOf(${position} - ${partitionStart}, ${size}, ${code})`),
          ),
          isNull,
          cheap: true,
        };
      }
    }
  }

  private neighbour(
    call: WindowCall,
    isLead: boolean,
    { position, partitionStart, partitionEnd }: Place,
    row: Row,
  ): ValueCode {
    const { out } = this;
    const distance = call.args.length > 1 ? emitHeld(out, call.args[1], row) : present(literal(1));
    const places = conditional(distance.isNull, literal(0), distance.code);
    const target = out.alias('neighbour', isLead ? js`${position} + ${places}` : js`${position} - ${places}`);
    const isMissing = out.alias('has no neighbour', js`${target} < ${partitionStart} || ${target} >= ${partitionEnd}`);
    const read = (): ValueCode => this.argumentAt(call, target, distance.isNull);
    return unless(distance.isNull, readOrDefault(out, call, read, isMissing, row));
  }

  /** A call's first argument on a stored row. Where `isUnread` holds, the value is not used. */
  private argumentAt(call: WindowCall, position: Expression, isUnread?: Expression): ValueCode {
    const { out, stored } = this;
    const [value] = call.args;
    if (!isDeferred(call)) return stored.read(this.operands.get(value)!, position);
    const row = rowAt(stored, position, this.request.outer);
    return isUnread ? this.evaluateIf(negate(isUnread), value, row) : emitExpr(out, value, row);
  }

  private evaluateIf(test: Expression, expr: Expr, row: Row): ValueCode {
    const slot = new Slot(this.out, hintFor(expr), expr.type);
    this.out.branch(test, () => slot.set(emitExpr(this.out, expr, row)));
    return slot.value;
  }

  private valueInFrame(call: WindowCall, isLast: boolean, frameCode: FrameCode, place: Place, row: Row): ValueCode {
    const { args } = call;
    const { out } = this;
    const { start, end, hole } = frameCode.extent(place, row);
    const nth = args.length > 1 ? emitHeld(out, args[1], row) : undefined;
    const n = nth ? js`checkNth(${nth.code})` : literal(isLast ? -1 : 1);
    const direct = isLast ? js`${end} - 1` : js`${start} + ${n} - 1`;
    const found = hole ? js`rowInFrame(${n}, ${start}, ${end}, ${hole.start}, ${hole.end}, ${hole.kept})` : direct;
    const target = out.constant('chosen', conditional(nth?.isNull ?? FALSE, literal(-1), found));
    const isMissing = js`${target} < ${start} || ${target} >= ${end}`;
    return readOrDefault(out, call, () => this.argumentAt(call, target), isMissing, row);
  }
}

export function produceStoredWindow(out: Emitter, node: Window, request: Request, consume: Consumer): void {
  const window = new StoredWindow(out, node, request);
  const { stored } = window;
  const moveTo = window.placeTracker();
  const values = node.calls.map((call) => window.prepare(call));
  out.loops.over({ name: 'compute window', to: stored.count }, (position) => {
    for (const { fn } of node.calls) out.loops.note(fn.name);
    const place = moveTo(position);
    const row = rowAt(stored, position, request.outer);
    consume(
      extend(
        row,
        node.calls.map(({ column }, i) => [column, values[i](place, row)]),
      ),
    );
  });
}
