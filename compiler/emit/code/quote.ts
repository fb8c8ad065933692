/**
 * ESTree written as JavaScript: js`${a} + 1` is parsed once, and its holes take nodes, never text.
 * So an emitter has the shape of the code it emits, and nothing from SQL can become code.
 */
import type { BlockStatement, Expression, Identifier, Node, Statement } from 'estree';
import { parseExpression, parseStatements } from './parse/index.js';

/** A list fills a place in a list: arguments, elements or statements. A string becomes a string literal. */
export type Hole = Node | Node[] | number | string;

export function id(name: string): Identifier {
  return { type: 'Identifier', name };
}

/** As a bare Literal, NaN would print as `null`, -0 as `0`, and a negated -1 as `--1`. */
export function literal(value: boolean | number | bigint | string | null): Expression {
  if ((typeof value === 'number' || typeof value === 'bigint') && (value < 0 || Object.is(value, -0))) {
    return { type: 'UnaryExpression', operator: '-', prefix: true, argument: literal(-value) };
  }
  if (typeof value === 'bigint') return { type: 'Literal', value, bigint: String(value) };
  return typeof value === 'number' && !Number.isFinite(value) ? id(String(value)) : { type: 'Literal', value };
}

export function isLiteral(node: Expression | undefined, value: unknown): boolean {
  return node?.type === 'Literal' && node.value === value;
}

export function block(body: Statement[]): BlockStatement {
  return { type: 'BlockStatement', body };
}

/** Whether `key` of a node holds a property's name rather than an expression. */
function isPropertyName(node: Node, key: string): boolean {
  return (key === 'property' || key === 'key') && !(node as { computed?: boolean }).computed;
}

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'type' in value;
}

/** Copies a tree, putting in whatever `replace` returns for a node. */
export function transform<T extends Node | Node[]>(tree: T, replace: (node: Node) => Node | Node[] | undefined): T {
  const visit = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.flatMap(visit);
    if (!isNode(value)) return value;
    const replacement = replace(value);
    if (replacement) return replacement;
    if (value.type === 'Identifier' || value.type === 'Literal') return value;
    const copy: Record<string, unknown> = { ...value };
    for (const key in copy)
      if (typeof copy[key] === 'object' && !isPropertyName(value, key)) copy[key] = visit(copy[key]);
    if (value.type === 'Property' && copy.value !== value.value) copy.shorthand = false;
    return copy;
  };
  return visit(tree) as T;
}

/** Visits every node but the names of properties. `visit` returns false to skip what is inside a node. */
export function walk(tree: unknown, visit: (node: Node) => boolean | void): void {
  if (Array.isArray(tree)) {
    for (const item of tree) walk(item, visit);
  } else if (isNode(tree) && visit(tree) !== false && tree.type !== 'Literal') {
    const parts = tree as unknown as Record<string, unknown>;
    for (const key in parts) if (typeof parts[key] === 'object' && !isPropertyName(tree, key)) walk(parts[key], visit);
  }
}

const HOLE = '$$';
const parsed = new WeakMap<TemplateStringsArray, Node | Node[]>();

function isStatement(node: Node | Node[]): boolean {
  return Array.isArray(node) || /(Statement|Declaration)$/.test(node.type);
}

function quote<T extends Node | Node[]>(strings: TemplateStringsArray, holes: Hole[], read: (source: string) => T): T {
  if (!parsed.has(strings))
    parsed.set(strings, read(strings.reduce((source, part, i) => `${source}${HOLE}${i - 1}${part}`)));
  const fillingOf = (node: Node): Node | Node[] | undefined => {
    if (node.type !== 'Identifier' || !node.name.startsWith(HOLE)) return undefined;
    const hole = holes[Number(node.name.slice(HOLE.length))];
    return typeof hole === 'object' ? hole : literal(hole);
  };
  return transform(parsed.get(strings) as T, (node) => {
    if (node.type !== 'ExpressionStatement') return fillingOf(node);
    const filling = fillingOf(node.expression);
    return filling && isStatement(filling) ? filling : undefined;
  });
}

export function js(strings: TemplateStringsArray, ...holes: Hole[]): Expression {
  return quote(strings, holes, parseExpression);
}

export function statements(strings: TemplateStringsArray, ...holes: Hole[]): Statement[] {
  return quote(strings, holes, parseStatements);
}

/** An object literal. A key named `__proto__` is computed, which makes it an ordinary property. */
export function object(entries: [string, Expression | undefined][]): Expression {
  const properties = entries.flatMap(([name, value]) => {
    const computed = name === '__proto__';
    const key = !computed && /^[a-z_]\w*$/i.test(name) ? id(name) : literal(name);
    return value
      ? [{ type: 'Property', kind: 'init', key, value, computed, method: false, shorthand: false } as const]
      : [];
  });
  return { type: 'ObjectExpression', properties };
}

export function commented<T extends Node>(node: T, text: string): T {
  return Object.assign(node, { comments: [{ type: 'Line', value: text.replace(/[^ -~→]/g, '?') }] });
}
