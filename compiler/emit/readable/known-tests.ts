// Inside `if (test)`, the same test need not be made again.
import type { Expression, IfStatement, Node, Statement } from 'estree';
import { allOf, anyOf, conditional, FALSE, negate } from '../code/logic.js';
import { print } from '../code/module.js';
import { block, literal, transform, walk } from '../code/quote.js';

/** The source of each test whose outcome is known, and that outcome. */
type Known = ReadonlyMap<string, boolean>;

const COMPARISONS = ['<', '<=', '>', '>=', '===', '!=='];

/** The variables of a comparison that reads nothing else, or undefined. */
function variablesOf(test: Expression): string[] | undefined {
  if (test.type !== 'BinaryExpression' || !COMPARISONS.includes(test.operator)) return undefined;
  const names: string[] = [];
  let isPlain = true;
  walk(test, (node) => {
    if (node.type === 'Identifier') names.push(node.name);
    else isPlain &&= node.type === 'BinaryExpression' || node.type === 'Literal';
  });
  return isPlain ? names : undefined;
}

function changedIn(tree: Node): Set<string> {
  const changed = new Set<string>();
  const add = (target: Node): void =>
    walk(target, (node) => void (node.type === 'Identifier' && changed.add(node.name)));
  walk(tree, (node) => {
    if (node.type === 'UpdateExpression' && node.argument.type !== 'MemberExpression') add(node.argument);
    if (node.type === 'AssignmentExpression' && node.left.type !== 'MemberExpression') add(node.left);
    if (node.type === 'VariableDeclarator') add(node.id);
  });
  return changed;
}

function hasClosure(declaration: Node): boolean {
  let found = false;
  walk(declaration, (node) => void (found ||= node !== declaration && node.type.includes('Function')));
  return found;
}

/** What is known in a branch that is taken where `test` comes out as `outcome`. */
function learn(known: Known, test: Expression, outcome: boolean, branch: Statement): Known {
  if (test.type === 'UnaryExpression' && test.operator === '!') return learn(known, test.argument, !outcome, branch);
  if (test.type === 'LogicalExpression' && test.operator === '&&' && outcome)
    return learn(learn(known, test.left, true, branch), test.right, true, branch);
  const variables = variablesOf(test);
  const changed = variables && changedIn(branch);
  return changed && !variables.some((name) => changed.has(name)) ? new Map(known).set(print(test), outcome) : known;
}

/** As in the test for NaN of an argument that is a constant. */
function isSameNumber(left: Node, right: Node): boolean {
  return left.type === 'Literal' && right.type === 'Literal' && left.value === right.value;
}

/** Drops only operands that are constants, and so have no effects. */
function foldTest(test: Expression, known: Known): Expression {
  if (test.type === 'UnaryExpression' && test.operator === '!') {
    const argument = foldTest(test.argument, known);
    return argument.type === 'Literal' ? negate(argument) : { ...test, argument };
  }
  if (test.type === 'LogicalExpression' && test.operator !== '??') {
    const [left, right] = [foldTest(test.left, known), foldTest(test.right, known)];
    const isNeutral = right.type === 'Literal' && right.value === (test.operator === '&&');
    if (left.type !== 'Literal' && !isNeutral) return { ...test, left, right };
    return (test.operator === '&&' ? allOf : anyOf)([left, right]);
  }
  if (test.type === 'BinaryExpression' && test.operator === '!==' && isSameNumber(test.left, test.right)) return FALSE;
  const outcome = known.size > 0 && variablesOf(test) ? known.get(print(test)) : undefined;
  return outcome === undefined ? fold(test, known) : literal(outcome);
}

function foldIf(statement: IfStatement, known: Known): Statement[] {
  const test = foldTest(statement.test, known);
  const { consequent, alternate } = statement;
  if (test.type === 'Literal') {
    const taken = test.value ? consequent : alternate;
    if (!taken) return [];
    const folded = fold(block([taken]), known).body;
    const [only] = folded;
    const declares = only?.type === 'BlockStatement' && only.body.some(({ type }) => type === 'VariableDeclaration');
    return only?.type === 'BlockStatement' && !declares ? only.body : folded;
  }
  return [
    {
      ...statement,
      test,
      consequent: fold(consequent, learn(known, test, true, consequent)),
      alternate: alternate && fold(alternate, learn(known, test, false, alternate)),
    },
  ];
}

function fold<T extends Node>(tree: T, known: Known): T {
  return transform(tree, (node) => {
    if (node.type === 'ConditionalExpression')
      return conditional(foldTest(node.test, known), fold(node.consequent, known), fold(node.alternate, known));
    if (node.type !== 'BlockStatement') return undefined;
    return block(node.body.flatMap((part) => (part.type === 'IfStatement' ? foldIf(part, known) : fold(part, known))));
  });
}

/** A function that has closures is left alone, since a call could change any of its variables. */
export function withoutKnownTests<T extends Node>(declaration: T): T {
  return declaration.type === 'FunctionDeclaration' && !hasClosure(declaration)
    ? fold(declaration, new Map())
    : declaration;
}
