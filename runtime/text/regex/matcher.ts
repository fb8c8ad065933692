import type { Span } from './captures.js';

/** As from `RegExp.exec`: the text matched, then that of each group. */
export interface Match extends Array<string | undefined> {
  0: string;
  index: number;
  /** The native engine gives these only with its flag `d`. */
  indices?: (Span | undefined)[];
}

/** What the regexp functions need of either engine. */
export interface Matcher {
  test(text: string): boolean;
  /** The first match that starts at or after an offset. Anchors and lookbehind still see the whole text. */
  find(text: string, from: number): Match | null;
}
