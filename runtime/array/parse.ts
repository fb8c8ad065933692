import type { SqlError } from '../errors.js';
import { isSpace } from '../text/characters.js';
import type { Shape, SqlArray } from '../values.js';
import { checkedSize, MAX_DIMENSIONS, MAX_SUBSCRIPT, MIN_SUBSCRIPT } from './bounds.js';
import { boundOutOfRange, malformedArray, reversedBounds, tooManyDimensions } from './errors.js';
import { withShape } from './shape.js';

export function arrayParser<T>(parseElement: (text: string) => T): (text: string) => SqlArray<T> {
  return (text) => new ArrayReader(text, parseElement).read();
}

class ArrayReader<T> {
  private readonly text: string;
  private readonly parseElement: (text: string) => T;
  private readonly items: SqlArray<T> = [];
  /** The length of each dimension, known once its first list has closed. */
  private readonly lengths: number[] = [];
  /** How deep the elements lie, known once the first element or empty list is met. */
  private dimensions = 0;
  private at = 0;

  constructor(text: string, parseElement: (text: string) => T) {
    this.text = text;
    this.parseElement = parseElement;
  }

  read(): SqlArray<T> {
    const declared = this.peek() === '[' ? this.readBounds() : undefined;
    if (this.peek() !== '{') throw this.expected('"{"');
    const start = this.at;
    this.readList(1);
    if (this.peek() !== '') throw this.expected('nothing after the closing brace');

    const { items, lengths } = this;
    if (declared && declared.lengths.join() !== lengths.join()) {
      throw malformedArray(this.text, start, 'the elements do not fill the bounds given before them');
    }
    return withShape(items, lengths, declared?.lowers ?? lengths.map(() => 1));
  }

  private readBounds(): Shape {
    const lengths: number[] = [];
    const lowers: number[] = [];
    while (this.accept('[')) {
      if (lengths.length === MAX_DIMENSIONS) throw tooManyDimensions(MAX_DIMENSIONS);
      let lower = 1;
      let upper = this.readBound();
      if (this.text[this.at] === ':') {
        this.at++;
        lower = upper;
        upper = this.readBound();
      }
      if (this.text[this.at] !== ']') throw this.expected('"]"');
      this.at++;
      if (upper < lower) throw reversedBounds(lower, upper);
      checkedSize([upper - lower + 1], [lower]);
      lengths.push(upper - lower + 1);
      lowers.push(lower);
    }
    if (!this.accept('=')) throw this.expected('"=" after the bounds');
    return { lengths, lowers };
  }

  private readBound(): number {
    const digits = /^[+-]?\d+/.exec(this.text.slice(this.at))?.[0];
    if (digits === undefined) throw this.expected('an integer');
    this.at += digits.length;
    const bound = Number(digits) + 0;
    if (bound < MIN_SUBSCRIPT || bound > MAX_SUBSCRIPT + 1) throw boundOutOfRange();
    return bound;
  }

  private readList(depth: number): void {
    if (depth > MAX_DIMENSIONS) throw tooManyDimensions(MAX_DIMENSIONS);
    const start = this.at++;
    let length = 0;
    if (this.peek() === '}') {
      this.reachBottom(depth);
    } else {
      do {
        if (this.peek() === '{') this.readList(depth + 1);
        else this.readElement(depth);
        length++;
      } while (this.accept(','));
    }
    if (!this.accept('}')) throw this.expected('"," or "}"');
    if ((this.lengths[depth - 1] ??= length) !== length) {
      throw malformedArray(this.text, start, `this list has ${length} element(s), unlike the one before it`);
    }
  }

  private reachBottom(depth: number): void {
    if ((this.dimensions ||= depth) !== depth) {
      throw malformedArray(this.text, this.at, 'the elements are not all nested to the same depth');
    }
  }

  private readElement(depth: number): void {
    const text = this.accept('"') ? this.readQuoted() : this.readBare();
    this.reachBottom(depth);
    this.items.push(text === null ? null : this.parseElement(text));
  }

  private readQuoted(): string {
    const { text } = this;
    let value = '';
    let start = this.at;
    for (let at = start; at < text.length; at++) {
      if (text[at] === '"') {
        this.at = at + 1;
        return value + text.slice(start, at);
      }
      if (text[at] === '\\') {
        value += text.slice(start, at);
        start = ++at;
      }
    }
    this.at = text.length;
    throw this.expected('a closing quote');
  }

  /** Space at the end is dropped unless it is escaped. */
  private readBare(): string | null {
    const { text } = this;
    const start = this.at;
    let end = start;
    let hasEscapes = false;
    for (; this.at < text.length; this.at++) {
      const character = text[this.at];
      if (character === ',' || character === '}') break;
      if (character === '{' || character === '"') throw this.expected('"," or "}"');
      if (character === '\\') {
        hasEscapes = true;
        this.at++;
      }
      if (!isSpace(character.charCodeAt(0))) end = this.at + 1;
    }
    if (end === start) throw this.expected('an element');
    if (this.at >= text.length) throw this.expected('"," or "}"');
    const value = text.slice(start, end);
    if (hasEscapes) return value.replace(/\\(.)/gs, '$1');
    return value.length === 4 && value.toLowerCase() === 'null' ? null : value;
  }

  /** The next character that is not space, or '' at the end. */
  private peek(): string {
    while (this.at < this.text.length && isSpace(this.text.charCodeAt(this.at))) this.at++;
    return this.text.charAt(this.at);
  }

  private accept(character: string): boolean {
    if (this.peek() !== character) return false;
    this.at++;
    return true;
  }

  private expected(what: string): SqlError {
    const next = this.text.codePointAt(this.at);
    const found = next === undefined ? 'the text ends' : `found ${JSON.stringify(String.fromCodePoint(next))}`;
    return malformedArray(this.text, this.at, `expected ${what}, but ${found}`);
  }
}
