import type { Wide } from '../values.js';

/** `digits` × 10^-`scale`, with `scale` ≥ 0 as the display scale. NaN and the infinities are those `digits`, at scale 0. */
export class Numeric {
  // Declared, not defined, so that V8 never sees the fields hold undefined.
  declare readonly digits: Wide;
  declare readonly scale: number;

  constructor(digits: Wide, scale: number) {
    this.digits = digits;
    this.scale = scale;
  }
}
