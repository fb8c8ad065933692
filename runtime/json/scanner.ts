import type { SqlError } from '../errors.js';
import { malformedJson, zeroCharacter } from './errors.js';
import { deeper } from './value.js';

export const QUOTE = 0x22;
export const OPEN_BRACKET = 0x5b;
export const CLOSE_BRACKET = 0x5d;
export const OPEN_BRACE = 0x7b;
export const CLOSE_BRACE = 0x7d;
const COMMA = 0x2c;
const COLON = 0x3a;
const BACKSLASH = 0x5c;
const MINUS = 0x2d;
const PLUS = 0x2b;
const POINT = 0x2e;
const ZERO = 0x30;
const LETTER_E = 0x65;
const LOWER_CASE = 0x20;
const SPACE = 0x20;
const END = -1;

export function startsNumber(code: number): boolean {
  return code === MINUS || isDigit(code);
}

function isDigit(code: number): boolean {
  return code >= ZERO && code <= ZERO + 9;
}

/** Steps through JSON text and checks its syntax. Each `read` and `skip` starts at the token that `peek` found. */
export class JsonScanner {
  readonly text: string;
  at = 0;
  /** Whether even skipped strings must be ones that SQL's text can hold. */
  private readonly checksEscapes: boolean;

  constructor(text: string, checksEscapes: boolean) {
    this.text = text;
    this.checksEscapes = checksEscapes;
  }

  /** Moves past any space, and gives the code of the next character. */
  peek(): number {
    let code = this.current();
    while (code === SPACE || code === 0x0a || code === 0x0d || code === 0x09) {
      this.at++;
      code = this.current();
    }
    return code;
  }

  /** Moves into a container, and tells whether it has a first item. */
  enter(closer: number): boolean {
    this.at++;
    if (this.peek() !== closer) return true;
    this.at++;
    return false;
  }

  /** Moves on from an item, and tells whether another follows. */
  advance(closer: number): boolean {
    const code = this.peek();
    if (code !== COMMA && code !== closer) throw this.expected(`"," or "${String.fromCharCode(closer)}"`);
    this.at++;
    return code === COMMA;
  }

  finish(): void {
    if (this.peek() !== END) throw this.expected('the end of the text');
  }

  /** Reads a key and its colon. */
  readKey(decodes = true): string {
    if (this.peek() !== QUOTE) throw this.expected('a key in double quotes');
    const key = this.readString(decodes);
    if (this.peek() !== COLON) throw this.expected('":"');
    this.at++;
    return key;
  }

  /** Unless it `decodes`, it only moves past the string. */
  readString(decodes = true): string {
    const { text } = this;
    const start = this.at;
    let hasEscapes = false;
    let at = start + 1;
    for (let code = text.charCodeAt(at); code !== QUOTE; code = text.charCodeAt(++at)) {
      if (code === BACKSLASH) {
        hasEscapes = true;
        at = this.endOfEscape(at, decodes) - 1;
      } else if (!(code >= SPACE)) {
        this.at = at;
        throw this.expected(at < text.length ? 'a control character to be escaped' : 'a closing quote');
      }
    }
    this.at = at + 1;
    if (!decodes) return '';
    return hasEscapes ? (JSON.parse(text.slice(start, at + 1)) as string) : text.slice(start + 1, at);
  }

  /** Tells whether the number was written with neither fraction nor exponent. */
  skipNumber(): boolean {
    if (this.current() === MINUS) this.at++;
    if (this.current() === ZERO) this.at++;
    else this.skipDigits();
    const endOfWhole = this.at;
    if (this.current() === POINT) {
      this.at++;
      this.skipDigits();
    }
    if ((this.current() | LOWER_CASE) === LETTER_E) {
      this.at++;
      if (this.current() === PLUS || this.current() === MINUS) this.at++;
      this.skipDigits();
    }
    return this.at === endOfWhole;
  }

  readWord(): boolean | null {
    if (this.accept('true')) return true;
    if (this.accept('false')) return false;
    if (this.accept('null')) return null;
    throw this.expected('a value');
  }

  /** It keeps a stack of its own, so that a syntax error is found at any depth. */
  skipValue(): void {
    const closers: number[] = [];
    let deepest = 0;
    do {
      if (closers.length > 0 && closers[closers.length - 1] === CLOSE_BRACE) this.readKey(this.checksEscapes);
      const code = this.peek();
      if (code === OPEN_BRACE || code === OPEN_BRACKET) {
        const closer = code === OPEN_BRACE ? CLOSE_BRACE : CLOSE_BRACKET;
        deepest = Math.max(deepest, closers.length);
        if (this.enter(closer)) {
          closers.push(closer);
          continue;
        }
      } else if (code === QUOTE) this.readString(this.checksEscapes);
      else if (startsNumber(code)) this.skipNumber();
      else this.readWord();
      while (closers.length > 0 && !this.advance(closers[closers.length - 1])) closers.pop();
    } while (closers.length > 0);
    deeper(deepest);
  }

  /** The next value as it is written. */
  readRaw(): string {
    this.peek();
    const start = this.at;
    this.skipValue();
    return this.text.slice(start, this.at);
  }

  private current(): number {
    return this.at < this.text.length ? this.text.charCodeAt(this.at) : END;
  }

  private accept(word: string): boolean {
    if (!this.text.startsWith(word, this.at)) return false;
    this.at += word.length;
    return true;
  }

  private skipDigits(): void {
    if (!isDigit(this.current())) throw this.expected('a digit');
    while (isDigit(this.current())) this.at++;
  }

  private endOfEscape(start: number, decodes: boolean): number {
    const { text } = this;
    if (/["\\/bfnrt]/.test(text.charAt(start + 1))) return start + 2;
    const escape = text.slice(start, start + 6);
    if (!/^\\u[\da-fA-F]{4}/.test(escape)) throw malformedJson(text, start, 'a backslash starts no known escape');
    if (!decodes) return start + 6;
    if (escape === '\\u0000') throw zeroCharacter();
    if (!/^\\ud[89a-f]/i.test(escape)) return start + 6;
    if (/^\\u[dD][89abAB]..\\u[dD][c-fC-F][\da-fA-F]{2}/.test(text.slice(start, start + 12))) return start + 12;
    throw malformedJson(text, start, `${escape} is only half of a surrogate pair`);
  }

  private expected(what: string): SqlError {
    const next = /^(?:\w+|.)/su.exec(this.text.slice(this.at, this.at + 20))?.[0];
    const found = next === undefined ? 'the text ends' : `found ${JSON.stringify(next)}`;
    return malformedJson(this.text, this.at, `expected ${what}, but ${found}`);
  }
}
