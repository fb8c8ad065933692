// Turns the templates of built-ins into ESTree. compiler/builtins/entry.ts describes their language.
import type { Expression, Identifier, Node, Statement } from 'estree';
import type { ModuleBuilder } from '../code/module.js';
import type { Names } from '../code/names.js';
import { parseExpression, parseStatements } from '../code/parse.js';
import { js, transform, walk } from '../code/quote.js';
import { boxed, type ValueCode, viewOf } from './value.js';

interface Parsed<T> {
  tree: T;
  /** How often each name is read. */
  uses: Map<string, number>;
  /** Names that the template declares, which are renamed so that they hide nothing. */
  locals: Set<string>;
}

/** Adds the names that a node itself declares. */
function addDeclared(node: Node, names: Set<string>): void {
  if (node.type === 'CatchClause' && node.param?.type === 'Identifier') names.add(node.param.name);
  if (node.type !== 'VariableDeclarator' && node.type !== 'ArrowFunctionExpression') return;
  walk(
    node.type === 'VariableDeclarator' ? node.id : node.params,
    (part) => void (part.type === 'Identifier' && names.add(part.name)),
  );
}

const MOST_CACHED = 4000;
const cache = new Map<string, Parsed<Expression | Statement[]>>();

function parsed<T extends Expression | Statement[]>(source: string, parse: (source: string) => T): Parsed<T> {
  const key = parse.name + source;
  if (!cache.has(key)) {
    if (cache.size === MOST_CACHED) cache.clear();
    const tree = parse(source);
    const uses = new Map<string, number>();
    const locals = new Set<string>();
    walk(tree, (node) => {
      if (node.type === 'Identifier') uses.set(node.name, (uses.get(node.name) ?? 0) + 1);
      addDeclared(node, locals);
    });
    cache.set(key, { tree, uses, locals });
  }
  return cache.get(key) as Parsed<T>;
}

/** Whether an argument must be cheap before the template is given it. */
export function repeats(template: string, position: number): boolean {
  const { uses, locals } = parsed(template, parseExpression);
  return (uses.get(`$${position + 1}`) ?? 0) > 1 || locals.size > 0 || uses.has('itemOf');
}

export interface TemplateInput {
  /** For `$1`, `$2`, … */
  args?: ValueCode[];
  /** Which of them are constants. */
  constant?: boolean[];
  /** For other names, such as `$i`, a state variable or `other.total`. */
  named?: Record<string, Expression | undefined>;
}

export interface Namespace {
  module: ModuleBuilder;
  names: Names;
}

class Filling {
  private readonly renamed = new Map<string, Identifier>();

  constructor(
    private readonly space: Namespace,
    private readonly locals: Set<string>,
    private readonly input: TemplateInput,
  ) {}

  fill<T extends Node | Node[]>(tree: T): T {
    return transform(tree, (node) => this.replace(node));
  }

  private replace(node: Node): Expression | undefined {
    if (node.type === 'Identifier') return this.resolve(node.name);
    if (
      node.type === 'MemberExpression' &&
      node.object.type === 'Identifier' &&
      node.property.type === 'Identifier' &&
      !node.computed
    ) {
      return this.named(`${node.object.name}.${node.property.name}`);
    }
    if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier') return undefined;
    const [first] = node.arguments as Expression[];
    switch (node.callee.name) {
      case 'once':
        return this.isConstant(first)
          ? this.space.module.once(
              this.fill(first),
              first.type === 'CallExpression' ? `${(first.callee as Identifier).name ?? ''} result` : 'kept',
            )
          : this.fill(first);
      case 'countOf':
        return viewOf(this.argument(first)).count;
      case 'lengthOf': {
        const { code, coded } = this.argument(first);
        const counted = js`characterCount(${code})`;
        return coded ? js`${coded.column}.isNarrow ? ${code}.length : ${counted}` : counted;
      }
      case 'shapeOf':
        return viewOf(this.argument(first)).shape;
      case 'itemOf':
        return boxed(this.item(node)!);
      default:
        return undefined;
    }
  }

  /** The value, if `node` is a call of itemOf or sliceOf. */
  item(node: Node): ValueCode | undefined {
    if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier') return undefined;
    const [whole, ...places] = node.arguments as Expression[];
    if (node.callee.name === 'itemOf') return viewOf(this.argument(whole)).item(this.fill(places[0]));
    if (node.callee.name !== 'sliceOf') return undefined;
    const fields = this.fill(whole);
    return { code: js`${fields}.field()`, cheap: true, slice: fields };
  }

  private argument(node: Expression): ValueCode {
    return (
      (node.type === 'Identifier' ? this.input.args?.[positionOf(node.name)] : undefined) ?? {
        code: this.fill(node),
        cheap: true,
      }
    );
  }

  private named(name: string): Expression | undefined {
    const { named } = this.input;
    return named && Object.hasOwn(named, name) ? named[name] : undefined;
  }

  private resolve(name: string): Expression | undefined {
    if (!this.locals.has(name)) return this.input.args?.[positionOf(name)]?.code ?? this.named(name);
    if (!this.renamed.has(name)) this.renamed.set(name, this.space.names.fresh(name));
    return this.renamed.get(name);
  }

  private isConstant(tree: Expression): boolean {
    const declaredInside = new Set<string>();
    let constant = true;
    walk(tree, (node) => {
      addDeclared(node, declaredInside);
      if (node.type !== 'Identifier' || declaredInside.has(node.name)) return;
      const position = positionOf(node.name);
      if (position >= 0 ? !this.input.constant?.[position] : this.locals.has(node.name) || this.named(node.name))
        constant = false;
    });
    return constant;
  }
}

function positionOf(name: string): number {
  return /^\$\d+$/.test(name) ? Number(name.slice(1)) - 1 : -1;
}

export function fillExpression(space: Namespace, template: string, input: TemplateInput = {}): Expression {
  const { tree, locals } = parsed(template, parseExpression);
  return new Filling(space, locals, input).fill(tree);
}

/** The value of a template that only reads an element, which keeps what is known of it, such as its code. */
export function fillItem(space: Namespace, template: string, input: TemplateInput): ValueCode | undefined {
  const { tree, locals } = parsed(template, parseExpression);
  return new Filling(space, locals, input).item(tree);
}

export function fillStatements(space: Namespace, template: string, input: TemplateInput): Statement[] {
  const { tree, locals } = parsed(template, parseStatements);
  return new Filling(space, locals, input).fill(tree);
}

/** Calls one of a type's `code` functions. */
export function applyCode(space: Namespace, code: string, ...args: Expression[]): Expression {
  return code === 'identity' ? args[0] : js`${fillExpression(space, `once(${code})`)}(${args})`;
}

/** A function of one value from a template of `$1`, which runs nothing until it is called. */
export function asFunction(space: Namespace, template: string): Expression {
  const value = space.names.fresh('value');
  const body = fillExpression(space, template, { args: [{ code: value, cheap: true }] });
  const isPlainCall =
    body.type === 'CallExpression' &&
    body.callee.type === 'Identifier' &&
    body.arguments.length === 1 &&
    body.arguments[0] === value;
  return isPlainCall ? (body.callee as Identifier) : js`(${value}) => ${body}`;
}
