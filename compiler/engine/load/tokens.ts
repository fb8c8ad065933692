// Finds words and names among the tokens of a statement.
import { codeOf, codesMatching } from '../../syntax/lexer/alphabet.js';
import { type Tokens, tokenize } from '../../syntax/lexer/tokens.js';

export class TokenReader {
  private readonly tokens: Tokens;
  private readonly names = new Set(codesMatching('<label>'));
  private position = 0;

  constructor(text: string) {
    this.tokens = tokenize(text);
  }

  /** The keyword, unquoted name or punctuation at an index. */
  private wordAt(index: number): string | undefined {
    const { text, codes, values, starts } = this.tokens;
    const isQuoted =
      codes[index] === codeOf('<string>') || /^(u&)?"/i.test(text.slice(starts[index], starts[index] + 3));
    return isQuoted ? undefined : values[index];
  }

  /** Moves past the first of the phrases that comes next. */
  take(...phrases: string[]): string | undefined {
    const found = phrases.find((phrase) =>
      phrase.split(' ').every((word, i) => this.wordAt(this.position + i) === word),
    );
    this.position += found?.split(' ').length ?? 0;
    return found;
  }

  /** Moves past the next of the phrases that is outside parentheses. Stays where it is if there is none. */
  find(...phrases: string[]): string | undefined {
    const start = this.position;
    for (let depth = 0; this.position < this.tokens.codes.length; this.position++) {
      const found = depth === 0 ? this.take(...phrases) : undefined;
      if (found) return found;
      const word = this.wordAt(this.position);
      depth += word === '(' ? 1 : word === ')' ? -1 : 0;
    }
    this.position = start;
    return undefined;
  }

  word(): string | undefined {
    const { codes, values } = this.tokens;
    return this.names.has(codes[this.position]) ? values[this.position++] : undefined;
  }

  /** The parts of the name that comes next, of which there may be none. */
  name(): string[] {
    const first = this.word();
    if (first === undefined) return [];
    return this.take('.') ? [first, ...this.name()] : [first];
  }
}
