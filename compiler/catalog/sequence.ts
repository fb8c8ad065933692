import { addWide } from '../../runtime/integer/wide.js';
import type { Wide } from '../../runtime/values.js';
import * as errors from './errors.js';
import type { TableColumn, TableDefinition } from './table.js';
import type { SqlType } from '../types/index.js';

/** ALTER SEQUENCE replaces the whole of it, which can be rolled back. Drawing a value cannot. */
export interface Sequence {
  type: SqlType;
  increment: Wide;
  min: Wide;
  max: Wide;
  start: Wide;
  cycle: boolean;
  /** The sequence is dropped with this column. */
  owner?: TableColumn;
  value: Wide;
  /** Whether `value` has been handed out. */
  used: boolean;
  /** What currval gives. */
  current?: Wide;
}

export function advance({ name, sequence }: TableDefinition): Wide {
  const { increment, min, max, cycle, value, used } = sequence!;
  let next = used ? addWide(value, increment) : value;
  if (next > max || next < min) {
    if (!cycle) throw errors.sequenceExhausted(name, increment > 0 ? max : min);
    next = increment > 0 ? min : max;
  }
  sequence!.used = true;
  return (sequence!.current = sequence!.value = next);
}
