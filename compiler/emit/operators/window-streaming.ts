// Window functions that need only a few variables: numbers and ranks, near neighbours, and running aggregates.
import type { Expression } from 'estree';
import type { Column } from '../../ir/column.js';
import { canKeep } from '../../ir/effects.js';
import { isUniqueOn } from '../../ir/keys.js';
import { isNeverNull, notNullOf } from '../../ir/nullability.js';
import type { Window, WindowCall } from '../../ir/plan.js';
import { AccumulatorCode } from '../state/accumulator.js';
import { FALSE, negate, TRUE } from '../code/logic.js';
import { js, literal } from '../code/quote.js';
import type { Emitter } from '../emitter/index.js';
import { emitExpr } from '../expressions/index.js';
import { History } from '../state/history.js';
import { HeldRow } from '../values/keys.js';
import { Slot } from '../values/slot.js';
import { extend, nullValue, present, type Row, type ValueCode, valueOf } from '../values/value.js';
import { below, type Consumer, neededOf, needing, produce, type Request } from './index.js';
import { withSharedConsumer } from './shared-consumer.js';
import { isDeferred, readOrDefault, RecentArguments } from './window-arguments.js';

const FARTHEST_NEIGHBOUR = 4;

/** For lag and lead by a constant: how many rows ahead the value is, or behind if negative. */
export function distanceOf({ fn, args }: WindowCall): number | undefined {
  if (fn.kind !== 'window' || (fn.operation !== 'lag' && fn.operation !== 'lead')) return undefined;
  const places = args.length === 1 ? 1 : args[1].kind === 'Const' ? args[1].value : null;
  return typeof places === 'number' ? (fn.operation === 'lead' ? places : 0 - places) : undefined;
}

export function canStream(call: WindowCall, { input, partition, order }: Window): boolean {
  const { fn, frame } = call;
  const isRunning = frame.start.side === 'unbounded preceding' && frame.end.side === 'current row' && !frame.exclude;
  if (fn.kind === 'aggregate')
    return (
      isRunning &&
      (frame.unit === 'rows' || isUniqueOn(input, new Set([...partition, ...order.map(({ column }) => column)])))
    );
  if (fn.operation === 'first_value') return isRunning && canKeep(call.args[0]);
  return (
    ['row_number', 'rank', 'dense_rank'].includes(fn.operation) ||
    Math.abs(distanceOf(call) ?? Infinity) <= FARTHEST_NEIGHBOUR
  );
}

/** A lag that need not count rows: it has no partitions and no default, and its variables start as NULL. */
function isPlainLag(call: WindowCall, { partition, input }: Window): boolean {
  const [value, , fallback] = call.args;
  if ((distanceOf(call) ?? 0) >= 0 || partition.length > 0 || fallback || isDeferred(call)) return false;
  return value.kind !== 'Const' && !isNeverNull(value, notNullOf(input));
}

/** Gives a call's value on a row, and what to do once that row has been consumed. */
type StreamedCall = (row: Row) => { value: ValueCode; after?: () => void };

/** `position` counts the rows before this one in its partition. */
function stepOf(out: Emitter, call: WindowCall, node: Window, position: Expression): StreamedCall {
  const { column, fn, args, filter } = call;
  const notNull = notNullOf(node.input);
  const isFirst = js`${position} === 0`;
  if (fn.kind === 'aggregate') {
    const code = new AccumulatorCode(out, { column, fn, args, filter });
    const state = code.declare();
    return (row) => {
      if (node.partition.length > 0) out.branch(isFirst, () => code.reset(state));
      code.takeIn(state, row);
      return { value: code.result(state, true) };
    };
  }
  switch (fn.operation) {
    case 'row_number':
      return () => ({ value: present(js`${position} + 1`) });
    case 'rank':
    case 'dense_rank': {
      const peers = new HeldRow(
        out,
        node.order.map((key) => key.column),
        notNull,
      );
      const rank = out.variable(column.name, literal(0));
      const next = fn.operation === 'rank' ? js`${position} + 1` : js`${isFirst} ? 1 : ${rank} + 1`;
      return (row) => {
        out.branch(js`${isFirst} || ${negate(peers.match(row))}`, () => {
          out.write`${rank} = ${next};`;
          peers.remember(row);
        });
        return { value: present(rank) };
      };
    }
    case 'first_value': {
      const first = new Slot(out, column.name, column.type);
      return (row) => {
        out.branch(isFirst, () => first.set(emitExpr(out, args[0], row)));
        return { value: first.value };
      };
    }
    default: {
      const age = 0 - distanceOf(call)!;
      const isConstant = args[0].kind === 'Const';
      const recent = new RecentArguments(out, call, node, isConstant ? 0 : age);
      return (row) => {
        const taken = recent.take(row);
        const held = recent.at(isConstant ? 0 : age, taken);
        const read = (): ValueCode => recent.valueFrom(held, row);
        return {
          value: isPlainLag(call, node) ? read() : readOrDefault(out, call, read, js`${position} < ${age}`, row),
          after: () => recent.push(taken),
        };
      };
    }
  }
}

/** Computes the calls that look only behind. `consume` is also told whether the row starts a partition. */
function produceRunning(
  out: Emitter,
  node: Window,
  calls: WindowCall[],
  request: Request,
  consume: (row: Row, isFirst: Expression) => void,
): void {
  const isPartitioned = node.partition.length > 0;
  const countsRows = isPartitioned || !calls.every((call) => isPlainLag(call, node));
  const position = countsRows ? out.variable('rows seen', literal(0)) : undefined;
  const partition = new HeldRow(out, node.partition, notNullOf(node.input));
  const steps = calls.map((call) => stepOf(out, call, node, position ?? literal(0)));

  produce(out, node.input, below(node, request), (row) => {
    for (const { fn } of node.calls) out.loops.note(fn.name);
    if (isPartitioned) {
      out.branch(js`${position!} === 0 || ${negate(partition.match(row))}`, () => {
        out.write`${position!} = 0;`;
        partition.remember(row);
      });
    }
    const results = steps.map((step) => step(row));
    consume(
      extend(
        row,
        calls.map(({ column }, i) => [column, results[i].value]),
      ),
      position ? js`${position} === 0` : TRUE,
    );
    for (const { after } of results) after?.();
    if (position) out.write`${position}++;`;
  });
}

export function produceStreamingWindow(out: Emitter, node: Window, request: Request, consume: Consumer): void {
  const leads = node.calls.filter((call) => (distanceOf(call) ?? 0) > 0);
  const others = node.calls.filter((call) => !leads.includes(call));
  if (leads.length === 0) {
    produceRunning(out, node, others, request, consume);
    return;
  }
  const columns = neededOf(node, request);
  withSharedConsumer(out, 2, columns, request.outer, consume, (give) => {
    const wanted = needing(
      request,
      leads.flatMap(({ args }) => args.slice(2)),
    );
    const delay = new Delay(out, node, leads, neededOf(node, wanted), request.outer, give);
    produceRunning(out, node, others, wanted, (row, isFirst) => delay.push(row, isFirst));
    delay.flush();
  });
}

/** Holds each row back until the rows that it looks ahead to have arrived. */
class Delay {
  private readonly length: number;
  private readonly carried: Map<Column, History>;
  /** The values that lead reads. The farthest lead reads the arriving row itself, so needs none held. */
  private readonly ahead: RecentArguments[];
  /** The number of each held row's partition, newest first, or 0 where no row is held. */
  private readonly partitions: Expression[];
  private readonly partition?: Expression;

  constructor(
    private readonly out: Emitter,
    node: Window,
    private readonly leads: WindowCall[],
    columns: Column[],
    private readonly outer: Row,
    private readonly give: Consumer,
  ) {
    this.length = Math.max(...leads.map((call) => distanceOf(call)!));
    const notNull = notNullOf(node);
    const kept = columns.filter((column) => !leads.some((call) => call.column === column));
    this.carried = new Map(
      kept.map((column) => [column, new History(out, column.name, column.type, !notNull.has(column), this.length)]),
    );
    this.ahead = leads.map((call) => new RecentArguments(out, call, node, this.length - distanceOf(call)!));
    const layout = node.partition.length > 0 ? 'wide' : 'int32';
    this.partitions = Array.from({ length: this.length }, () => out.variable('held partition', literal(0), layout));
    if (node.partition.length > 0) this.partition = out.variable('partition', literal(0));
  }

  push(row: Row, isFirst: Expression): void {
    const { out, partition } = this;
    if (partition) out.write`if (${isFirst}) ${partition}++;`;
    const values = this.ahead.map((recent) => recent.take(row));
    this.advance(partition ?? literal(1), values, (column) => valueOf(row, column));
  }

  flush(): void {
    const { out, length } = this;
    const step = (): void =>
      this.advance(
        undefined,
        this.ahead.map((recent) => recent.take(undefined)),
        undefined,
      );
    if (length === 1) return step();
    const round = out.names.fresh('round');
    out.write`for (let ${round} = 0; ${round} < ${length}; ${round}++) ${out.loops.body(step)}`;
  }

  /** Gives the oldest held row, and takes in the arriving one, if there is one. */
  private advance(
    partition: Expression | undefined,
    values: ValueCode[][],
    arriving: ((column: Column) => ValueCode) | undefined,
  ): void {
    const { out, length, partitions } = this;
    const oldest = partitions[length - 1];
    out.branch(js`${oldest} !== 0`, () => {
      const row = extend(
        this.outer,
        [...this.carried].map(([column, history]) => [column, history.at(length, arriving?.(column) ?? nullValue())]),
      );
      this.give(
        extend(
          row,
          this.leads.map((call, i) => {
            const age = length - distanceOf(call)!;
            const theirs = age === 0 ? partition : partitions[age - 1];
            const isMissing = !theirs ? TRUE : theirs.type === 'Literal' ? FALSE : js`${theirs} !== ${oldest}`;
            const held = this.ahead[i].at(age, values[i]);
            return [call.column, readOrDefault(out, call, () => this.ahead[i].valueFrom(held, row), isMissing, row)];
          }),
        ),
      );
    });

    if (!arriving && length === 1) return;
    // With no row arriving, what is shifted in is never read; a slot's own value keeps its type.
    for (const [column, history] of this.carried)
      history.push(arriving ? arriving(column) : history.at(1, nullValue()));
    this.ahead.forEach((recent, i) =>
      recent.push(arriving || distanceOf(this.leads[i]) === length ? values[i] : recent.at(1, values[i])),
    );
    for (let age = length - 1; age >= 0; age--)
      out.write`${partitions[age]} = ${age === 0 ? (partition ?? literal(0)) : partitions[age - 1]};`;
  }
}
