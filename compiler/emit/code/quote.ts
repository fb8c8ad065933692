/**
 * ESTree written as JavaScript: js`${a} + 1` is parsed once, and its holes take nodes, never text.
 * So an emitter has the shape of the code it emits, and nothing from SQL can become code.
 */
import type { BlockStatement, Expression, Identifier, Node, Statement } from 'estree';
import { parseExpression, parseStatements } from './parse.js';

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
export function transform<T extends Node | Node[]>(tree: T, replace: (node: Node) => Node | undefined): T {
  const visit = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(visit);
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
  if (Array.isArray(tree)) for (let index = 0; index < tree.length; index++) walk(tree[index], visit);
  else if (isNode(tree)) walkNode(tree, visit);
}

/** The commonest nodes are spelt out, which is several times quicker than searching their fields. */
function walkNode(node: Node, visit: (node: Node) => boolean | void): void {
  if (visit(node) === false) return;
  switch (node.type) {
    case 'Identifier':
    case 'Literal':
      return;
    case 'MemberExpression':
      walkNode(node.object, visit);
      return node.computed ? walkNode(node.property, visit) : undefined;
    case 'AssignmentExpression':
    case 'BinaryExpression':
    case 'LogicalExpression':
      walkNode(node.left, visit);
      return walkNode(node.right, visit);
    case 'CallExpression':
      walkNode(node.callee, visit);
      return walk(node.arguments, visit);
    case 'ExpressionStatement':
      return walkNode(node.expression, visit);
    case 'VariableDeclaration':
      return walk(node.declarations, visit);
    case 'VariableDeclarator':
      walkNode(node.id, visit);
      return walk(node.init, visit);
    default: {
      const parts = node as unknown as Record<string, unknown>;
      for (const key in parts)
        if (typeof parts[key] === 'object' && !isPropertyName(node, key)) walk(parts[key], visit);
    }
  }
}

const HOLE = '$$';

/** Makes a part of a template's tree from what fills the holes. */
type Maker = (holes: Hole[]) => unknown;

function isStatement(node: Node | Node[]): boolean {
  return Array.isArray(node) || node.type.endsWith('Statement') || node.type.endsWith('Declaration');
}

function holeOf(node: Node): number | undefined {
  return node.type === 'Identifier' && node.name.startsWith(HOLE) ? Number(node.name.slice(HOLE.length)) : undefined;
}

function listMaker(items: unknown[]): Maker {
  const makers = items.map((item) => makerOf(item) ?? (() => item));
  return (holes) => {
    const list: unknown[] = [];
    for (let index = 0; index < makers.length; index++) {
      const made = makers[index](holes);
      if (Array.isArray(made)) for (const item of made) list.push(item);
      else list.push(made);
    }
    return list;
  };
}

/** Undefined for a part that every use of the template can share: one without holes, statements or lists. */
function makerOf(part: unknown): Maker | undefined {
  if (Array.isArray(part)) return listMaker(part);
  if (!isNode(part)) return undefined;
  const hole = holeOf(part);
  if (hole !== undefined) return (holes) => (typeof holes[hole] === 'object' ? holes[hole] : literal(holes[hole]));

  const fields = Object.entries(part).flatMap(([key, value]) => {
    const make = isPropertyName(part, key) ? undefined : makerOf(value);
    return make ? [{ key, make }] : [];
  });
  if (fields.length === 0 && !isStatement(part)) return undefined;
  if (part.type === 'Property') part.shorthand = false;
  const copy: Maker = (holes) => {
    const node: Record<string, unknown> = { ...part };
    for (let index = 0; index < fields.length; index++) node[fields[index].key] = fields[index].make(holes);
    return node;
  };
  const whole = part.type === 'ExpressionStatement' ? holeOf(part.expression) : undefined;
  if (whole === undefined) return copy;
  return (holes) => (typeof holes[whole] === 'object' && isStatement(holes[whole]) ? holes[whole] : copy(holes));
}

const makers = new Map<TemplateStringsArray, Maker>();

function quote<T extends Node | Node[]>(strings: TemplateStringsArray, holes: Hole[], read: (source: string) => T): T {
  let make = makers.get(strings);
  if (!make) {
    const tree = read(strings.reduce((source, part, i) => `${source}${HOLE}${i - 1}${part}`));
    makers.set(strings, (make = makerOf(tree) ?? (() => ({ ...tree }))));
  }
  return make(holes) as T;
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
