// Matches the codes of tokens against a grammar, as ohm would: ordered choice, with each rule tried once at each place.
import type { Grammar, Pattern } from './rules.js';

/** A rule's match, by token index. It holds no text, so statements that differ only in names and constants share it. */
export interface Shape {
  rule: string;
  start: number;
  end: number;
  /** The rules that it applied, in the order of the text, with repetitions and options flattened. */
  children: Shape[];
  /** The tokens that it matched itself. */
  terminals: number[];
}

/** The outcome of a rule at one place. Those of a place form a list. */
interface Attempt {
  rule: Pattern;
  shape: Shape | undefined;
  farthest: number;
  earlier: Attempt | undefined;
}

const FAILED = -1;
/** Stands for the token after the last. No alphabet is this long. */
const END = 1000;

const NONE: never[] = [];
const isShape = (part: Shape | number): boolean => typeof part !== 'number';

class Matcher {
  /** The last place at which a token did not fit. */
  farthest = 0;
  private readonly attempts: (Attempt | undefined)[];
  /** What the rules in progress have matched so far: a shape for a rule, an index for a token. */
  private readonly found: (Shape | number)[] = [];
  private foundCount = 0;

  constructor(
    private readonly grammar: Grammar,
    private readonly codes: number[],
  ) {
    this.attempts = new Array(codes.length + 1);
  }

  /** Most rules fail at their first token, which is cheaper to look up than to find out and remember. */
  apply(rule: Pattern, start: number): Shape | undefined {
    const code = start < this.codes.length ? this.codes[start] : END;
    if (this.grammar.outlook(rule, code) === 'fails') return void this.failAt(start);
    let attempt = this.attempts[start];
    while (attempt && attempt.rule !== rule) attempt = attempt.earlier;
    if (!attempt) {
      const { farthest, foundCount } = this;
      this.farthest = 0;
      const end = this.match(this.grammar.bodyOf(rule), start);
      const shape = end === FAILED ? undefined : this.shapeOf(rule.name, start, end, foundCount);
      attempt = this.attempts[start] = { rule, shape, farthest: this.farthest, earlier: this.attempts[start] };
      this.farthest = farthest;
      this.foundCount = foundCount;
    }
    this.failAt(attempt.farthest);
    return attempt.shape;
  }

  private shapeOf(rule: string, start: number, end: number, firstFound: number): Shape {
    const parts = this.found.slice(firstFound, this.foundCount);
    let tokenCount = 0;
    for (let index = 0; index < parts.length; index++) if (typeof parts[index] === 'number') tokenCount++;
    // Shapes are cached, and most have parts of one sort, which then need no further lists.
    const children = tokenCount === 0 ? parts : tokenCount === parts.length ? NONE : parts.filter(isShape);
    const terminals =
      tokenCount === 0 ? NONE : tokenCount === parts.length ? parts : parts.filter((part) => !isShape(part));
    return { rule, start, end, children, terminals } as Shape;
  }

  private failAt(place: number): number {
    if (place > this.farthest) this.farthest = place;
    return FAILED;
  }

  /** Returns where the match ends. After a failure, `found` is as it was before. */
  private match(pattern: Pattern, start: number): number {
    const { kind, parts } = pattern;
    const { foundCount } = this;
    let end = start;
    switch (kind) {
      case 'token':
        if (start === this.codes.length || !pattern.outlooks[this.codes[start]]) return this.failAt(start);
        this.found[this.foundCount++] = start;
        return start + 1;
      case 'rule': {
        const shape = this.apply(pattern, start);
        if (!shape) return FAILED;
        this.found[this.foundCount++] = shape;
        return shape.end;
      }
      case ' ':
        for (let index = 0; index < parts.length && end !== FAILED; index++) end = this.match(parts[index], end);
        if (end === FAILED) this.foundCount = foundCount;
        return end;
      case '|':
        end = FAILED;
        for (let index = 0; index < parts.length && end === FAILED; index++) end = this.match(parts[index], start);
        return end;
      case '?':
        return Math.max(start, this.match(parts[0], start));
      case '*':
      case '+':
        for (let next; (next = this.match(parts[0], end)) !== FAILED;) end = next;
        return kind === '+' && end === start ? FAILED : end;
      case '&':
        return Math.min(start, this.match(parts[0], start));
      case '~': {
        const { farthest } = this;
        end = this.match(parts[0], start);
        this.farthest = farthest;
        this.foundCount = foundCount;
        return end === FAILED ? start : this.failAt(start);
      }
    }
  }
}

/** The match of all the codes, or else the index of the token that no match got past. */
export function matchShape(grammar: Grammar, rule: string, codes: number[]): Shape | number {
  const matcher = new Matcher(grammar, codes);
  const shape = matcher.apply(grammar.pattern(rule), 0);
  return shape?.end === codes.length ? shape : Math.max(matcher.farthest, shape?.end ?? 0);
}
