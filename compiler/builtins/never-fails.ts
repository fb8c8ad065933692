// Conditions on a call site, from which entries build their `neverFails`.
import { SqlError } from '../../runtime/errors.js';
import type { CallSite } from './entry.js';

export type SiteTest = (site: CallSite) => boolean;

/** The options of an entry that gives NULL only for a NULL argument, and cannot fail where all of `tests` hold. */
export function totalWhere(...tests: SiteTest[]): { neverNull: true; neverFails: SiteTest } {
  return { neverNull: true, neverFails: allOf(...tests) };
}

export function allOf(...tests: SiteTest[]): SiteTest {
  return (site) => tests.every((test) => test(site));
}

/** The integer `$position` lies within these limits, or the call leaves it out. */
export function between(position: number, min: number, max = Infinity): SiteTest {
  return ({ args, ranges }) => {
    const range = ranges[position - 1];
    return position > args.length || (range !== undefined && range.min >= min && range.max <= max);
  };
}

/** The text `$position` is a constant, for which `read` neither raises an error nor returns false. */
export function readable(position: number, read: (text: string, site: CallSite) => unknown): SiteTest {
  return (site) => {
    const text = site.constants[position - 1];
    try {
      return typeof text === 'string' && read(text, site) !== false;
    } catch (error) {
      if (error instanceof SqlError) return false;
      throw error;
    }
  };
}
