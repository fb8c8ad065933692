import { fillTemplate, type IndexedLoop, type SteppedLoop } from '../builtins/entry.js';
import type { FunctionScan, SetCall } from './plan.js';
import { callSite } from './range.js';

export function loopOf({ fn, args, type }: SetCall): IndexedLoop | SteppedLoop {
  return fillTemplate(fn.loop, callSite(args, type));
}

/** Whether the loop can start at any ordinal and move by any step. */
export function canJump(scan: FunctionScan): boolean {
  return scan.calls.every((call) => 'length' in loopOf(call));
}

/** Whether starting the loop again costs nothing, however long it is. */
export function isFreeToRestart(scan: FunctionScan): boolean {
  return canJump(scan) && scan.calls.every((call) => loopOf(call).open === undefined);
}
