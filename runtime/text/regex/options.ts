import { unknownChoice } from '../errors.js';

export interface RegexOptions {
  syntax: 'advanced' | 'extended' | 'basic' | 'literal';
  ignoreCase: boolean;
  /** White space and `#` comments in the pattern are ignored. */
  expanded: boolean;
  /** `.` and `[^…]` do not match a newline. */
  stopAtNewline: boolean;
  /** `^` and `$` also match beside a newline. */
  anchorAtNewline: boolean;
}

export const OPTION_LETTERS: Record<string, Partial<RegexOptions> | undefined> = {
  b: { syntax: 'basic' },
  c: { ignoreCase: false },
  e: { syntax: 'extended' },
  i: { ignoreCase: true },
  m: { stopAtNewline: true, anchorAtNewline: true },
  n: { stopAtNewline: true, anchorAtNewline: true },
  p: { stopAtNewline: true, anchorAtNewline: false },
  q: { syntax: 'literal' },
  s: { stopAtNewline: false, anchorAtNewline: false },
  t: { expanded: false },
  w: { stopAtNewline: false, anchorAtNewline: true },
  x: { expanded: true },
};

/** Reads a function's `flags` argument. `g` is the function's own affair. */
export function optionsOfFlags(flags: string): RegexOptions {
  const options: RegexOptions = {
    syntax: 'advanced',
    ignoreCase: false,
    expanded: false,
    stopAtNewline: false,
    anchorAtNewline: false,
  };
  for (const flag of flags.replaceAll('g', '')) {
    // As a flag, though not as an embedded option, PostgreSQL takes `e` to mean what `b` does.
    const change = OPTION_LETTERS[flag === 'e' ? 'b' : flag];
    if (!change) throw unknownChoice('flag for a regular expression', flag);
    Object.assign(options, change);
  }
  return options;
}
