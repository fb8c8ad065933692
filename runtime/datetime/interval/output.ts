import { HOUR, MINUTE, quotient } from '../calendar.js';
import { formatInfinity, formatSeconds, twoDigits } from '../digits.js';
import { isInfinite } from '../timestamp.js';
import { type Interval, leftOver, wholeUnits } from './value.js';

export function formatInterval({ months, days, microseconds }: Interval): string {
  if (isInfinite(months)) return formatInfinity(months);
  const parts: string[] = [];
  // A positive part shows its sign just after a negative one.
  let plus = '';
  const counts = [
    [quotient(months, 12), 'year'],
    [months % 12, 'mon'],
    [days, 'day'],
  ] as const;
  for (const [count, unit] of counts) {
    if (count === 0) continue;
    parts.push(`${count > 0 ? plus : ''}${count} ${unit}${count === 1 ? '' : 's'}`);
    plus = count < 0 ? '+' : '';
  }
  if (microseconds !== 0 || parts.length === 0) {
    const hours = twoDigits(Math.abs(wholeUnits(microseconds, HOUR)));
    const rest = Math.abs(leftOver(microseconds, HOUR));
    const minutes = twoDigits(quotient(rest, MINUTE));
    parts.push(`${microseconds < 0 ? '-' : plus}${hours}:${minutes}:${formatSeconds(rest % MINUTE)}`);
  }
  return parts.join(' ');
}
