// Calls whose result would be a time with time zone, which is not built. They are refused by name.
import { notSupported } from '../../../runtime/errors.js';
import { int4, interval, text, time } from '../../types/index.js';
import { type Builtin, scalar } from '../entry.js';

function refuse(): never {
  throw notSupported('time with time zone, which current_time and AT TIME ZONE on a time would give');
}

export const timetzRefusals: Builtin[] = [
  ...[[], [int4]].map((args) => scalar('current_time', args, time, refuse)),
  ...[[time], [text, time], [interval, time]].map((args) => scalar('timezone', args, time, refuse)),
];
