import type { Expression } from 'estree';
import { countRows } from '../../builtins/general.js';
import { int4 } from '../../types/index.js';
import { columnFor } from '../../ir/build.js';
import { Column } from '../../ir/column.js';
import { isNeverNull, notNullOf } from '../../ir/nullability.js';
import type { Aggregate, AggregateCall, Plan } from '../../ir/plan.js';
import { ownReferencesOf } from '../../ir/references.js';
import { AccumulatorCode } from '../state/accumulator.js';
import { TRUE } from '../code/logic.js';
import { js } from '../code/quote.js';
import type { Emitter } from '../emitter/index.js';
import { emitHeld, hintFor } from '../expressions/index.js';
import { emitTest } from '../expressions/logic.js';
import { KeyTable, SeenKeys } from '../state/key-tables.js';
import { MemoryMeter } from '../state/memory-meter.js';
import { rowAt, RowStore } from '../state/row-store.js';
import { ScratchList } from '../state/scratch-list.js';
import { extend, present, type Row, unless, type ValueCode, valueOf } from '../values/value.js';
import { countIndexLookup } from './index-lookup.js';
import { type Consumer, produce, type Request } from './index.js';
import { visitSorted } from './sort.js';

/** The group of a row, or undefined without GROUP BY. */
type Group = Expression | undefined;

/** Writes the code that keeps one call's state. */
interface Tally {
  start?(group: Expression): void;
  step(group: Group, values: ValueCode[]): void;
  result(group: Group): ValueCode;
}

function tallyOfGroups(out: Emitter, call: AggregateCall, input: Plan): Tally {
  const code = new AccumulatorCode(out, call, alwaysTakesRow(call, input));
  const { at, start } = code.declareMany();
  return { start, step: (group, values) => code.step(at(group!), values), result: (group) => code.result(at(group!)) };
}

function singleTally(out: Emitter, call: AggregateCall): Tally {
  if (call.fn.collects && ScratchList.suits(out)) {
    const list = new ScratchList(out, call.column.name);
    return { step: (_, [value]) => list.push(value), result: () => unless(js`${list.count} === 0`, list.finish()) };
  }
  const code = new AccumulatorCode(out, call);
  const state = code.declare();
  return { step: (_, values) => code.step(state, values), result: () => code.result(state) };
}

export function alwaysTakesRow({ filter, args }: AggregateCall, input: Plan): boolean {
  return !filter && args.every((arg) => isNeverNull(arg, notNullOf(input)));
}

/** One aggregate call, with its FILTER, DISTINCT and ORDER BY. */
class Aggregation {
  readonly tally: Tally;
  private readonly seen?: SeenKeys;
  private readonly meter?: MemoryMeter;
  /** With ORDER BY, the rows of all groups wait here, to be sorted once and then taken in. */
  private readonly waiting?: { store: RowStore; group: Column[]; args: Column[]; order: Column[] };

  constructor(
    private readonly out: Emitter,
    readonly call: AggregateCall,
    node: Aggregate,
  ) {
    const isGrouped = node.keys.length > 0;
    this.tally = isGrouped ? tallyOfGroups(out, call, node.input) : singleTally(out, call);
    if (call.fn.keepsInput) this.meter = new MemoryMeter(out);

    const group = isGrouped ? [new Column('group', int4)] : [];
    if (call.distinct)
      this.seen = new SeenKeys(
        out,
        [...group, ...call.args].map(({ type }) => type),
      );
    if (call.order.length > 0) {
      const args = call.args.map((arg) => columnFor(hintFor(arg), arg));
      const order = call.order.map(({ value }) => columnFor(hintFor(value), value));
      this.waiting = { store: new RowStore(out, 'waiting', [...group, ...args, ...order]), group, args, order };
    }
  }

  takeIn(row: Row, group: Group): void {
    const { out, call, seen, waiting } = this;
    out.branch(call.filter ? emitTest(out, call.filter, row) : TRUE, () => {
      const values = call.args.map((arg) => emitHeld(out, arg, row));
      const grouped = [...(group ? [present(group)] : []), ...values];
      const accept = (): void => {
        this.meter?.add(
          values,
          call.args.map(({ type }) => type),
        );
        if (!waiting) return this.tally.step(group, values);
        const all = [...grouped, ...call.order.map(({ value }) => emitHeld(out, value, row))];
        waiting.store.append(
          new Map([...waiting.group, ...waiting.args, ...waiting.order].map((column, i) => [column, all[i]])),
        );
      };
      if (seen) seen.ifNew(grouped, accept);
      else accept();
    });
  }

  finish(): void {
    const { out, call, waiting } = this;
    if (!waiting) return;
    const stored = waiting.store.finish();
    const keys = call.order.map(({ descending, nullsFirst }, i) => ({
      column: waiting.order[i],
      descending,
      nullsFirst,
    }));
    visitSorted(out, stored, keys, (position) => {
      out.loops.note(call.fn.name);
      const read = (column: Column): ValueCode =>
        out.hold(stored.read(column, position), column.name, column.type.layout);
      this.tally.step(waiting.group.map(read)[0]?.code, waiting.args.map(read));
    });
  }
}

const countsAllRows = ({ fn, filter }: AggregateCall): boolean => fn === countRows && !filter;

export function produceAggregate(out: Emitter, node: Aggregate, { outer, needed }: Request, consume: Consumer): void {
  const { input, keys, calls } = node;
  if (input.kind === 'Lookup' && input.indexed && keys.length === 0 && calls.every(countsAllRows)) {
    const count = present(countIndexLookup(out, input, outer));
    return consume(
      extend(
        outer,
        calls.map(({ column }) => [column, count]),
      ),
    );
  }
  const aggregations = node.calls.map((call) => new Aggregation(out, call, node));
  const takeIn = (groupOf: (row: Row) => Group): void => {
    produce(out, node.input, { outer, needed: ownReferencesOf(node) }, (row) => {
      out.loops.note(node.keys.length > 0 ? 'group' : 'aggregate');
      const group = groupOf(row);
      for (const aggregation of aggregations) aggregation.takeIn(row, group);
    });
    for (const aggregation of aggregations) aggregation.finish();
  };
  const give = (row: Row, group: Group): void =>
    consume(
      extend(
        row,
        aggregations.map(({ call, tally }) => [call.column, tally.result(group)]),
      ),
    );

  if (node.keys.length === 0) {
    takeIn(() => undefined);
    give(outer, undefined);
    return;
  }

  const hashed = node.keys.filter(({ follows }) => !follows);
  const table = new KeyTable(
    out,
    hashed.map(({ column }) => column.name),
    hashed.map(({ column }) => column.type),
  );
  const groups = new RowStore(
    out,
    'group',
    node.keys.map(({ column }) => column).filter((column) => needed.has(column)),
  );
  const meter = new MemoryMeter(out);
  const isOutermost = !out.loops.isInPipeline;
  takeIn((row) => {
    const keys = new Map(node.keys.map(({ column, value }) => [column, emitHeld(out, value, row, column.name)]));
    const values = hashed.map(({ column }) => valueOf(keys, column));
    const startIfNew = (group: Expression): Expression => {
      out.branch(js`${group} === ${groups.count}`, () => {
        meter.add([], [], hashed.length + calls.length);
        groups.append(keys, false);
        for (const { tally } of aggregations) tally.start!(group);
      });
      return group;
    };
    const known = isOutermost && values.length > 0 && out.loops.isInPipeline && table.recall(values);
    if (!known) return startIfNew(out.constant('group', table.add(values)));
    const group = out.variable('group', known);
    out.branch(js`${group} < 0`, () => {
      out.write`${group} = ${table.add(values)};`;
      startIfNew(group);
    });
    return group;
  });
  const stored = groups.finish();
  out.loops.over({ name: 'read groups', index: 'group', to: stored.count }, (group) => {
    out.loops.note('read groups');
    give(rowAt(stored, group, outer), group);
  });
}
