import { lowerAscii } from '../../../runtime/text/collation.js';
import { MAX_NAME_BYTES } from '../../../runtime/text/conversion.js';
import * as errors from '../errors.js';
import { codeOf, findCode } from './alphabet.js';
import { decodeBackslashes, decodeBits, decodeUnicodeEscapes } from './escapes.js';
import * as extents from './extents.js';

const IDENTIFIER = codeOf('<identifier>');
const STRING = codeOf('<string>');
const INTEGER = codeOf('<integer>');
const NUMBER = codeOf('<number>');
const PARAMETER = codeOf('<parameter>');

const MAX_INTEGER = 2 ** 31 - 1;

const RADIX_NUMBER = /0(?:x_?[\da-f]+(?:_[\da-f]+)*|o_?[0-7]+(?:_[0-7]+)*|b_?[01]+(?:_[01]+)*)/iy;
const DIGITS = String.raw`\d+(?:_\d+)*`;
const DECIMAL_NUMBER = new RegExp(
  `(?:${DIGITS}(?:\\.(?!\\.)(?:${DIGITS})?)?|\\.${DIGITS})(?:[eE][-+]?${DIGITS})?`,
  'y',
);

const OPERATOR_CHARACTERS = '+-*/<>=~!@#%^&|`?';
const INFIX_ONLY = new Set(['/', '^', '<', '>', '<=', '>=', '<>']);
/** PostgreSQL's own operators that end in `@`, which therefore starts no parameter. */
const ENDING_IN_AT = new Set(['<@', '@@', '^@', '@-@', '@@@']);

function truncateName(name: string): string {
  if (name.length * 3 <= MAX_NAME_BYTES) return name;
  const { read } = new TextEncoder().encodeInto(name, new Uint8Array(MAX_NAME_BYTES));
  return name.slice(0, read);
}

/** Only ASCII letters fold, as in a UTF-8 database. */
function foldCase(word: string): string {
  return /[\x80-\uffff]/.test(word) ? lowerAscii(word) : word.toLowerCase();
}

/** Reads one token at a time into its own fields, so that a long statement costs no object per token. */
export class Scanner {
  /** The token's letter in the grammars' alphabet. */
  code = -1;
  /** A word in lower case, a string's content, a number in plain decimal, a parameter with its `$` or `@`. */
  value = '';
  start: number;
  end: number;

  private readonly text: string;

  constructor(text: string, start: number) {
    this.text = text;
    this.start = this.end = start;
  }

  /** Moves to the next token, if one starts before `limit`. */
  advance(limit: number): boolean {
    const { text } = this;
    const at = (this.start = extents.blankEnd(text, this.end));
    if (at >= limit) return false;
    const char = text.charCodeAt(at);
    if (extents.isWordStart(char)) this.word(at);
    else if (extents.isDigit(char)) this.number(at);
    else this.symbol(at);
    return true;
  }

  private found(code: number, value: string, end: number): void {
    this.code = code;
    this.value = value;
    this.end = end;
  }

  private punctuation(spelling: string): void {
    this.found(codeOf(spelling), spelling, this.start + spelling.length);
  }

  private symbol(at: number): void {
    const char = this.text[at];
    const next = this.text[at + 1];
    switch (char) {
      case '(':
      case ')':
      case '[':
      case ']':
      case ',':
      case ';':
        return this.punctuation(char);
      case ':':
        return this.punctuation(next === ':' || next === '=' ? char + next : char);
      case '.':
        if (extents.isDigit(this.text.charCodeAt(at + 1))) return this.number(at);
        return this.punctuation(next === '.' ? '..' : '.');
      case "'":
        return this.found(STRING, this.string(at), this.end);
      case '"':
        return this.found(IDENTIFIER, truncateName(this.quotedName(at)), this.end);
      case '$':
        return this.dollar(at);
      default:
        if (char === '/' && next === '*') throw errors.neverClosed('comment', at);
        if (OPERATOR_CHARACTERS.includes(char)) return this.operator(at);
        return this.found(codeOf('<stray character>'), char, at + 1);
    }
  }

  private word(at: number): void {
    const end = extents.wordEnd(this.text, at);
    const word = foldCase(this.text.slice(at, end));
    if (word.length === 1 && this.prefixedQuote(word, end)) return;
    this.found(findCode(word) ?? IDENTIFIER, truncateName(word), end);
  }

  /** Reads E'…', B'…', X'…', N'…', U&'…' or U&"…", if `prefix` begins one. */
  private prefixedQuote(prefix: string, at: number): boolean {
    const { text, start } = this;
    if (prefix === 'u' && text[at] === '&' && (text[at + 1] === "'" || text[at + 1] === '"')) this.unicode(at + 1);
    else if (text[at] !== "'") return false;
    else if (prefix === 'e') this.found(STRING, this.string(at, true), this.end);
    else if (prefix === 'n') this.found(codeOf('nchar'), 'nchar', at);
    else if (prefix === 'b' || prefix === 'x') {
      this.found(codeOf('<bits>'), decodeBits(this.string(at), prefix === 'x', start), this.end);
    } else return false;
    return true;
  }

  private string(quote: number, backslashes = false): string {
    const { text } = this;
    let value = '';
    for (let at: number | undefined = quote; at !== undefined; at = extents.continuationAfter(text, this.end)) {
      this.end = backslashes ? extents.escapedEnd(text, at) : extents.quotedEnd(text, at);
      if (this.end === extents.UNCLOSED) throw errors.neverClosed('string', this.start);
      const content = text.slice(at + 1, this.end - 1);
      value += backslashes ? decodeBackslashes(content, this.start) : content.replaceAll("''", "'");
    }
    return value;
  }

  private quotedName(quote: number): string {
    this.end = extents.quotedEnd(this.text, quote);
    if (this.end === extents.UNCLOSED) throw errors.neverClosed('quoted name', this.start);
    if (this.end === quote + 2) throw errors.emptyName(this.start);
    return this.text.slice(quote + 1, this.end - 1).replaceAll('""', '"');
  }

  private unicode(quote: number): void {
    const isName = this.text[quote] === '"';
    const content = isName ? this.quotedName(quote) : this.string(quote);
    const value = decodeUnicodeEscapes(content, this.escapeMarker(), this.start);
    this.found(isName ? IDENTIFIER : STRING, isName ? truncateName(value) : value, this.end);
  }

  /** Reads the UESCAPE clause, if one follows. */
  private escapeMarker(): string {
    const { text } = this;
    const at = extents.blankEnd(text, this.end);
    const end = extents.wordEnd(text, at);
    if (text.slice(at, end).toLowerCase() !== 'uescape') return '\\';
    const marker = new Scanner(text, end);
    const isString = marker.advance(text.length) && marker.code === STRING;
    if (!isString || !/^[!-~]$/.test(marker.value) || /[\da-fA-F+'"]/.test(marker.value)) {
      throw errors.invalidEscapeCharacter(marker.start);
    }
    this.end = marker.end;
    return marker.value;
  }

  private dollar(at: number): void {
    const { text } = this;
    if (extents.isDigit(text.charCodeAt(at + 1))) {
      const spelling = text.slice(at, extents.wordEnd(text, at));
      if (!/^\$\d+$/.test(spelling) || Number(spelling.slice(1)) > MAX_INTEGER) {
        throw errors.malformedParameter(spelling, at);
      }
      return this.found(PARAMETER, spelling, at + spelling.length);
    }
    const tag = extents.dollarTagAt(text, at);
    if (!tag) return this.found(codeOf('<stray character>'), '$', at + 1);
    const end = extents.dollarQuotedEnd(text, at, tag);
    if (end === extents.UNCLOSED) throw errors.neverClosed(`string quoted with ${tag}`, at);
    this.found(STRING, text.slice(at + tag.length, end - tag.length), end);
  }

  private number(at: number): void {
    const { text } = this;
    RADIX_NUMBER.lastIndex = DECIMAL_NUMBER.lastIndex = at;
    const hasRadix = text[at] === '0' && RADIX_NUMBER.test(text);
    if (!hasRadix) DECIMAL_NUMBER.test(text);
    const end = (hasRadix ? RADIX_NUMBER : DECIMAL_NUMBER).lastIndex;
    if (extents.isWordStart(text.charCodeAt(end))) {
      throw errors.malformedNumber(text.slice(at, extents.wordEnd(text, end)), at);
    }
    const digits = text.slice(at, end).replaceAll('_', '');
    if (!hasRadix && /\D/.test(digits)) return this.found(NUMBER, digits, end);
    const plain = digits[0] === '0' ? BigInt(digits).toString() : digits;
    this.found(Number(plain) <= MAX_INTEGER ? INTEGER : NUMBER, plain, end);
  }

  private operator(at: number): void {
    const { text } = this;
    let end = at + 1;
    while (end < text.length && OPERATOR_CHARACTERS.includes(text[end])) {
      if (text.startsWith('--', end) || text.startsWith('/*', end)) break;
      if (++end - at > 1000) throw errors.operatorTooLong(at);
    }
    if (this.endsInNamedParameter(text.slice(at, end), end)) {
      if (end === at + 1) {
        const nameEnd = extents.wordEnd(text, end);
        return this.found(PARAMETER, text.slice(at, nameEnd), nameEnd);
      }
      end--;
    }
    // `a*-b` is a product, but with a character that standard SQL's operators lack, `a@-b` has one operator.
    if (!/[~!@#%^&|`?]/.test(text.slice(at, end))) {
      while (end > at + 1 && (text[end - 1] === '+' || text[end - 1] === '-')) end--;
    }
    if (end - at > MAX_NAME_BYTES) throw errors.operatorTooLong(at);
    const spelling = text.slice(at, end);
    const symbol = spelling === '!=' ? '<>' : spelling;
    this.found(findCode(symbol) ?? codeOf(INFIX_ONLY.has(symbol) ? '<infix operator>' : '<operator>'), symbol, end);
  }

  /** `@t.x` and `@f(x)` are absolute values, since a parameter cannot go on that way. */
  private endsInNamedParameter(run: string, end: number): boolean {
    const { text, code: previous } = this;
    if (!run.endsWith('@') || ENDING_IN_AT.has(run) || !extents.isWordStart(text.charCodeAt(end))) return false;
    const followsOperand = previous === IDENTIFIER || previous === INTEGER || previous === NUMBER;
    if (run === '@' && followsOperand) return false;
    const after = text[extents.wordEnd(text, end)];
    return after !== '.' && after !== '(';
  }
}
