import { expect } from 'chai';
import {
  dateFromJs,
  formatDate,
  formatTimestamp,
  intervalFromJs,
  parseTimestamptz,
  timeFromJs,
  timestampFromJs,
  timestamptzFromJs,
  timestamptzToJs,
} from '../../dist/runtime/index.js';

describe('dates and times in JavaScript', () => {
  it('reads a Date in UTC', () => {
    const date = new Date('1969-12-31T23:59:59.999Z');
    expect(formatDate(dateFromJs(date))).to.equal('1969-12-31');
    expect(formatTimestamp(timestampFromJs(date))).to.equal('1969-12-31 23:59:59.999');
  });

  it('drops microseconds towards the past', () => {
    for (const year of ['1500', '1960', '2024', '9000']) {
      const instant = parseTimestamptz(`${year}-01-01 00:00:00.001999Z`);
      expect(timestamptzToJs(instant).toISOString()).to.equal(`${year}-01-01T00:00:00.001Z`);
    }
  });

  it('carries the infinities out and back', () => {
    for (const infinity of [Infinity, -Infinity]) {
      expect(timestamptzFromJs(timestamptzToJs(infinity))).to.equal(infinity);
    }
  });

  it('refuses an instant that no Date holds', () => {
    expect(() => timestamptzToJs(parseTimestamptz('290000-01-01')))
      .to.throw()
      .with.property('code', '22008');
  });

  it('refuses numbers and invalid Dates', () => {
    for (const read of [dateFromJs, timeFromJs, timestampFromJs, timestamptzFromJs, intervalFromJs]) {
      for (const value of [1700000000, new Date(NaN), {}]) {
        expect(() => read(value))
          .to.throw()
          .with.property('code', '42804');
      }
    }
  });
});
