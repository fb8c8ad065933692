// Gives a bundled module back what V8 and later bundlers need from it. It goes by the syntax tree, not by the layout.
import { inspect } from 'node:util';
import { parse } from 'acorn';

const ARITHMETIC = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => a >>> b,
  '|': (a, b) => a | b,
  '&': (a, b) => a & b,
};

function walk(node, visit) {
  if (visit(node) === false) return;
  for (const key in node) if (typeof node[key] === 'object' && node[key] !== null) walk(node[key], visit);
}

/** Scopes are ignored, which can only leave a constant as a variable. */
function assignedNames(program) {
  const names = new Set();
  const addTarget = (node) => {
    if (node.type === 'Identifier') names.add(node.name);
    return node.type !== 'MemberExpression';
  };
  walk(program, (node) => {
    if (node.type === 'UpdateExpression') walk(node.argument, addTarget);
    else if (/^(AssignmentExpression|For(In|Of)Statement)$/.test(node.type) && node.left.type !== 'VariableDeclaration')
      walk(node.left, addTarget);
  });
  return names;
}

/** The value of arithmetic on literals and on the known `numbers`, or else undefined. */
function numberOf(node, numbers) {
  if (node.type === 'Literal') return ['number', 'bigint'].includes(typeof node.value) ? node.value : undefined;
  if (node.type === 'Identifier') return numbers.get(node.name);
  if (node.type === 'UnaryExpression' && node.operator === '-') {
    const operand = numberOf(node.argument, numbers);
    return operand === undefined ? undefined : -operand;
  }
  if (node.type !== 'BinaryExpression') return undefined;
  const [left, right] = [numberOf(node.left, numbers), numberOf(node.right, numbers)];
  return left === undefined || right === undefined ? undefined : ARITHMETIC[node.operator]?.(left, right);
}

/** esbuild turns each top-level `const` into `var`, whose value V8 has to load again in every round of a loop. */
function restoreConstant({ kind, start }) {
  return { start, end: start + kind.length, text: 'const' };
}

/** A bundler keeps an unused `2 ** 30`, since it cannot tell that arithmetic has no effects, but drops a number. */
function foldNumbers(declarators) {
  const numbers = new Map();
  return declarators.flatMap(({ id, init }) => {
    const value = numberOf(init, numbers);
    if (value === undefined) return [];
    numbers.set(id.name, value);
    return [{ start: init.start, end: init.end, text: inspect(value) }];
  });
}

/** V8 loads and checks an exported name at each use. The module exports copies, so that its own uses are constants. */
function exportCopies(program, assigned) {
  const lists = program.body.filter(
    (node) => node.type === 'ExportNamedDeclaration' && !node.declaration && !node.source,
  );
  const specifiers = lists.flatMap((list) => list.specifiers).map(({ local, exported }) => [local.name, exported.name]);
  const copies = specifiers.filter(([own]) => !assigned.has(own)).map(([own, name]) => `const ${name}$ = ${own};\n`);
  const exports = specifiers.map(([own, name]) => `  ${assigned.has(own) ? own : `${name}$`} as ${name},\n`);
  return [
    ...lists.map(({ start, end }) => ({ start, end, text: '' })),
    { start: program.end, end: program.end, text: `\n${copies.join('')}export {\n${exports.join('')}};\n` },
  ];
}

function edited(code, edits) {
  edits.sort((a, b) => a.start - b.start);
  const pieces = edits.map(({ start, text }, i) => code.slice(edits[i - 1]?.end ?? 0, start) + text);
  return pieces.join('') + code.slice(edits.at(-1).end);
}

export function tuneModule(code) {
  const program = parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
  const assigned = assignedNames(program);
  const isConstant = ({ id, init }) => init !== null && id.type === 'Identifier' && !assigned.has(id.name);
  const declarations = program.body.filter(({ type }) => type === 'VariableDeclaration');
  return edited(code, [
    ...declarations.filter((node) => node.declarations.every(isConstant)).map(restoreConstant),
    ...foldNumbers(declarations.flatMap((node) => node.declarations).filter(isConstant)),
    ...exportCopies(program, assigned),
  ]);
}
