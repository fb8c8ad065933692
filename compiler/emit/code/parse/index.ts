/**
 * Reads the JavaScript of templates into ESTree. It leaves out what generated code has no use for: classes, `this`,
 * `var`, `async`, backquotes and `for … in`. Semicolons are required, except before `}` and at the end.
 */
import type * as es from 'estree';
import { ExpressionParser, toPattern } from './expressions.js';

class Parser extends ExpressionParser {
  statementsBefore(...ends: string[]): es.Statement[] {
    const body: es.Statement[] = [];
    while (!ends.includes(this.token)) body.push(this.statement());
    return body;
  }

  protected block(): es.BlockStatement {
    this.expect('{');
    const body = this.statementsBefore('}');
    this.next();
    return { type: 'BlockStatement', body };
  }

  private statement(): es.Statement {
    if (this.token === '{') return this.block();
    if (this.eat(';')) return { type: 'EmptyStatement' };
    if (this.eat('function')) return { ...this.function(), type: 'FunctionDeclaration' } as es.Statement;
    if (this.eat('for')) return this.for();
    if (this.eat('switch')) return this.switch();
    if (this.eat('try')) return this.try();
    if (this.eat('while')) return { type: 'WhileStatement', test: this.head(), body: this.statement() };
    if (this.eat('if')) {
      const [test, consequent] = [this.head(), this.statement()];
      return { type: 'IfStatement', test, consequent, alternate: this.eat('else') ? this.statement() : null };
    }
    const simple = this.simpleStatement();
    if (simple.type === 'ExpressionStatement' && simple.expression.type === 'Identifier' && this.eat(':'))
      return { type: 'LabeledStatement', label: simple.expression, body: this.statement() };
    if (!this.isAtEnd()) this.fail();
    this.eat(';');
    return simple;
  }

  private isAtEnd(): boolean {
    return this.token === ';' || this.token === '}' || this.token === '';
  }

  /** One that ends with a semicolon. */
  private simpleStatement(): es.Statement {
    if (this.eat('return')) return { type: 'ReturnStatement', argument: this.isAtEnd() ? null : this.expression() };
    if (this.eat('throw')) return { type: 'ThrowStatement', argument: this.expression() };
    if (this.eat('break')) return { type: 'BreakStatement', label: this.isAtEnd() ? null : this.name() };
    if (this.eat('continue')) return { type: 'ContinueStatement', label: this.isAtEnd() ? null : this.name() };
    if (!this.eat('do')) return this.declaration() ?? { type: 'ExpressionStatement', expression: this.expression() };
    const body = this.statement();
    this.expect('while');
    return { type: 'DoWhileStatement', body, test: this.head() };
  }

  private head(): es.Expression {
    this.expect('(');
    return this.until(')');
  }

  private declaration(): es.VariableDeclaration | undefined {
    if (this.token !== 'const' && this.token !== 'let') return undefined;
    const kind = this.next() as 'const' | 'let';
    const declarations: es.VariableDeclarator[] = [];
    do {
      const id = toPattern(this.operand());
      declarations.push({ type: 'VariableDeclarator', id, init: this.eat('=') ? this.assignment() : null });
    } while (this.eat(','));
    return { type: 'VariableDeclaration', kind, declarations };
  }

  private for(): es.Statement {
    this.expect('(');
    const init = this.token === ';' ? null : (this.declaration() ?? this.expression());
    if (init && this.eat('of'))
      return {
        type: 'ForOfStatement',
        left: toPattern(init),
        right: this.until(')'),
        body: this.statement(),
        await: false,
      };
    this.expect(';');
    const test = this.eat(';') ? null : this.until(';');
    const update = this.eat(')') ? null : this.until(')');
    return { type: 'ForStatement', init, test, update, body: this.statement() };
  }

  private switch(): es.Statement {
    const discriminant = this.head();
    const cases: es.SwitchCase[] = [];
    this.expect('{');
    while (!this.eat('}')) {
      const test = this.eat('case') ? this.expression() : (this.expect('default'), null);
      this.expect(':');
      cases.push({ type: 'SwitchCase', test, consequent: this.statementsBefore('case', 'default', '}') });
    }
    return { type: 'SwitchStatement', discriminant, cases };
  }

  private try(): es.Statement {
    const block = this.block();
    const handler: es.CatchClause | null = this.eat('catch')
      ? { type: 'CatchClause', param: this.token === '(' ? toPattern(this.head()) : null, body: this.block() }
      : null;
    return { type: 'TryStatement', block, handler, finalizer: this.eat('finally') ? this.block() : null };
  }
}

export function parseStatements(source: string): es.Statement[] {
  return new Parser(source).statementsBefore('');
}

export function parseExpression(source: string): es.Expression {
  return new Parser(source).until('');
}
