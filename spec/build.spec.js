import { expect } from 'chai';
import { transformSync } from 'esbuild';
import { tuneModule } from '../scripts/tune-module.js';

const normalised = (code) => transformSync(code, { minifyWhitespace: true }).code;

describe('the tuning of the joined runtime', () => {
  const bundled = `
    var BASE = 2 ** 26;
    var HALF = -BASE / 2, WIDE = 1n << 4n;
    var count = 0;
    var last = 1;
    var NEXT = count + 1;
    var cache;
    var list = [];
    function step() { count++; [last] = list; list[HALF] = "var a = 1 + 1;"; }
    export { BASE, count, step as advance };`;

  const tuned = `
    const BASE = 67108864;
    const HALF = -33554432, WIDE = 16n;
    var count = 0;
    var last = 1;
    const NEXT = count + 1;
    var cache;
    const list = [];
    function step() { count++; [last] = list; list[HALF] = "var a = 1 + 1;"; }
    const BASE$ = BASE;
    const advance$ = step;
    export { BASE$ as BASE, count, advance$ as advance };`;

  it('restores constants, folds numbers and exports copies, but leaves variables alone', () => {
    expect(normalised(tuneModule(bundled))).to.equal(normalised(tuned));
  });

  it('does not depend on the layout of the code', () => {
    expect(normalised(tuneModule(normalised(bundled)))).to.equal(normalised(tuned));
  });
});
