// Applies PostgreSQL's precedence to the flat chain of operands and operators that the grammar matched.
import type { Expression, IsTest } from '../ast/index.js';
import * as errors from '../errors.js';
import { buildItems } from '../grammar/match.js';
import { unhandled, type Syntax } from '../grammar/syntax.js';
import { spellingAt } from '../lexer/tokens.js';
import { isJson } from './json.js';
import { dottedParts, operatorSymbol } from './names.js';
import { callOf, literal, negatedIf } from './nodes.js';
import { operand } from './operands.js';
import { subquery } from './queries.js';
import { typeName } from './types.js';

/** Loosest first. ESCAPE binds nothing by itself: only a pattern operator takes it. */
const LEVELS = [
  'escape',
  'or',
  'and',
  'not',
  'is',
  'comparison',
  'pattern',
  'other',
  'sum',
  'product',
  'power',
  'at',
  'collate',
  'sign',
  'cast',
  'overlaps',
] as const;
const LEVEL = Object.fromEntries(LEVELS.map((name, level) => [name, level])) as Record<(typeof LEVELS)[number], number>;

const NON_ASSOCIATIVE = new Set([LEVEL.is, LEVEL.comparison, LEVEL.pattern]);

const SYMBOL_LEVELS = new Map<string, number>([
  ...['<', '>', '=', '<=', '>=', '<>'].map((symbol) => [symbol, LEVEL.comparison] as const),
  ...['+', '-'].map((symbol) => [symbol, LEVEL.sum] as const),
  ...['*', '/', '%'].map((symbol) => [symbol, LEVEL.product] as const),
  ['^', LEVEL.power],
]);

/** By the name of the rule, or for an operator that is one keyword, by that. */
const FORM_LEVELS: Record<string, number> = {
  escape: LEVEL.escape,
  or: LEVEL.or,
  and: LEVEL.and,
  distinctFrom: LEVEL.is,
  isTest: LEVEL.is,
  isNormalized: LEVEL.is,
  isJson: LEVEL.is,
  isDocument: LEVEL.is,
  like: LEVEL.pattern,
  similar: LEVEL.pattern,
  between: LEVEL.pattern,
  in: LEVEL.pattern,
  atTimeZone: LEVEL.at,
  atLocal: LEVEL.at,
  collate: LEVEL.collate,
  typecast: LEVEL.cast,
  overlaps: LEVEL.overlaps,
};

const isInfix = ({ rule }: Syntax): boolean => rule === 'infix' || rule === 'restrictedInfix';

/** The alternative that an infix or postfix operator matched. */
const formOf = (node: Syntax): Syntax => (node.rule === 'typecast' || node.isLeaf ? node : node.first);

const nameOf = (form: Syntax): string => (form.rule === 'infix' ? form.value : form.rule);

function levelOf(form: Syntax): number {
  if (form.rule === 'quantified') return levelOf(form.first);
  if (form.rule === 'operator') return SYMBOL_LEVELS.get(form.value) ?? LEVEL.other;
  return FORM_LEVELS[nameOf(form)];
}

function symbolOf(form: Syntax): string {
  if (form.rule === 'operator') return operatorSymbol(form);
  const symbol = form.rule === 'similar' ? '~' : form.has('ilike') ? '~~*' : '~~';
  return form.has('not') ? `!${symbol}` : symbol;
}

function applyPrefix(node: Syntax, arg: Expression): Expression {
  const { at, value } = node;
  if (value === 'not') return { kind: 'Not', at, arg };
  if (value === '-' && arg.kind === 'Literal' && (arg.form === 'integer' || arg.form === 'decimal')) {
    if (arg.text === '0') return { ...arg, at };
    return literal(arg.form, arg.text.startsWith('-') ? arg.text.slice(1) : `-${arg.text}`, at);
  }
  return { kind: 'Operator', at, symbol: operatorSymbol(node), args: [arg] };
}

function isTest(form: Syntax, arg: Expression): IsTest {
  const words = form.values;
  const test = words.length === 1 ? 'null' : (words[words.length - 1] as IsTest['test']);
  return { kind: 'IsTest', at: form.at, arg, test, negated: words[0] === 'notnull' || words[1] === 'not' };
}

function membership(form: Syntax, arg: Expression): Expression {
  const { at, first: source } = form;
  const negated = form.has('not');
  const items = source.rule === 'subquery' ? undefined : expressions(source.first);
  if (items && !(items.length === 1 && items[0].kind === 'Parameter' && items[0].isList))
    return { kind: 'InList', at, arg, items, negated };
  const right = items?.[0] ?? subquery(source);
  return negatedIf(negated, { kind: 'Quantified', at, left: arg, symbol: '=', quantifier: 'any', right }, at);
}

function applyPostfix(form: Syntax, arg: Expression): Expression {
  const { at } = form;
  switch (form.rule) {
    case 'typecast':
      return { kind: 'Cast', at, arg, type: typeName(form.first) };
    case 'isTest':
      return isTest(form, arg);
    case 'in':
      return membership(form, arg);
    case 'quantified': {
      const [operator, source] = form.children;
      const right = source.rule === 'subquery' ? subquery(source) : expression(source.first);
      const quantifier = form.has('all') ? 'all' : 'any';
      return { kind: 'Quantified', at, left: arg, symbol: symbolOf(operator), quantifier, right };
    }
    case 'collate':
      return { kind: 'Collate', at, arg, collation: dottedParts(form.first) };
    case 'atLocal':
      return callOf('timezone', [arg], at);
    case 'isNormalized':
      return negatedIf(form.has('not'), callOf('is_normalized', [arg, ...normalForm(form)], at), at);
    case 'isJson':
      return isJson(form, arg);
    case 'isDocument':
      throw new errors.UnsupportedSyntax('IS DOCUMENT', at);
    default:
      return unhandled(form);
  }
}

/** The argument that NFC or its kin stands for, if the match has one. */
export function normalForm(node: Syntax): Expression[] {
  return node.all('normalForm').map(({ value, at }) => literal('string', value.toUpperCase(), at));
}

function period(row: Expression, at: number): Expression[] {
  if (row.kind !== 'Row' || row.items.length !== 2) throw errors.overlapsNeedsPairs(row.kind === 'Row' ? row.at : at);
  return row.items;
}

function applyInfix(form: Syntax, left: Expression, right: Expression, escape?: Expression): Expression {
  const { at } = form;
  const name = nameOf(form);
  switch (name) {
    case 'and':
    case 'or':
      if (left.kind !== 'Logical' || left.connective !== name) {
        return { kind: 'Logical', at, connective: name, args: [left, right] };
      }
      left.args.push(right);
      return left;
    case 'operator':
    case 'like': {
      const pattern = escape ? callOf('like_escape', [right, escape], at) : right;
      return { kind: 'Operator', at, symbol: symbolOf(form), args: [left, pattern] };
    }
    case 'similar': {
      const pattern = callOf('similar_to_escape', escape ? [right, escape] : [right], at);
      return { kind: 'Operator', at, symbol: symbolOf(form), args: [left, pattern] };
    }
    case 'between': {
      const low = expression(form.first);
      const symmetric = form.has('symmetric');
      return { kind: 'Between', at, arg: left, low, high: right, symmetric, negated: form.has('not') };
    }
    case 'distinctFrom':
      return { kind: 'IsDistinct', at, left, right, negated: form.has('not') };
    case 'atTimeZone':
      return callOf('timezone', [right, left], at);
    case 'overlaps':
      return callOf('overlaps', [...period(left, at), ...period(right, at)], at);
    default:
      return unhandled(form);
  }
}

class Chain {
  private readonly parts: Syntax[] = [];
  private position = 0;

  constructor(node: Syntax) {
    for (const child of node.children) {
      if (child.rule !== 'link' && child.rule !== 'restrictedLink') this.parts.push(child);
      else for (const part of child.children) this.parts.push(part);
    }
  }

  /** Reads on as long as the operators bind tighter than `floor`. */
  above(floor: number): Expression {
    let left = this.prefixed();
    while (this.position < this.parts.length) {
      const node = this.parts[this.position];
      const form = formOf(node);
      const level = levelOf(form);
      if (level <= floor) break;
      this.position++;
      left = isInfix(node) ? this.infix(form, level, left) : applyPostfix(form, left);
    }
    return left;
  }

  escape(floor: number): Expression | undefined {
    const next = this.parts[this.position];
    if (!next || nameOf(next) !== 'escape') return undefined;
    this.position++;
    return this.above(floor);
  }

  finish(): void {
    if (this.position < this.parts.length) throw this.parts[this.position].unexpected();
  }

  private prefixed(): Expression {
    const node = this.parts[this.position++];
    if (node.rule === 'operand') return operand(node);
    const { value } = node;
    const level = value === 'not' ? LEVEL.not : value === '-' || value === '+' ? LEVEL.sign : LEVEL.other;
    return applyPrefix(node, this.above(level));
  }

  private infix(form: Syntax, level: number, left: Expression): Expression {
    const right = this.above(level);
    const escape = form.rule === 'like' || form.rule === 'similar' ? this.escape(level) : undefined;
    const next = this.parts[this.position];
    if (next && NON_ASSOCIATIVE.has(level) && levelOf(formOf(next)) === level) {
      throw errors.chainedOperator(spellingAt(next.tokens.text, next.at), next.at);
    }
    return applyInfix(form, left, right, escape);
  }
}

export function expression(node: Syntax): Expression {
  if (node.shape.children.length === 1) return operand(node.first);
  const chain = new Chain(node);
  const result = chain.above(LEVEL.escape);
  chain.finish();
  return result;
}

export function expressions(list: Syntax): Expression[] {
  return buildItems(list, 'expr', expression);
}

/** The two sides of `pattern ESCAPE character`, which the grammar matches as one chain. */
export function patternAndEscape(node: Syntax): Expression[] {
  const chain = new Chain(node);
  const pattern = chain.above(LEVEL.escape);
  const escape = chain.escape(LEVEL.escape);
  if (!escape) throw errors.missingClause('SUBSTRING … SIMILAR', 'ESCAPE', node.at);
  chain.finish();
  return [pattern, escape];
}
