// Set-returning functions, as loops fused with their consumer.
import type { Expression } from 'estree';
import type { IndexedLoop, SteppedLoop } from '../../builtins/entry.js';
import { baseOf } from '../../types/index.js';
import type { Column } from '../../ir/column.js';
import { type FunctionScan, type SetCall, WHOLE_ELEMENT } from '../../ir/plan.js';
import { loopOf } from '../../ir/set-calls.js';
import { allOf, anyOf, conditional, negate, NULL, TRUE } from '../code/logic.js';
import { plus } from '../code/offsets.js';
import { js, literal } from '../code/quote.js';
import type { Emitter } from '../emitter/index.js';
import { evaluate, templateInput } from '../expressions/calls.js';
import { fieldOf } from '../expressions/collections.js';
import { emitHeld } from '../expressions/index.js';
import { fusibleProgram, produceFused } from '../routines/fused.js';
import { fillExpression, fillItem, type TemplateInput } from '../values/template.js';
import { boxed, extend, present, type Row, unless, type ValueCode } from '../values/value.js';
import type { Consumer, Request } from './index.js';
import { nestedLoopsOf, produceNested } from './nested-loops.js';
import { loopWithinBounds } from './ordinal-bounds.js';

// An outermost loop over a set does little in each round. It reaches full speed only once V8 has also optimised the
// generator that calls it, which takes a few thousand calls.
const SET_CHUNK = 512;

/** One call, with its arguments evaluated. It has a `length`, or is stepped through while it `isLive`. */
interface Cursor {
  call: SetCall;
  loop: IndexedLoop | SteppedLoop;
  input: TemplateInput;
  length?: Expression;
  isLive?: Expression;
  close?: Expression;
}

function open(out: Emitter, call: SetCall, row: Row): Cursor {
  const { fn, args } = call;
  const loop = loopOf(call);
  const { skip, ...given } = templateInput(
    out,
    fn,
    args,
    args.map((arg) => emitHeld(out, arg, row)),
  );
  const source =
    loop.open === undefined
      ? undefined
      : out.constant(`${fn.name} source`, conditional(skip, NULL, fillExpression(out, loop.open, given)));
  const input = { ...given, named: { ...given.named, $source: source } };
  if ('length' in loop) {
    const length = conditional(skip, literal(0), fillExpression(out, loop.length, input));
    return {
      call,
      loop,
      input,
      length:
        length.type === 'Identifier' || length.type === 'Literal' ? length : out.constant(`${fn.name} length`, length),
    };
  }
  const wasOpened = skip ? negate(skip) : TRUE;
  const close = loop.close === undefined ? undefined : allOf([wasOpened, fillExpression(out, loop.close, input)]);
  return { call, loop, input, isLive: out.variable(`${fn.name} is live`, wasOpened), close };
}

/** The wanted columns of the element at `position`, or NULLs where the call has `ended`. */
function elementOf(
  out: Emitter,
  { call, loop, input: given }: Cursor,
  position: Expression,
  ended: Expression | undefined,
): [Column, ValueCode][] {
  const { fn, type, columns } = call;
  const input = { ...given, named: { ...given.named, $i: position } };
  const fields = baseOf(type).fields ?? [];
  const read = (template: string, name: string, index: number): ValueCode => {
    const item = fillItem(out, template, input);
    if (item) return ended ? unless(ended, item) : out.locals.loadOnce(item, name);
    return evaluate(
      out,
      name,
      fillExpression(out, template, input),
      fields[index]?.type ?? type,
      fn.neverNull === true,
      ended,
    );
  };

  const { element } = loop;
  if (typeof element === 'string') {
    const whole = columns.length > 0 ? read(element, columns[0].column.name, WHOLE_ELEMENT) : undefined;
    return columns.map(({ column, index }) => [column, index === WHOLE_ELEMENT ? whole! : fieldOf(whole!, index)]);
  }
  return columns.map(({ column, index }) => {
    if (index !== WHOLE_ELEMENT) return [column, read(element[index], column.name, index)];
    const values = element.map((template, i) => boxed(read(template, fields[i].name, i)));
    return [column, unless(ended, present(js`[${values}]`, false))];
  });
}

/** Two calls that are read whole and in order inside another loop, where their consumer may be written out again. */
function isPlainPair(out: Emitter, { calls, bounds, backward }: FunctionScan): boolean {
  return calls.length === 2 && bounds.length === 0 && !backward && out.isInLoop && out.copies === 1;
}

export function produceFunctionScan(out: Emitter, node: FunctionScan, { outer }: Request, consume: Consumer): void {
  const program = fusibleProgram(out, node);
  if (program) return produceFused(out, node, program, outer, consume);

  const nested = nestedLoopsOf(out, node);
  if (nested) return produceNested(out, node, nested, outer, consume);

  const cursors = node.calls.map((call) => open(out, call, outer));
  const names = node.calls.map(({ fn }) => fn.name).join(' with ');
  const hasElement = ({ length, isLive }: Cursor, position: Expression): Expression =>
    isLive ?? js`${position} < ${length!}`;
  const rowAt = (position: Expression, hasEnded: (cursor: Cursor) => Expression | undefined): Row => {
    out.loops.note(names);
    const elements = cursors.flatMap((cursor) => elementOf(out, cursor, position, hasEnded(cursor)));
    return extend(outer, [...elements, [node.ordinal, present(plus(position, 1))]]);
  };
  const give = (position: Expression): void =>
    consume(rowAt(position, (cursor) => (cursors.length > 1 ? negate(hasElement(cursor, position)) : undefined)));

  const lengths = cursors.flatMap(({ length }) => length ?? []);
  const name = `loop ${names}`;
  if (lengths.length === cursors.length && isPlainPair(out, node)) {
    // One loop while both have elements, and one for the rest of each. No round then asks which has ended.
    const shorter = out.alias('shorter', js`Math.min(${lengths})`);
    const loopOver = (from: Expression, to: Expression, ended?: Cursor): void =>
      out.loops.over({ name, from, to }, (position) =>
        out.asOneOf(3, () => consume(rowAt(position, (cursor) => (cursor === ended ? TRUE : undefined)))),
      );
    loopOver(literal(0), shorter);
    loopOver(shorter, lengths[0], cursors[1]);
    loopOver(shorter, lengths[1], cursors[0]);
    return;
  }
  if (lengths.length === cursors.length) {
    const to = lengths.length === 1 ? lengths[0] : out.alias('longest', js`Math.max(${lengths})`);
    loopWithinBounds(out, node, outer, { name, to, chunk: SET_CHUNK }, give);
    return;
  }

  // The host's generator is never run ahead of the rows that are asked for.
  const chunk = node.calls.some(({ fn }) => fn.external) ? 1 : undefined;
  const loop = out.block(() =>
    out.loops.stoppable('elements', (stop) =>
      loopWithinBounds(out, node, outer, { name, to: literal(Infinity), chunk }, (position) => {
        for (const { isLive, loop: stepped, input } of cursors) {
          if (isLive && 'advance' in stepped) out.write`${isLive} &&= ${fillExpression(out, stepped.advance, input)};`;
        }
        out.branch(negate(anyOf(cursors.map((cursor) => hasElement(cursor, position)))), stop);
        give(position);
      }),
    ),
  );
  const closing = out.block(() => cursors.forEach(({ close }) => close && out.write`${close};`));
  if (closing.body.length > 0) out.write`try { ${loop.body} } finally { ${closing.body} }`;
  else out.append(loop.body);
}
