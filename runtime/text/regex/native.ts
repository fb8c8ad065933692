import { widthBefore } from '../characters.js';
import { regexTooCostly } from '../errors.js';
import type { Match, Matcher } from './matcher.js';

/** A run of many millions of characters beyond Latin-1 can exhaust the engine's stack. */
function execute(regex: RegExp, text: string, from: number): Match | null {
  regex.lastIndex = from;
  try {
    return regex.exec(text);
  } catch {
    throw regexTooCostly();
  }
}

/** For a pattern on which the compiler has shown that JavaScript's engine agrees with PostgreSQL, in linear time. */
export class NativeMatcher implements Matcher {
  private readonly search: RegExp;
  private readonly resume: RegExp | undefined;

  /** `guard` keeps the search from starting where an earlier attempt has already failed. */
  constructor(source: string, flags: string, guard = '') {
    this.search = new RegExp(guard + source, `gu${flags}`);
    this.resume = guard ? new RegExp(source, `yu${flags}`) : undefined;
  }

  test(text: string): boolean {
    this.search.lastIndex = 0;
    try {
      return this.search.test(text);
    } catch {
      throw regexTooCostly();
    }
  }

  find(text: string, from: number): Match | null {
    const { search, resume } = this;
    if (resume && from > 0) {
      const here = execute(resume, text, from);
      if (here) return here;
    }
    const match = execute(search, text, from);
    // V8 also tries between the two units of one character, where a pattern that reads nothing can match.
    return match?.[0] === '' && widthBefore(text, match.index + 1) === 2 ? this.find(text, match.index + 1) : match;
  }
}
