import { invalidArgument } from '../errors.js';
import type { Wide } from '../values.js';
import { addWide, divideBig, multiplyWide, subtractWide } from './wide.js';

export function seriesLength(start: Wide, stop: Wide, step: Wide): number {
  if (step === 0) throw invalidArgument('a series cannot step by zero');
  if (step > 0 ? start > stop : start < stop) return 0;
  const span = subtractWide(stop, start);
  if (typeof span === 'number' && typeof step === 'number') return Math.trunc(span / step) + 1;
  return longSeriesLength(span, step);
}

function longSeriesLength(span: Wide, step: Wide): number {
  return Number(divideBig(span, step)) + 1;
}

export function seriesElement(start: Wide, step: Wide, index: number): Wide {
  return addWide(start, multiplyWide(step, index));
}
