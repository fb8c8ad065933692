import { execFileSync } from 'node:child_process';
import { expect } from 'chai';
import { resolveTimeZone } from '../../dist/runtime/datetime/zone.js';
import {
  formatTimestampJson,
  formatTimestamptzJson,
  instantToLocal,
  parseTimestamp,
  parseTimestamptz,
  zoneOfName,
} from '../../dist/runtime/index.js';
import { defaultSession, withSession } from '../../dist/runtime/session.js';

function inZone(timeZone, work) {
  return withSession({ ...defaultSession(), timeZone }, work);
}

/** How often the work has Intl format a date. */
function countIntlCalls(work) {
  const { prototype } = Intl.DateTimeFormat;
  const original = Object.getOwnPropertyDescriptor(prototype, 'format');
  let calls = 0;
  Object.defineProperty(prototype, 'format', {
    get() {
      calls++;
      return original.get.call(this);
    },
  });
  try {
    work();
  } finally {
    Object.defineProperty(prototype, 'format', original);
  }
  return calls;
}

describe('time zones', () => {
  it('gives a setting the spelling that SHOW prints', () => {
    const settings = ['utc', 'europe/oslo', '-3.5', '9', "INTERVAL '05:45'", 'abc-2'];
    expect(settings.map(resolveTimeZone)).to.eql([
      'UTC',
      'Europe/Oslo',
      '<-03:30>+03:30',
      '<+09>-09',
      '<+05:45>-05:45',
      'ABC-2',
    ]);
  });

  it('refuses a setting that is no zone', () => {
    for (const name of ['', 'Mars/Olympus', 'PST', '200', 'constructor', "INTERVAL '1 day'", 'A1B,M13.1.0,M1.1.0']) {
      expect(() => resolveTimeZone(name), name)
        .to.throw()
        .with.property('code', '22023');
    }
  });

  it('asks Intl far less than once a row, and never for UTC', () => {
    const convertYear = (name) => () => {
      for (let hour = 0; hour < 8760; hour++) instantToLocal(1.7e15 + hour * 3.6e9, zoneOfName(name));
    };
    expect(countIntlCalls(convertYear('America/Winnipeg'))).to.be.within(1, 150);
    expect(countIntlCalls(convertYear('America/Winnipeg'))).to.equal(0);
    expect(countIntlCalls(convertYear('UTC'))).to.equal(0);
  });

  it('writes the ISO 8601 forms that JSON uses', () => {
    expect(formatTimestampJson(parseTimestamp('0044-03-15 11:30:00.5 BC'))).to.equal('0044-03-15T11:30:00.5 BC');
    const instant = parseTimestamptz('2024-07-01 12:00Z');
    expect(inZone('Europe/Oslo', () => formatTimestamptzJson(instant))).to.equal('2024-07-01T14:00:00+02:00');
  });

  it("pays no heed to the host's zone or locale", () => {
    const script = `
      const runtime = await import(${JSON.stringify(new URL('../../dist/runtime/index.js', import.meta.url))});
      console.log(runtime.formatDate(runtime.dateFromJs(new Date('2024-01-31T23:00Z'))));
      console.log(runtime.formatTimestamptz(runtime.parseTimestamptz('2024-07-01 12:00 America/Chicago')));`;
    const env = { TZ: 'Asia/Kathmandu', LC_ALL: 'ar_EG.UTF-8' };
    const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], { env, encoding: 'utf8' });
    expect(output).to.equal('2024-01-31\n2024-07-01 17:00:00+00\n');
  });
});
