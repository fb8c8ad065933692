import type { BlockStatement, Expression, Identifier, Statement } from 'estree';
import type { Layout } from '../../types/index.js';
import { OptionalStatements } from '../code/cleanup.js';
import { conditional } from '../code/logic.js';
import type { Located, ModuleBuilder } from '../code/module.js';
import { Names } from '../code/names.js';
import { block, type Hole, js, statements, walk } from '../code/quote.js';
import { Locals } from '../pipeline/locals.js';
import { fillerFor, isNumberLayout, nullable, type ValueCode } from '../values/value.js';

function hasCall(test: Expression): boolean {
  let found = false;
  walk(test, ({ type }) => void (found ||= type === 'CallExpression' || type === 'UpdateExpression'));
  return found;
}

/**
 * Appends statements to the current block. An `if` or a loop is appended only once its body is written, so what the
 * body's code adds to an outer block meanwhile, such as a declaration, comes before it.
 */
export class Writer {
  readonly names: Names;
  readonly locals = new Locals();
  readonly optional = new OptionalStatements();
  protected readonly prologue: Statement[] = [];
  private target = this.prologue;
  /** The offset of the SQL that is being written. */
  private at?: number;

  constructor(readonly module: ModuleBuilder) {
    this.names = new Names(module.names);
  }

  /** The block being written, for coming back to with `into`. */
  get current(): Statement[] {
    return this.target;
  }

  write(strings: TemplateStringsArray, ...holes: Hole[]): void {
    this.append(statements(strings, ...holes));
  }

  append(list: Statement[]): void {
    for (const statement of list as (Statement & Located)[]) {
      statement.at ??= this.at;
      this.target.push(statement);
    }
  }

  /** For control flow, which has no place of its own in the source map. */
  appendUnlocated(statement: Statement): void {
    this.target.push(statement);
  }

  /** Runs `work`, and has the source map trace what it writes to an offset in the SQL. */
  locatedAt<T>(at: number | undefined, work: () => T): T {
    const outer = this.at;
    this.at = at ?? outer;
    const result = work();
    this.at = outer;
    return result;
  }

  /** Runs `work` with its output going to another block. */
  into<T>(target: Statement[], work: () => T): T {
    const outer = this.target;
    this.target = target;
    try {
      return work();
    } finally {
      this.target = outer;
    }
  }

  /** Runs `work` with its output going to the top of the function, which all the rest can see. */
  atTop<T>(work: () => T): T {
    return this.into(this.prologue, work);
  }

  block(work: () => void): BlockStatement {
    const body: Statement[] = [];
    this.into(body, work);
    return block(body);
  }

  /** `if`, leaving out what a constant test makes needless. */
  branch(test: Expression | undefined, then: () => void, otherwise?: () => void): void {
    if (test === undefined || test.type === 'Literal') {
      (test?.value ? then : otherwise)?.();
      return;
    }
    const consequent = this.block(then);
    const alternate = otherwise && this.block(otherwise);
    const [only] = alternate?.body ?? [];
    if (consequent.body.length === 0 && !only && !hasCall(test)) return;
    const isElseIf = alternate?.body.length === 1 && only.type === 'IfStatement';
    this.appendUnlocated({ type: 'IfStatement', test, consequent, alternate: isElseIf ? only : only && alternate });
  }

  /** Evaluates `value` here and now. */
  constant(hint: string, value: Expression): Identifier {
    const name = this.names.fresh(hint);
    this.write`const ${name} = ${value};`;
    return name;
  }

  /** Names a value that has no effects. The declaration goes if nothing uses it. */
  alias(hint: string, value: Expression): Identifier {
    const name = this.names.fresh(hint);
    this.append(this.optional.mark(statements`const ${name} = ${value};`, name));
    return name;
  }

  /** Names a property that never changes. A pipeline reads it again, since a local is faster than a captured variable. */
  property(hint: string, value: Expression): Identifier {
    const name = this.alias(hint, value);
    this.locals.addProperty(name, value);
    return name;
  }

  /** Sets an element to a value that has no effects. The statement goes if nothing else names the array. */
  put(array: Identifier, position: Expression, value: Expression): void {
    this.append(this.optional.mark(statements`${array}[${position}] = ${value};`, array));
  }

  /** Makes an expression safe to repeat. */
  simple(hint: string, value: Expression): Expression {
    return value.type === 'Identifier' || value.type === 'Literal' ? value : this.alias(hint, value);
  }

  /** A variable that starts undefined, and that a closure may set while a pipeline runs. It goes if nothing uses it. */
  cell(hint: string): Identifier {
    const name = this.names.fresh(hint);
    this.append(this.optional.mark(statements`let ${name};`, name));
    return name;
  }

  /** Makes a value cheap to repeat. */
  hold(value: ValueCode, hint: string, layout: Layout): ValueCode {
    if (value.cheap) return value;
    if (!value.isNull) return { code: this.alias(hint, value.code), cheap: true };
    if (!isNumberLayout(layout))
      return nullable(this.alias(hint, value.boxed ? value.code : js`${value.isNull} ? null : ${value.code}`));
    const isNull = this.simple(`${hint} is null`, value.isNull);
    return { code: this.alias(hint, conditional(isNull, fillerFor(layout), value.code)), isNull, cheap: true };
  }
}
