import type { Window } from '../../ir/plan.js';
import type { Emitter } from '../emitter/index.js';
import { emitExpr } from '../expressions/index.js';
import type { Consumer, Request } from './index.js';
import { asPositioned, producePositional } from './window-positional.js';
import { produceStoredWindow } from './window-stored.js';
import { canStream, produceStreamingWindow } from './window-streaming.js';

export function produceWindow(out: Emitter, node: Window, request: Request, consume: Consumer): void {
  for (const { frame } of node.calls) {
    for (const { check } of [frame.start, frame.end]) if (check) emitExpr(out, check, request.outer);
  }
  const positioned = asPositioned(node);
  if (positioned) return producePositional(out, positioned, request, consume);
  const streams = node.calls.every((call) => canStream(call, node));
  (streams ? produceStreamingWindow : produceStoredWindow)(out, node, request, consume);
}
