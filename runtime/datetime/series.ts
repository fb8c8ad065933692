import type { Wide } from '../values.js';
import { addToInstant, addToTimestamp } from './arithmetic.js';
import { endlessSeries, unusableStep } from './errors.js';
import type { Interval } from './interval/value.js';
import { isInfinite } from './timestamp.js';
import type { Zone } from './zones/rules.js';

/** Each element is a step from the one before, so a month's end that was cut short stays short. */
export class TimestampSeries {
  current: Wide;
  private hasBegun = false;
  private readonly ascends: boolean;

  constructor(
    start: Wide,
    private readonly stop: Wide,
    private readonly step: Interval,
    private readonly zone?: Zone,
  ) {
    if (step.span === 0 || isInfinite(step.span)) throw unusableStep();
    this.current = start;
    this.ascends = step.span > 0;
  }

  advance(): boolean {
    if (this.hasBegun) {
      const next = this.zone
        ? addToInstant(this.current, this.step, this.zone)
        : addToTimestamp(this.current, this.step);
      if (next === this.current) throw endlessSeries();
      this.current = next;
    }
    this.hasBegun = true;
    return this.ascends ? this.current <= this.stop : this.current >= this.stop;
  }
}
