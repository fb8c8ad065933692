import { seriesLength } from '../../../runtime/integer/series.js';
import { int4, int8, type Range, type SqlType } from '../../types/index.js';
import { type Builtin, type CallSite, type IndexedLoop, setOf } from '../entry.js';

function between([start, stop]: Range[]): Range {
  return { min: Math.min(start.min, stop.min), max: Math.max(start.max, stop.max) };
}

/** Inside a loop the length is computed for each row, so the common cases are written inline. */
function lengthCode({ args, constants, ranges: [start, stop] }: CallSite): string {
  const step = args.length === 3 ? constants[2] : 1;
  const isShort = start && stop && Math.max(stop.max - start.min, start.max - stop.min) < int4.range!.max;
  const isSafe = isShort && Math.max(-start.min, start.max) < 2 ** 52;
  if (!isSafe || typeof step !== 'number' || step <= 0)
    return `seriesLength($1, $2, ${args.length === 3 ? '$3' : '1'})`;
  if (start.min === start.max && stop.min === stop.max) return String(seriesLength(start.min, stop.min, step));
  return step === 1 ? 'Math.max($2 - $1 + 1, 0)' : '$2 < $1 ? 0 : ((($2 - $1) / $3) | 0) + 1';
}

function seriesLoop(site: CallSite): IndexedLoop {
  const { args, ranges } = site;
  const step = args.length === 3 ? '$3' : '1';
  const length = lengthCode(site);
  const isSmall = ranges.every((range) => range && Math.max(-range.min, range.max) < 2 ** 52);
  if (!isSmall) return { length, element: `seriesElement($1, ${step}, $i)` };
  return { length, element: args.length === 3 ? '$1 + $i * $3' : '$1 + $i' };
}

function seriesOf(type: SqlType): Builtin[] {
  const options = { neverNull: true, range: between };
  return [
    setOf('generate_series', [type, type], type, seriesLoop, { ...options, neverFails: true, counts: true }),
    setOf('generate_series', [type, type, type], type, seriesLoop, {
      ...options,
      neverFails: ({ constants }) => Boolean(constants[2]),
    }),
  ];
}

export const integerSeries: Builtin[] = [...seriesOf(int4), ...seriesOf(int8)];
