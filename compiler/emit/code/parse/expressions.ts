import type * as es from 'estree';
import { stringValue, TokenReader } from './tokens.js';

/** From the loosest to the tightest. The first three are logical. */
const BINARY = '??,||,&&,|,^,&,== != === !==,< > <= >= in instanceof,<< >> >>>,+ -,* / %,**'.split(',');
const LEVELS = new Map(BINARY.flatMap((operators, level) => operators.split(' ').map((name) => [name, level])));
const LOGICAL_LEVELS = 3;

const UNARY = /^(?:[-+!~]|typeof|void|delete)$/;
const ASSIGNMENT = /^(?:[-+*/%&|^]|&&|\|\||\?\?|\*\*|<<|>>>?)?=$/;
const WORD = /^[a-z_$]/i;
const NUMBER = /^\.?\d/;
const AFTER_EXPRESSION = /^[,;:)\]}]?$/;
const NOT_A_NAME = /^(?:async|await|class|const|else|for|if|import|let|return|super|this|throw|var|while)$/;

/** Reads as a pattern what was first read as an expression. */
export function toPattern(node: es.Node): es.Pattern {
  switch (node.type) {
    case 'ArrayExpression':
      return { type: 'ArrayPattern', elements: node.elements.map((element) => element && toPattern(element)) };
    case 'ObjectExpression':
      return { type: 'ObjectPattern', properties: node.properties.map(toPattern) as unknown as es.RestElement[] };
    case 'Property':
      return { ...node, value: toPattern(node.value) } as unknown as es.Pattern;
    case 'SpreadElement':
      return { type: 'RestElement', argument: toPattern(node.argument) };
    case 'AssignmentExpression':
      return { type: 'AssignmentPattern', left: node.left, right: node.right };
    default:
      return node as es.Pattern;
  }
}

export abstract class ExpressionParser extends TokenReader {
  protected abstract block(): es.BlockStatement;

  expression(): es.Expression {
    const expressions = [this.assignment()];
    while (this.eat(',')) expressions.push(this.assignment());
    return expressions.length > 1 ? { type: 'SequenceExpression', expressions } : expressions[0];
  }

  protected assignment(): es.Expression {
    if (this.eat('yield')) {
      const delegate = this.eat('*');
      const argument = AFTER_EXPRESSION.test(this.token) ? null : this.assignment();
      return { type: 'YieldExpression', delegate, argument };
    }
    const left = this.binary(0);
    if (this.eat('?')) {
      const consequent = this.assignment();
      this.expect(':');
      return { type: 'ConditionalExpression', test: left, consequent, alternate: this.assignment() };
    }
    if (!ASSIGNMENT.test(this.token)) return left;
    const operator = this.next() as es.AssignmentOperator;
    return { type: 'AssignmentExpression', operator, left: toPattern(left), right: this.assignment() };
  }

  private binary(loosest: number): es.Expression {
    let left = this.unary();
    for (let level; (level = LEVELS.get(this.token) ?? -1) >= loosest;) {
      const operator = this.next();
      const right = this.binary(operator === '**' ? level : level + 1);
      const type = level < LOGICAL_LEVELS ? 'LogicalExpression' : 'BinaryExpression';
      left = { type, operator, left, right } as es.Expression;
    }
    return left;
  }

  private unary(): es.Expression {
    if (UNARY.test(this.token))
      return { type: 'UnaryExpression', operator: this.next() as '!', prefix: true, argument: this.unary() };
    const isUpdate = (): boolean => this.token === '++' || this.token === '--';
    if (isUpdate())
      return { type: 'UpdateExpression', operator: this.next() as '++', prefix: true, argument: this.unary() };
    const argument = this.chain(true);
    return isUpdate() ? { type: 'UpdateExpression', operator: this.next() as '++', prefix: false, argument } : argument;
  }

  /** An operand with its properties and, unless it follows `new`, its calls. */
  private chain(withCalls: boolean): es.Expression {
    let object = this.operand();
    let isOptional = false;
    for (;;) {
      const optional = this.eat('?.');
      isOptional ||= optional;
      if (withCalls && this.eat('(')) {
        object = { type: 'CallExpression', callee: object, arguments: this.items(')'), optional };
      } else if (this.eat('[')) {
        object = { type: 'MemberExpression', object, property: this.until(']'), computed: true, optional };
      } else if (optional || this.eat('.')) {
        object = { type: 'MemberExpression', object, property: this.name(), computed: false, optional };
      } else {
        return isOptional ? { type: 'ChainExpression', expression: object as es.ChainElement } : object;
      }
    }
  }

  protected operand(): es.Expression {
    if (this.eat('(')) {
      const expressions = this.items(')') as es.Expression[];
      if (this.token === '=>' || expressions.length === 0) return this.arrow(expressions);
      return expressions.length > 1 ? { type: 'SequenceExpression', expressions } : expressions[0];
    }
    if (this.eat('['))
      return { type: 'ArrayExpression', elements: this.list(']', () => (this.token === ',' ? null : this.item())) };
    if (this.eat('{')) return { type: 'ObjectExpression', properties: this.list('}', () => this.property()) };
    if (this.eat('function')) return this.function();
    if (this.eat('new'))
      return { type: 'NewExpression', callee: this.chain(false), arguments: this.eat('(') ? this.items(')') : [] };
    if (NOT_A_NAME.test(this.token)) this.fail();
    const operand = this.literal() ?? this.name();
    return this.token === '=>' ? this.arrow([operand]) : operand;
  }

  private literal(): es.Literal | undefined {
    const { token } = this;
    if (token[0] === '/') {
      const raw = this.nextRegex();
      const end = raw.lastIndexOf('/');
      return { type: 'Literal', raw, regex: { pattern: raw.slice(1, end), flags: raw.slice(end + 1) } };
    }
    if (/^['"]./s.test(token)) return { type: 'Literal', value: stringValue(token), raw: this.next() };
    if (/^(?:true|false|null)$/.test(token)) return { type: 'Literal', value: JSON.parse(token), raw: this.next() };
    if (!NUMBER.test(token)) return undefined;
    const digits = token.replace(/[_n]/g, '');
    return token.endsWith('n')
      ? { type: 'Literal', value: BigInt(digits), raw: this.next(), bigint: String(BigInt(digits)) }
      : { type: 'Literal', value: Number(digits), raw: this.next() };
  }

  protected name(): es.Identifier {
    return WORD.test(this.token) ? { type: 'Identifier', name: this.next() } : this.fail();
  }

  until(close: string): es.Expression {
    const expression = this.expression();
    this.expect(close);
    return expression;
  }

  private item(): es.Expression | es.SpreadElement {
    return this.eat('...') ? { type: 'SpreadElement', argument: this.assignment() } : this.assignment();
  }

  private items(close: string): (es.Expression | es.SpreadElement)[] {
    return this.list(close, () => this.item());
  }

  private property(): es.Property | es.SpreadElement {
    if (this.token === '...') return this.item() as es.SpreadElement;
    const generator = this.eat('*');
    const computed = this.eat('[');
    const key = computed ? this.until(']') : (this.literal() ?? this.name());
    const method = this.token === '(';
    const shorthand = !method && !this.eat(':');
    const value = method ? this.function(generator) : shorthand ? key : this.assignment();
    return { type: 'Property', kind: 'init', key, value, computed, method, shorthand };
  }

  private arrow(params: es.Node[]): es.Expression {
    this.expect('=>');
    const expression = this.token !== '{';
    const body = expression ? this.assignment() : this.block();
    return { type: 'ArrowFunctionExpression', params: params.map(toPattern), body, expression };
  }

  /** What follows `function`, or a method's name. */
  protected function(generator = this.eat('*')): es.FunctionExpression {
    const id = this.token === '(' ? null : this.name();
    this.expect('(');
    return { type: 'FunctionExpression', id, generator, params: this.items(')').map(toPattern), body: this.block() };
  }
}
