import { expect } from 'chai';
import { Database } from '../../dist/compiler/index.js';
import {
  addNumeric,
  andInt8,
  compareNumeric,
  float4FromJs,
  float8FromJs,
  formatNumeric,
  multiplyNumeric,
  negateNumeric,
  numericFromJs,
  numericKey,
  parseNumeric,
  randomBetween,
  roundNumeric,
  SqlError,
  subtractNumeric,
} from '../../dist/runtime/index.js';

function expectCode(work, code) {
  expect(work).to.throw(SqlError).with.property('code', code);
}

describe('numbers from JavaScript', () => {
  it('reads a number as the decimal that it prints as', () => {
    const values = [19.99, -0, 0.1 + 0.2, 1e21, 1.5e-9, 2n ** 70n, '1.50', NaN, -Infinity];
    expect(values.map((value) => formatNumeric(numericFromJs(value)))).to.deep.equal([
      '19.99',
      '0',
      '0.30000000000000004',
      '1000000000000000000000',
      '0.0000000015',
      '1180591620717411303424',
      '1.50',
      'NaN',
      '-Infinity',
    ]);
  });

  it('rounds a real, and refuses one that is out of range', () => {
    expect(float4FromJs(0.1)).to.equal(Math.fround(0.1));
    expectCode(() => float4FromJs(1e39), '22003');
    expectCode(() => float4FromJs(1e-50), '22003');
  });

  it('refuses values of other kinds', () => {
    for (const fromJs of [numericFromJs, float4FromJs, float8FromJs]) {
      expectCode(() => fromJs(true), '42804');
      expectCode(() => fromJs(new Date(0)), '42804');
      expectCode(() => fromJs('twelve'), '22P02');
    }
  });
});

describe('the representation of exact numbers', () => {
  const largestSafe = parseNumeric('90071992547409.91');
  const cent = parseNumeric('0.01');

  it('widens to a bigint just past 2^53, and narrows again', () => {
    const widened = addNumeric(largestSafe, cent);
    expect(widened.digits).to.equal(2n ** 53n);
    expect(subtractNumeric(widened, cent).digits).to.equal(2 ** 53 - 1);
    expect(andInt8(1 - 2 ** 53, -2)).to.equal(-(2n ** 53n));
  });

  it('never holds negative zero', () => {
    const zero = parseNumeric('-0.0');
    const zeros = [zero, negateNumeric(zero), multiplyNumeric(zero, negateNumeric(cent))];
    for (const { digits } of [...zeros, roundNumeric(negateNumeric(cent), 1)])
      expect(Object.is(digits, 0)).to.equal(true);
  });

  it('gives two numerics one key just when they are equal', () => {
    const spellings = ['0', '0.1', '0.10000000000000001', '1e-30', '999999999999999.9', '1e15', '1e30', '-7', 'NaN'];
    const values = spellings.map(parseNumeric).flatMap((value) => [value, roundNumeric(value, value.scale + 25)]);
    for (const left of values) {
      for (const right of values) {
        expect(Object.is(numericKey(left), numericKey(right))).to.equal(compareNumeric(left, right) === 0);
      }
    }
    expect(numericKey(parseNumeric('12.50'))).to.equal(12.5);
  });
});

describe('random numbers', () => {
  it('follow a seed in one database whatever another draws', () => {
    const [first, second] = [new Database(), new Database()];
    for (const db of [first, second]) db.exec('SELECT setseed(0.75)');
    const draw = (db) => db.query('SELECT random() FROM generate_series(1, 3)').rows;
    const drawn = draw(first);
    expect(draw(new Database())).not.to.deep.equal(drawn);
    expect(draw(second)).to.deep.equal(drawn);
  });

  it('reach both bounds and nothing beyond', () => {
    const drawn = (min, max) => new Set(Array.from({ length: 500 }, () => randomBetween(min, max)));
    expect([...drawn(-1, 1)]).to.have.members([-1, 0, 1]);
    expect([...drawn(2n ** 60n, 2n ** 60n + 1n)]).to.have.members([2n ** 60n, 2n ** 60n + 1n]);
    expect([...drawn(0, 2 ** 40)].every((value) => value >= 0 && value <= 2 ** 40)).to.equal(true);
  });
});
