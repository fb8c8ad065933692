// The engine for any pattern. Automata find the match in linear time, and only then are its groups worked out.
import { checkDeadline } from '../../operators/loops.js';
import { Automaton } from './automaton.js';
import { Captures } from './captures.js';
import type { Match, Matcher } from './matcher.js';
import { parseRegex } from './parser.js';
import { cutIntoParts, type Part } from './parts.js';
import { isAnchored, type RegexTree } from './tree.js';

const MAX_CACHED = 128;
/** Each match may have to read all the rest of its text. */
const LONG_TEXT = 1024;

class AutomatonMatcher implements Matcher {
  private readonly tree: RegexTree;
  private readonly whole: Part;
  private readonly anchored: boolean;
  private readonly anywhere: Automaton;
  private readonly fromEnd: Automaton;
  /** Where matches start in the text last searched, in descending order, and how many lie ahead of that search. */
  private latest = { text: '', from: Infinity, starts: [0], ahead: 0 };

  constructor(tree: RegexTree) {
    this.tree = tree;
    this.whole = cutIntoParts(tree.root);
    this.anchored = isAnchored(tree.root);
    this.anywhere = this.anchored ? this.whole.automaton : Automaton.floating(tree.root, 'forward');
    this.fromEnd = Automaton.floating(tree.root, 'backward');
  }

  test(text: string): boolean {
    if (this.anywhere.shortest(text, 0, text.length) < 0) return false;
    return !this.whole.refersBack || this.find(text, 0) !== null;
  }

  find(text: string, from: number): Match | null {
    const captures = new Captures(text, this.tree.ignoreCase);
    for (let start = this.nextStart(text, from); start >= 0; start = this.nextStart(text, start + 1)) {
      if (text.length > LONG_TEXT) checkDeadline();
      const end = this.endOfMatch(text, start, captures);
      if (end < 0) continue;
      const match = [text.slice(start, end)] as Match;
      for (let group = 1; group <= this.tree.groupCount; group++) {
        const span = captures.spans[group];
        match.push(span && text.slice(span[0], span[1]));
      }
      match.index = start;
      match.indices = captures.spans;
      return match;
    }
    return null;
  }

  /** One backward pass finds every start, and serves the searches that go on through the same text. */
  private nextStart(text: string, from: number): number {
    if (this.anchored) return from === 0 ? 0 : -1;
    if (from > text.length) return -1;
    const { latest } = this;
    if (from < latest.from || text !== latest.text) {
      latest.starts = this.fromEnd.ends(text, text.length, 0);
      latest.ahead = latest.starts.length;
    }
    latest.text = text;
    latest.from = from;
    while (latest.ahead > 0 && latest.starts[latest.ahead - 1] < from) latest.ahead--;
    return latest.ahead > 0 ? latest.starts[latest.ahead - 1] : -1;
  }

  private endOfMatch(text: string, start: number, captures: Captures): number {
    const { whole } = this;
    const { automaton, prefersShortest } = whole;
    if (whole.refersBack) {
      const ends = automaton.ends(text, start, text.length);
      return (prefersShortest ? ends : ends.reverse()).find((end) => captures.assign(whole, start, end)) ?? -1;
    }
    const end = prefersShortest
      ? automaton.shortest(text, start, text.length)
      : automaton.longest(text, start, text.length);
    if (end >= 0) captures.assign(whole, start, end);
    return end;
  }
}

/** For a pattern that is only plain characters, which needs no automaton. */
class WordMatcher implements Matcher {
  constructor(private readonly word: string) {}

  test(text: string): boolean {
    return text.includes(this.word);
  }

  find(text: string, from: number): Match | null {
    const index = text.indexOf(this.word, from);
    return index < 0 ? null : Object.assign([this.word] as [string], { index, indices: [] });
  }
}

function newMatcher(pattern: string, flags: string): Matcher {
  const isWord = /^g?$/.test(flags) && /^[^\\^$.|?*+()[\]{}]+$/.test(pattern);
  return isWord ? new WordMatcher(pattern) : new AutomatonMatcher(parseRegex(pattern, flags));
}

/** By flags, and then by pattern. */
let caches: Map<string, Map<string, Matcher>> | undefined;

function keep<T>(cache: Map<string, T>, key: string, value: T): T {
  if (cache.size >= MAX_CACHED) cache.delete(cache.keys().next().value!);
  cache.set(key, value);
  return value;
}

export function compileRegex(pattern: string, flags: string): Matcher {
  caches ??= new Map();
  const cache = caches.get(flags) ?? keep(caches, flags, new Map<string, Matcher>());
  return cache.get(pattern) ?? keep(cache, pattern, newMatcher(pattern, flags));
}
