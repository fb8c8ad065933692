// The tokens of a template.

const SPACE = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
const TOKEN = new RegExp(
  [
    /[a-z_$][\w$]*/,
    /0[xob][\da-f_]+n?|(?:\d[\d_]*\.?[\d_]*|\.\d+)(?:e[+-]?\d+|n)?/,
    /"[^"\\]*(?:\\.[^"\\]*)*"|'[^'\\]*(?:\\.[^'\\]*)*'/,
    /\.\.\.|=>|\?\.(?!\d)|\+\+|--|[=!]==|(?:&&|\|\||\?\?|\*\*|<<|>>>?|[-+*/%&|^<>=!])=?|.|$/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'isy',
);
const REGEX = /\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+\/\w*/y;

const ESCAPE = /\\(?:u\{(\w+)\}|u(\w{4})|x(\w\w)|(.))/gs;
const ESCAPED: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', 0: '\0', '\n': '' };

export function stringValue(token: string): string {
  return token.slice(1, -1).replace(ESCAPE, (_, point?: string, unit?: string, byte?: string, letter = '') => {
    const digits = point ?? unit ?? byte;
    return digits ? String.fromCodePoint(parseInt(digits, 16)) : (ESCAPED[letter] ?? letter);
  });
}

export class TokenReader {
  /** The next token, or '' at the end. */
  protected token = '';
  private start = 0;

  constructor(private readonly source: string) {
    this.next();
  }

  private read(pattern: RegExp, from: number): string {
    pattern.lastIndex = from;
    return pattern.exec(this.source)?.[0] ?? this.fail();
  }

  private moveTo(offset: number): void {
    this.start = offset + this.read(SPACE, offset).length;
    this.token = this.read(TOKEN, this.start);
  }

  protected next(): string {
    const { token } = this;
    this.moveTo(this.start + token.length);
    return token;
  }

  /** Takes a regular expression, where the parser has found a slash in the place of an operand. */
  protected nextRegex(): string {
    this.token = this.read(REGEX, this.start);
    return this.next();
  }

  protected eat(token: string): boolean {
    if (this.token !== token) return false;
    this.next();
    return true;
  }

  expect(token: string): void {
    if (!this.eat(token)) this.fail();
  }

  /** Items between commas, up to and including `close`. */
  protected list<T>(close: string, item: () => T): T[] {
    const items: T[] = [];
    while (!this.eat(close)) {
      items.push(item());
      if (this.token !== close) this.expect(',');
    }
    return items;
  }

  protected fail(): never {
    throw new Error(`Unexpected "${this.token}" at offset ${this.start} of the template: ${this.source}`);
  }
}
