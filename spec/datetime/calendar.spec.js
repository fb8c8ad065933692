import { expect } from 'chai';
import { calendarDate, dayNumber, weekday } from '../../dist/runtime/datetime/calendar.js';
import { readMoment } from '../../dist/runtime/datetime/input/reader.js';
import { joinTimestamp } from '../../dist/runtime/datetime/timestamp.js';
import { formatTimestamp, parseTimestamp, parseTimestamptz } from '../../dist/runtime/index.js';

describe('the calendar', () => {
  it('agrees with Date, on both sides of year 0', () => {
    for (let date = -2_440_588; date < 90_000_000; date += Math.abs(date) < 50_000 ? 1 : 9973) {
      const reference = new Date(date * 86_400_000);
      const { year, month, day } = calendarDate(date);
      const expected = [
        reference.getUTCFullYear(),
        reference.getUTCMonth() + 1,
        reference.getUTCDate(),
        reference.getUTCDay(),
        date,
      ];
      expect([year, month, day, weekday(date), dayNumber(year, month, day)].join()).to.equal(expected.join());
    }
  });

  it('keeps every microsecond where a timestamp stops fitting in a number', () => {
    const cases = [
      ['2255-06-05 23:47:34.740991', 9007199254740991],
      ['2255-06-05 23:47:34.740992', 9007199254740992n],
      ['1684-07-28 00:12:25.259009', -9007199254740991],
      ['1684-07-28 00:12:25.259008', -9007199254740992n],
    ];
    for (const [text, value] of cases) {
      expect(parseTimestamp(text)).to.equal(value);
      expect(formatTimestamp(value)).to.equal(text);
    }
  });

  it('reads ISO text the same by the short way as by the general one', () => {
    const outcome = (read) => {
      try {
        return read();
      } catch (error) {
        return error.code ?? expect.fail(error.stack);
      }
    };
    const generally = (text) => {
      const { date, time, zone } = readMoment('timestamptz', text);
      return joinTimestamp(date, time - (zone?.fixedOffset ?? 0) * 1e6);
    };
    for (const whole of ['2024-02-29T23:59:58.123456+05:45', '1999-12-31 00:07Z', '0900-10-10 10:10:10-0330']) {
      for (let i = 0; i < whole.length; i++) {
        const altered = ['', '0', '9', ':', '.', '-', ' '].map(
          (other) => whole.slice(0, i) + other + whole.slice(i + 1),
        );
        for (const text of [whole.slice(0, i), ...altered]) {
          expect(
            outcome(() => parseTimestamptz(text)),
            text,
          ).to.equal(outcome(() => generally(text)));
        }
      }
    }
  });
});
