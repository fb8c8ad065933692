import type { SqlError } from '../../../runtime/errors.js';
import { unexpectedToken } from '../errors.js';
import { spellingAt, type FoldedItems, type Tokens } from '../lexer/tokens.js';
import type { Shape } from './shape.js';

/** A rule's match together with its tokens. Builders ask it for parts by rule or by keyword, not by position. */
export class Syntax {
  constructor(
    readonly shape: Shape,
    readonly tokens: Tokens,
  ) {}

  get rule(): string {
    return this.shape.rule;
  }

  get at(): number {
    return this.tokens.starts[this.shape.start] ?? this.tokens.end;
  }

  /** The value of the first token. */
  get value(): string {
    return this.tokens.values[this.shape.start];
  }

  /** The code of the first token. */
  get code(): number {
    return this.tokens.codes[this.shape.start];
  }

  /** The values of all the tokens. */
  get values(): string[] {
    return this.tokens.values.slice(this.shape.start, this.shape.end);
  }

  /** The values of the tokens that the rule matched itself, and not through another rule. */
  get ownValues(): string[] {
    return this.shape.terminals.map((index) => this.tokens.values[index]);
  }

  get children(): Syntax[] {
    return this.shape.children.map((child) => new Syntax(child, this.tokens));
  }

  /** The first child. Of a rule that only lists alternatives, the one that matched. */
  get first(): Syntax {
    return new Syntax(this.shape.children[0], this.tokens);
  }

  get isLeaf(): boolean {
    return this.shape.children.length === 0;
  }

  /** Of a `moreItems` match, the items that it stands for. */
  get foldedItems(): FoldedItems | undefined {
    return this.tokens.folded?.get(this.shape.start);
  }

  find(rule: string): Syntax | undefined {
    for (const child of this.shape.children) if (child.rule === rule) return new Syntax(child, this.tokens);
    return undefined;
  }

  get(rule: string): Syntax {
    const child = this.find(rule);
    if (!child) throw new Error(`The rule ${this.rule} matched without its ${rule}`);
    return child;
  }

  all(rule: string): Syntax[] {
    const found: Syntax[] = [];
    for (const child of this.shape.children) if (child.rule === rule) found.push(new Syntax(child, this.tokens));
    return found;
  }

  contains(rule: string): boolean {
    return this.shape.children.some((child) => child.rule === rule);
  }

  /** Whether the rule itself matched this keyword or mark. */
  has(terminal: string): boolean {
    return this.indexOf(terminal) !== undefined;
  }

  /** The first child after one of the rule's own keywords or marks. */
  after(terminal: string): Syntax | undefined {
    const index = this.indexOf(terminal);
    const child = index === undefined ? undefined : this.shape.children.find(({ start }) => start > index);
    return child && new Syntax(child, this.tokens);
  }

  /** An error for a match that the grammar, to stay simple, lets through. It points at the first token. */
  unexpected(hint?: string): SqlError {
    return unexpectedToken(spellingAt(this.tokens.text, this.at), this.at, hint);
  }

  private indexOf(terminal: string): number | undefined {
    return this.shape.terminals.find((index) => this.tokens.values[index] === terminal);
  }
}

/** Builds a part that may be absent. */
export function optional<T>(node: Syntax | undefined, build: (node: Syntax) => T): T | undefined {
  return node && build(node);
}

/** For the end of a switch over a rule's alternatives. */
export function unhandled(node: Syntax): never {
  throw new Error(`Nothing builds the rule ${node.rule}`);
}
