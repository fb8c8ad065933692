import { badRegex } from '../errors.js';

const CONTROLS: Record<string, number | undefined> = { a: 7, b: 8, B: 92, e: 27, f: 12, n: 10, r: 13, t: 9, v: 11 };
const MAX_ESCAPED_CODE = 0x7ffffffe;

/** A position in a pattern, with what is read alike inside and outside brackets. */
export class PatternReader {
  private readonly pattern: string;
  private offset = 0;

  constructor(pattern: string) {
    this.pattern = pattern;
  }

  get atEnd(): boolean {
    return this.offset >= this.pattern.length;
  }

  sees(text: string): boolean {
    return this.pattern.startsWith(text, this.offset);
  }

  take(text: string): boolean {
    if (!this.sees(text)) return false;
    this.offset += text.length;
    return true;
  }

  /** `token` is sticky. */
  peek(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.offset;
    return token.exec(this.pattern);
  }

  match(token: RegExp): RegExpExecArray | null {
    const found = this.peek(token);
    if (found) this.offset += found[0].length;
    return found;
  }

  character(): number {
    const code = this.pattern.codePointAt(this.offset);
    if (code === undefined) throw badRegex('ends too early');
    this.offset += code > 0xffff ? 2 : 1;
    return code;
  }

  /** After a backslash: the class that `\d`, `\s` or `\w` names, or its capital. */
  classEscape(): { name: string; complement: boolean } | undefined {
    const letter = this.match(/[dsw]/iy)?.[0];
    if (!letter) return undefined;
    const lower = letter.toLowerCase();
    return { name: lower === 'd' ? 'digit' : lower === 's' ? 'space' : 'word', complement: letter !== lower };
  }

  /** After a backslash: the one character that it stands for. */
  characterEscape(): number {
    const hex = this.match(/u[\dA-Fa-f]{4}|U[\dA-Fa-f]{8}|x[\dA-Fa-f]+/y);
    if (hex) {
      const code = parseInt(hex[0].slice(1), 16);
      if (code > MAX_ESCAPED_CODE) throw badRegex(`has \\${hex[0]}, which is not a character`);
      return code;
    }
    const octal = this.match(/[0-3][0-7]{0,2}|[4-7][0-7]?/y);
    if (octal) return parseInt(octal[0], 8);
    if (this.take('c')) return this.character() & 31;
    const letter = this.match(/[a-z\d]/iy)?.[0];
    if (!letter) return this.character();
    const control = CONTROLS[letter];
    if (control === undefined) throw badRegex(`cannot have \\${letter} where it does`);
    return control;
  }
}
