// Reads PostgreSQL's regular expressions: the advanced syntax, and POSIX's extended and basic ones.
import { badRegex, regexTooComplex } from '../errors.js';
import { readBrackets } from './brackets.js';
import { OPTION_LETTERS, optionsOfFlags, type RegexOptions } from './options.js';
import { PatternReader } from './reader.js';
import { addRange, characterSet, WORD } from './sets.js';
import { type Group, type RegexNode, type RegexTree, type Repeat, sequence } from './tree.js';

const MAX_COUNT = 255;
const MAX_DEPTH = 250;

type Quantifier = Omit<Repeat, 'kind' | 'body'>;

export function parseRegex(pattern: string, flags: string): RegexTree {
  const options = optionsOfFlags(flags);
  const reader = new PatternReader(pattern);
  if (options.syntax === 'literal' && (options.expanded || options.stopAtNewline || options.anchorAtNewline)) {
    throw badRegex('is literal, which rules out the flags for white space and newlines');
  }
  if (options.syntax !== 'literal') readPrefixes(reader, options);
  return new RegexParser(reader, options).parse();
}

function readPrefixes(reader: PatternReader, options: RegexOptions): void {
  if (reader.take('***=')) options.syntax = 'literal';
  else if (reader.take('***:')) options.syntax = 'advanced';
  const embedded = options.syntax === 'advanced' && reader.match(/\(\?([a-z]+)\)/y);
  for (const letter of embedded ? embedded[1] : '') {
    if (!OPTION_LETTERS[letter]) throw badRegex(`has the unknown option "${letter}"`);
    Object.assign(options, OPTION_LETTERS[letter]);
  }
}

/** By the letter of its escape. */
function constraint(letter: string): RegexNode {
  const wordStart = `(?<!${WORD})(?=${WORD})`;
  const wordEnd = `(?<=${WORD})(?!${WORD})`;
  const sources: Record<string, string> = {
    A: '^',
    Z: '$',
    m: wordStart,
    M: wordEnd,
    y: `(?=${wordStart}|${wordEnd})`,
    Y: `(?!${wordStart}|${wordEnd})`,
  };
  return { kind: 'assertion', source: sources[letter] };
}

class RegexParser {
  private readonly reader: PatternReader;
  private readonly options: RegexOptions;
  private readonly basic: boolean;
  private readonly advanced: boolean;
  private readonly closedGroups = new Map<number, Group>();
  private groupCount = 0;
  private depth = 0;
  private inLookaround = false;

  constructor(reader: PatternReader, options: RegexOptions) {
    this.reader = reader;
    this.options = options;
    this.basic = options.syntax === 'basic';
    this.advanced = options.syntax === 'advanced';
  }

  parse(): RegexTree {
    const root = this.options.syntax === 'literal' ? this.literalText() : this.choice();
    if (!this.reader.atEnd) throw badRegex('closes a parenthesis that it never opened');
    return { root, groupCount: this.groupCount, ignoreCase: this.options.ignoreCase };
  }

  private literalText(): RegexNode {
    const items: RegexNode[] = [];
    while (!this.reader.atEnd) items.push(this.literal(this.reader.character()));
    return sequence(items);
  }

  private literal(code: number): RegexNode {
    const set = characterSet();
    addRange(set, code, code, this.options.ignoreCase);
    return { kind: 'set', set };
  }

  private skipIgnored(): void {
    do {
      if (this.options.expanded) this.reader.match(/(?:\p{space}|#[^\n]*)*/uy);
    } while (this.advanced && this.reader.match(/\(\?#[^)]*\)?/y));
  }

  private choice(): RegexNode {
    const branches = [this.branch()];
    while (!this.basic && this.reader.take('|')) branches.push(this.branch());
    return branches.length === 1 ? branches[0] : { kind: 'choice', branches };
  }

  private atBranchEnd(): boolean {
    const { reader } = this;
    this.skipIgnored();
    if (this.basic) return reader.atEnd || reader.sees('\\)');
    return reader.atEnd || reader.sees('|') || (reader.sees(')') && (this.advanced || this.depth > 0));
  }

  private branch(): RegexNode {
    const items: RegexNode[] = [];
    // In the basic syntax, `*` is an ordinary character until there is something to repeat.
    let starIsLiteral = this.basic;
    while (!this.atBranchEnd()) {
      const isCaret = (!this.basic || items.length === 0) && this.reader.take('^');
      if (isCaret) items.push(this.anchor('^', '(?<![^\\n])'));
      else if (starIsLiteral && this.reader.sees('*')) items.push(this.quantified(this.atom()));
      else if (this.quantifier()) throw badRegex('has a quantifier with nothing to repeat');
      else items.push(this.constraint() ?? this.quantified(this.atom()));
      starIsLiteral &&= isCaret;
    }
    return sequence(items);
  }

  private anchor(ofText: string, ofLine: string): RegexNode {
    return { kind: 'assertion', source: this.options.anchorAtNewline ? ofLine : ofText };
  }

  private constraint(): RegexNode | undefined {
    const { reader } = this;
    if (reader.match(this.basic ? /\$(?=$|\\\))/y : /\$/y)) return this.anchor('$', '(?![^\\n])');
    if (reader.take('[[:<:]]') || (this.basic && reader.take('\\<'))) return constraint('m');
    if (reader.take('[[:>:]]') || (this.basic && reader.take('\\>'))) return constraint('M');
    if (!this.advanced) return undefined;
    const escape = reader.match(/\\([AZmMyY])/y);
    if (escape) return constraint(escape[1]);
    const opening = reader.match(/\(\?(<?)([=!])/y);
    if (!opening) return undefined;
    const outer = this.inLookaround;
    this.inLookaround = true;
    const body = this.parenthesized();
    this.inLookaround = outer;
    return { kind: 'lookaround', behind: opening[1] === '<', negated: opening[2] === '!', body };
  }

  private parenthesized(): RegexNode {
    if (++this.depth > MAX_DEPTH) throw regexTooComplex();
    const body = this.choice();
    if (!this.reader.take(this.basic ? '\\)' : ')')) throw badRegex('has a parenthesis that is never closed');
    this.depth--;
    return body;
  }

  private group(): RegexNode {
    if (this.inLookaround) return this.parenthesized();
    const index = ++this.groupCount;
    const group: Group = { kind: 'group', index, body: this.parenthesized() };
    this.closedGroups.set(index, group);
    return group;
  }

  private atom(): RegexNode {
    const { reader, options } = this;
    if (this.advanced && reader.take('(?:')) return this.parenthesized();
    if (reader.take(this.basic ? '\\(' : '(')) return this.group();
    if (reader.take('[')) return { kind: 'set', set: readBrackets(reader, options) };
    if (reader.take('\\')) return this.escape();
    if (!reader.take('.')) return this.literal(reader.character());
    return { kind: 'set', set: characterSet({ negated: true, ranges: options.stopAtNewline ? [[10, 10]] : [] }) };
  }

  private escape(): RegexNode {
    const { reader } = this;
    // A number of several digits that names no group is an octal character.
    const digits = this.advanced ? reader.peek(/[1-9]\d*/y)?.[0] : this.basic && reader.peek(/[1-9]/y)?.[0];
    if (digits && (digits.length === 1 || Number(digits) <= this.groupCount)) {
      reader.take(digits);
      const group = this.closedGroups.get(Number(digits));
      if (!group || this.inLookaround) throw badRegex(`cannot refer back to group ${digits} where it does`);
      return { kind: 'backreference', group };
    }
    if (!this.advanced) return this.literal(reader.character());
    const named = reader.classEscape();
    if (!named) return this.literal(reader.characterEscape());
    return { kind: 'set', set: characterSet({ negated: named.complement, classes: [named.name] }) };
  }

  private quantified(body: RegexNode): RegexNode {
    this.skipIgnored();
    const quantifier = this.quantifier();
    if (!quantifier) return body;
    return quantifier.max === 0 ? sequence([]) : { kind: 'repeat', body, ...quantifier };
  }

  private quantifier(): Quantifier | undefined {
    const symbol = this.reader.match(this.basic ? /\*/y : /[*+?]/y)?.[0];
    if (symbol)
      return { min: symbol === '+' ? 1 : 0, max: symbol === '?' ? 1 : Infinity, preference: this.preference() };
    const opening = this.basic ? /\\\{/y : this.options.expanded ? /\{(?=\s*\d)/y : /\{(?=\d)/y;
    return this.reader.match(opening) ? this.bounds() : undefined;
  }

  private bounds(): Quantifier {
    const inside = this.reader.match(this.basic ? /([\d\s,]*)\\\}/y : /([\d\s,]*)\}/y)?.[1];
    const counts = /^(\d*)(,(\d*))?$/.exec((this.options.expanded ? inside?.replace(/\s/g, '') : inside) ?? '?');
    if (!counts) throw badRegex('has a count in braces that cannot be read');
    const [, low, comma, high] = counts;
    const min = Number(low);
    const max = !comma ? min : high ? Number(high) : Infinity;
    if (min > max || (max === Infinity ? min : max) > MAX_COUNT) {
      throw badRegex(`has counts in braces that descend, or exceed ${MAX_COUNT}`);
    }
    const preference = this.preference();
    return { min, max, preference: comma ? preference : undefined };
  }

  private preference(): Quantifier['preference'] {
    return this.advanced && this.reader.take('?') ? 'shortest' : 'longest';
  }
}
