// Rewrites a declaration as a person would have written it. Nothing that it does changes.
import type { Expression, IfStatement, Node, Statement } from 'estree';
import { negate } from '../code/logic.js';
import { print } from '../code/module.js';
import { withoutKnownTests } from './known-tests.js';
import { block, id, transform, walk } from '../code/quote.js';

const LOOPS = ['ForStatement', 'ForOfStatement', 'WhileStatement'];

const bodyOf = (statement: Statement): Statement[] =>
  statement.type === 'BlockStatement' ? statement.body : [statement];

function negatesPlainly(test: Expression): boolean {
  if (test.type === 'LogicalExpression') return test.operator !== '??' && [test.left, test.right].every(negatesPlainly);
  return test.type === 'Identifier' || negate(test).type !== 'UnaryExpression';
}

/** As `negate`, but `!(a !== null && b)` is `a === null || !b`. */
function opposite(test: Expression): Expression {
  if (test.type !== 'LogicalExpression' || !negatesPlainly(test)) return negate(test);
  return {
    ...test,
    operator: test.operator === '&&' ? '||' : '&&',
    left: opposite(test.left),
    right: opposite(test.right),
  };
}

const conjunctsOf = (test: Expression): Expression[] =>
  test.type === 'LogicalExpression' && test.operator === '&&' ? [...conjunctsOf(test.left), test.right] : [test];

/** A loop's body that ends in a large `if` skips the other rows with `continue`, and so stays shallow. */
function withContinue(body: Statement[]): Statement[] {
  const last = body.at(-1);
  if (last?.type !== 'IfStatement' || last.alternate) return body;
  const rest = bodyOf(last.consequent);
  if (rest.length < 3 && !rest.some(({ type }) => type === 'IfStatement' || LOOPS.includes(type))) return body;
  const skips = conjunctsOf(last.test).map((test): IfStatement => ({
    ...last,
    test: opposite(test),
    consequent: { type: 'ContinueStatement' },
  }));
  return [...body.slice(0, -1), ...skips, ...withContinue(rest)];
}

function plainer(node: Node): Node {
  if (LOOPS.includes(node.type) && 'body' in node)
    return { ...node, body: block(withContinue(bodyOf(node.body as Statement))) } as Node;
  if (node.type === 'IfStatement' && node.alternate) {
    const alternate = node.alternate.type === 'IfStatement' ? node.alternate : block(bodyOf(node.alternate));
    return { ...node, consequent: block(bodyOf(node.consequent)), alternate };
  }
  if (node.type === 'UnaryExpression' && node.operator === '!' && node.argument.type === 'LogicalExpression')
    return opposite(node.argument);
  if (node.type === 'MemberExpression' && node.property.type === 'Literal') {
    const { value } = node.property;
    if (typeof value === 'string' && /^[a-z_]\w*$/i.test(value))
      return { ...node, property: id(value), computed: false };
  }
  return node;
}

function bottomUp<T extends Node>(root: T, map: (node: Node) => Node): T {
  return map(transform(root, (node) => (node === root ? undefined : bottomUp(node, map)))) as T;
}

/** Whether it is made of constants and operators alone, and so has the same value wherever those are in scope. */
function isFixed(value: Expression, constants: ReadonlySet<string>): boolean {
  if (value.type === 'Identifier') return constants.has(value.name);
  if (value.type === 'ConditionalExpression')
    return [value.test, value.consequent, value.alternate].every((part) => isFixed(part, constants));
  if (value.type === 'BinaryExpression' || value.type === 'LogicalExpression')
    return [value.left as Expression, value.right].every((part) => isFixed(part, constants));
  return value.type === 'Literal' && !('regex' in value);
}

/** Drops each constant that only repeats an earlier one. Names are unique within a declaration. */
function withoutRepeats<T extends Node>(root: T): T {
  const constants = new Set<string>();
  const replaced = new Map<string, Expression>();
  const visit = <N extends Node>(tree: N, known: Map<string, Expression>): N =>
    transform(tree, (node) => {
      if (node.type === 'Identifier') return replaced.get(node.name);
      if (node.type !== 'BlockStatement') return undefined;
      const inside = new Map(known);
      return block(node.body.flatMap((statement) => kept(visit(statement, inside), inside)));
    });
  const kept = (statement: Statement, known: Map<string, Expression>): Statement[] => {
    if (statement.type !== 'VariableDeclaration' || statement.kind !== 'const') return [statement];
    const [{ id: name, init }, another] = statement.declarations;
    if (name.type !== 'Identifier' || !init || another || !isDeclaredOnce(name.name)) return [statement];
    const source = isFixed(init, constants) && init.type !== 'Literal' ? print(init) : undefined;
    const earlier = source && (init.type === 'Identifier' ? init : known.get(source));
    if (earlier) replaced.set(name.name, earlier);
    else constants.add(name.name);
    if (source && !earlier) known.set(source, name);
    return earlier ? [] : [statement];
  };

  // Code that is written twice, as an operator's consumer can be, and a pipeline's copy of a property share names.
  const declarations = new Map<string, number>();
  walk(root, (node) => {
    if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier')
      declarations.set(node.id.name, (declarations.get(node.id.name) ?? 0) + 1);
  });
  const isDeclaredOnce = (name: string): boolean => declarations.get(name) === 1;
  return visit(root, new Map());
}

export function simplified<T extends Node>(declaration: T): T {
  return bottomUp(withoutKnownTests(withoutRepeats(declaration)), plainer);
}
