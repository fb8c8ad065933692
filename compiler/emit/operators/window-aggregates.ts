// An aggregate over each row's frame, by the cheapest method that the frame allows.
import type { Expression } from 'estree';
import type { Frame } from '../../ir/plan.js';
import type { AccumulatorCode, State } from '../state/accumulator.js';
import { js, literal } from '../code/quote.js';
import type { Emitter } from '../emitter/index.js';
import type { ValueCode } from '../values/value.js';
import type { Extent, Place } from './window-frames.js';

export interface FrameAggregate {
  out: Emitter;
  code: AccumulatorCode;
  /** Takes a stored row into a state, if it passes the call's FILTER. */
  takeIn(state: State, position: Expression): void;
}

export type FrameValue = (place: Place, extent: Extent) => ValueCode;

export function aggregateOverFrames(aggregate: FrameAggregate, frame: Frame): FrameValue {
  if (frame.start.side === 'unbounded preceding' && !frame.exclude) return growing(aggregate, frame);
  return aggregate.code.canMerge ? sliding(aggregate, frame) : recomputing(aggregate);
}

/** The frame only gains rows. */
function growing({ out, code, takeIn }: FrameAggregate, frame: Frame): FrameValue {
  const state = code.declare();
  const taken = out.variable('taken', literal(0));
  return ({ position, partitionStart }, { end }) => {
    out.branch(js`${position} === ${partitionStart}`, () => {
      code.reset(state);
      out.write`${taken} = ${position};`;
    });
    out.write`for (; ${taken} < ${end}; ${taken}++) ${out.loops.body(() => takeIn(state, taken))}`;
    return code.result(state, frame.end.side !== 'unbounded following');
  };
}

/** A frame with EXCLUDE is two runs of rows, before and after the hole, and perhaps the current row between them. */
function sliding(aggregate: FrameAggregate, frame: Frame): FrameValue {
  const { out, code, takeIn } = aggregate;
  const mergeFirst = slidingRun(aggregate);
  const mergeSecond = frame.exclude && slidingRun(aggregate);
  return (_, { start, end, hole }) => {
    const whole = code.declare();
    const clamped = (hint: string, position: Expression): Expression =>
      out.alias(hint, js`Math.min(Math.max(${position}, ${start}), ${end})`);
    mergeFirst(whole, start, hole ? clamped('hole start', hole.start) : end);
    if (hole && frame.exclude === 'ties')
      out.branch(js`${hole.kept} >= ${start} && ${hole.kept} < ${end}`, () => takeIn(whole, hole.kept));
    if (hole) mergeSecond!(whole, clamped('hole end', hole.end), end);
    return code.result(whole);
  };
}

/**
 * Merges the aggregate of a run of rows whose two ends only move forward.
 *
 * The run is split at `middle`. For each row before it we hold the aggregate from that row up to `middle`, and for
 * the rows after it one growing aggregate. When the start passes `middle`, the run's rows become the first part.
 * So each row is taken in at most twice, and nothing is ever subtracted, which would be inexact for floats and impossible for min.
 */
function slidingRun({ out, code, takeIn }: FrameAggregate): (whole: State, start: Expression, end: Expression) => void {
  // State i is the aggregate of the i rows before `middle`.
  const suffixes = code.declareMany();
  const recent = code.declare();
  const middle = out.variable('middle', literal(-1));
  const taken = out.variable('taken', literal(0));
  return (whole, start, end) => {
    out.branch(js`${start} > ${middle} || ${end} < ${taken}`, () => {
      const i = out.names.fresh('i');
      out.write`${middle} = ${taken} = ${end};`;
      code.reset(recent);
      suffixes.start(literal(0));
      const extendSuffix = out.loops.body(() => {
        suffixes.start(i);
        takeIn(suffixes.at(i), js`${end} - ${i}`);
        code.merge(suffixes.at(i), suffixes.at(js`${i} - 1`));
      });
      out.write`for (let ${i} = 1; ${i} <= ${end} - ${start}; ${i}++) ${extendSuffix}`;
    });
    out.write`for (; ${taken} < ${end}; ${taken}++) ${out.loops.body(() => takeIn(recent, taken))}`;
    code.merge(whole, suffixes.at(js`${middle} - ${start}`));
    code.merge(whole, recent);
  };
}

function recomputing({ out, code, takeIn }: FrameAggregate): FrameValue {
  return (_, { start, end, hole }) => {
    const state = code.declare();
    out.loops.over({ name: 'read frame', from: start, to: end }, (i) =>
      out.branch(hole ? js`${i} < ${hole.start} || ${i} >= ${hole.end} || ${i} === ${hole.kept}` : literal(true), () =>
        takeIn(state, i),
      ),
    );
    return code.result(state);
  };
}
