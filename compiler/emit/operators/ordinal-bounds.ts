import type { Expression } from 'estree';
import { alignTo } from '../../../runtime/operators/loops.js';
import { canMove } from '../../ir/effects.js';
import { float8 } from '../../types/index.js';
import type { Expr } from '../../ir/expression.js';
import type { FunctionScan, OrdinalBound } from '../../ir/plan.js';
import { rangeOf } from '../../ir/range.js';
import { MAX_ROWS } from '../../builtins/general.js';
import { allOf, TRUE } from '../code/logic.js';
import { plus } from '../code/offsets.js';
import { js, literal } from '../code/quote.js';
import type { Emitter } from '../emitter/index.js';
import type { Loop } from '../emitter/loops.js';
import { emitHeld } from '../expressions/index.js';
import { anyNull, isPresent, type Row, type ValueCode } from '../values/value.js';

function isNear(expr: Expr): boolean {
  const range = expr.kind === 'Const' ? { min: Number(expr.value), max: Number(expr.value) } : rangeOf(expr);
  return range !== undefined && Math.max(-range.min, range.max) <= MAX_ROWS;
}

/** The position, counted from 0, that a bound names. */
function positionOf({ value: expr, shift }: { value: Expr; shift: number }, { code }: ValueCode): Expression {
  return plus(expr.type === float8 || isNear(expr) ? code : js`Number(${code})`, shift - 1);
}

/** Runs `body` with each position, counted from 0 and less than `length`, that the scan's bounds allow. */
export function loopWithinBounds(
  out: Emitter,
  node: FunctionScan,
  row: Row,
  loop: Loop,
  body: (position: Expression) => void,
): void {
  const { bounds, backward } = node;
  const { to: length } = loop;
  if (bounds.length === 0 && !backward) {
    out.loops.over(loop, body);
  } else if (bounds.length === 1 && bounds[0].kind === 'at' && isNear(bounds[0].value)) {
    const [bound] = bounds;
    out.branch(!canMove(bound.value) ? js`${length} > 0` : TRUE, () => {
      const value = emitHeld(out, bound.value, row);
      const position = out.simple(
        'position',
        value.isNull ? js`${value.isNull} ? -1 : ${positionOf(bound, value)}` : positionOf(bound, value),
      );
      const mayBeBefore = value.isNull !== undefined || (rangeOf(bound.value)?.min ?? -Infinity) + bound.shift < 1;
      out.branch(allOf([mayBeBefore ? js`${position} >= 0` : TRUE, js`${position} < ${length}`]), () => body(position));
    });
  } else {
    loopOverRange(out, narrow(out, bounds, row, length), backward, loop, body);
  }
}

interface Range {
  from: Expression;
  to: Expression;
  step?: Expression;
  /** An array of ordinals, or null. */
  among?: Expression;
  /** Whether `from` can be beyond any ordinal that stepping would reach. */
  far: boolean;
}

/** What the bounds that are constants come to, and the bounds that are left for the run. */
export function settleConstants(bounds: OrdinalBound[]): {
  from: number;
  to: number;
  step: number;
  phase: number;
  rest: OrdinalBound[];
} {
  const settled = { from: 0, to: Infinity, step: 1, phase: 0, rest: [] as OrdinalBound[] };
  const numberOf = (expr: Expr): number =>
    expr.kind === 'Const' && expr.value !== null && isNear(expr) ? Number(expr.value) : NaN;
  for (const bound of bounds) {
    const position = bound.kind === 'among' ? NaN : numberOf(bound.value) + bound.shift - 1;
    const step = bound.kind === 'stride' ? Math.abs(numberOf(bound.step)) : 1;
    if (Number.isNaN(position) || !(step > 0)) settled.rest.push(bound);
    else if (bound.kind === 'stride') Object.assign(settled, { step, phase: position });
    else {
      if (bound.kind !== 'to') settled.from = Math.max(settled.from, position);
      if (bound.kind !== 'from') settled.to = Math.min(settled.to, position + 1);
    }
  }
  return { ...settled, from: alignTo(settled.from, settled.phase, settled.step) };
}

function narrow(out: Emitter, all: OrdinalBound[], row: Row, length: Expression): Range {
  const settled = settleConstants(all);
  const bounds = settled.rest;
  const has = (...kinds: OrdinalBound['kind'][]): boolean => bounds.some(({ kind }) => kinds.includes(kind));
  const from = has('from', 'at', 'stride') ? out.variable('first', literal(settled.from)) : literal(settled.from);
  const end = settled.to === Infinity ? length : js`Math.min(${length}, ${settled.to})`;
  const to = bounds.length > 0 ? out.variable('end', end) : out.simple('end', end);
  const range: Range = {
    from,
    to,
    far: bounds.some(({ kind, value }) => kind !== 'to' && kind !== 'stride' && !isNear(value)),
  };
  const phase = has('stride') ? out.variable('phase', literal(0)) : literal(settled.phase);
  if (has('stride')) range.step = out.variable('step', literal(1));
  else if (settled.step > 1) range.step = literal(settled.step);
  if (has('among')) range.among = out.variable('listed', js`[]`);

  const apply = (bound: OrdinalBound, value: ValueCode, step: ValueCode | undefined): void => {
    if (bound.kind === 'among') {
      out.write`${range.among!} = ${value.code};`;
      return;
    }
    const position = positionOf(bound, value);
    if (bound.kind === 'from' || bound.kind === 'at') out.write`${from} = Math.max(${from}, ${position});`;
    if (bound.kind === 'to' || bound.kind === 'at') out.write`${to} = Math.min(${to}, ${plus(position, 1)});`;
    if (step) out.write`${range.step!} = Math.abs(nonZero(${step.code})); ${phase} = ${position};`;
  };

  for (const bound of bounds) {
    // A bound that can fail is evaluated only if some row would have been tested against it.
    out.branch(!canMove(bound.value) || bound.kind === 'stride' ? js`${from} < ${to}` : TRUE, () => {
      const value = emitHeld(out, bound.value, row);
      const step = bound.kind === 'stride' ? emitHeld(out, bound.step, row) : undefined;
      out.branch(
        isPresent({ ...value, isNull: anyNull(step ? [value, step] : [value]) }),
        () => apply(bound, value, step),
        () => out.write`${to} = 0;`,
      );
    });
    if (range.step && bound.kind !== 'to') out.write`${from} = alignTo(${from}, ${phase}, ${range.step});`;
  }
  return range;
}

function loopOverRange(
  out: Emitter,
  { from, to, step, among, far }: Range,
  backward: boolean,
  loop: Loop,
  body: (position: Expression) => void,
): void {
  if (among) {
    const positions = out.constant('positions', js`positionsAmong(${among}, ${from}, ${to})`);
    if (backward) out.write`${positions}.reverse();`;
    out.loops.over({ ...loop, to: js`${positions}.length` }, (i) =>
      body(out.alias('position', js`checkReach(${positions}[${i}])`)),
    );
    return;
  }
  if (far || backward) out.write`if (${from} < ${to}) checkReach(${backward ? js`${to} - 1` : from});`;
  if (!backward) {
    out.loops.over({ ...loop, from, to, step }, body);
    return;
  }
  const last = step ? js`${to} - 1 - ((${to} - 1 - ${from}) % ${step})` : js`${to} - 1`;
  const mirror = out.alias('mirror', js`${from} + ${last}`);
  out.loops.over({ ...loop, from, to, step }, (i) => body(out.alias('position', js`${mirror} - ${i}`)));
}
