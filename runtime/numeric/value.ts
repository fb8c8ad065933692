import type { Wide } from '../values.js';

/** `digits` × 10^-`scale`, with `scale` ≥ 0 as the display scale. NaN and the infinities are those `digits`, at scale 0. */
export class Numeric {
  constructor(
    readonly digits: Wide,
    readonly scale: number,
  ) {}
}
