import { int4, int8, type Range, type SqlType } from '../../catalog/types/index.js';
import { type Builtin, type CallSite, type IndexedLoop, setOf } from '../entry.js';

function between([start, stop]: Range[]): Range {
  return { min: Math.min(start.min, stop.min), max: Math.max(start.max, stop.max) };
}

function seriesLoop({ args, ranges }: CallSite): IndexedLoop {
  const step = args.length === 3 ? '$3' : '1';
  const length = `seriesLength($1, $2, ${step})`;
  const isSmall = ranges.every((range) => range && Math.max(-range.min, range.max) < 2 ** 52);
  if (!isSmall) return { length, element: `seriesElement($1, ${step}, $i)` };
  return { length, element: args.length === 3 ? '$1 + $i * $3' : '$1 + $i' };
}

function seriesOf(type: SqlType): Builtin[] {
  const options = { neverNull: true, range: between };
  return [
    setOf('generate_series', [type, type], type, seriesLoop, { ...options, counts: true }),
    setOf('generate_series', [type, type, type], type, seriesLoop, options),
  ];
}

export const integerSeries: Builtin[] = [...seriesOf(int4), ...seriesOf(int8)];
