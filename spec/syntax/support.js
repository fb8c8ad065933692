import { expect } from 'chai';
import { parseScript } from '../../dist/compiler/syntax/index.js';

/** A node without its positions and absent fields, for comparing with a literal. */
export function bare(node) {
  if (node instanceof Map) return bare(Object.fromEntries(node));
  if (Array.isArray(node)) return node.map(bare);
  if (typeof node !== 'object' || node === null) return node;
  const fields = Object.entries(node).filter(([key, value]) => key !== 'at' && value !== undefined);
  return Object.fromEntries(fields.map(([key, value]) => [key, bare(value)]));
}

export function statement(sql) {
  const statements = parseScript(sql);
  expect(statements).to.have.length(1);
  return bare(statements[0]);
}

/** Expects an error with this SQLSTATE, at the place that `»` marks if there is one. */
export function refusal(marked, code = '42601') {
  try {
    parseScript(marked.replace('»', ''));
  } catch (error) {
    expect(error.code, error.message).to.equal(code);
    if (marked.includes('»')) expect(error.at, error.message).to.equal(marked.indexOf('»'));
    return error;
  }
  return expect.fail(`${marked} was accepted`);
}

export function showType({ name, modifiers, intervalFields, isArray, copied }) {
  const fields = intervalFields ? ` ${intervalFields}` : '';
  return `${name.join('.')}${fields}${modifiers.length > 0 ? `(${modifiers})` : ''}${isArray ? '[]' : ''}${copied ? '%type' : ''}`;
}

const list = (items) => items.map(show).join(', ');
const not = (node) => (node.negated ? 'not ' : '');
const index = ({ slice, lower, upper }) => `[${show(lower)}${slice ? ':' : ''}${show(upper)}]`;

const PRINTERS = {
  Literal: ({ form, text }) => (form === 'string' ? `'${text}'` : text),
  ColumnRef: ({ parts }) => parts.join('.'),
  Star: ({ qualifier, of }) => (of ? `(${show(of)}).*` : [...qualifier, '*'].join('.')),
  Parameter: ({ key }) => (typeof key === 'number' ? `$${key}` : `@${key}`),
  Operator: ({ symbol, args: [a, b] }) => (b ? `(${show(a)} ${symbol} ${show(b)})` : `(${symbol} ${show(a)})`),
  Logical: ({ connective, args }) => `(${args.map(show).join(` ${connective} `)})`,
  Not: ({ arg }) => `(not ${show(arg)})`,
  IsTest: (node) => `(${show(node.arg)} is ${not(node)}${node.test})`,
  IsDistinct: (node) => `(${show(node.left)} is ${not(node)}distinct from ${show(node.right)})`,
  Between: (node) =>
    `(${show(node.arg)} ${not(node)}between ${node.symmetric ? 'symmetric ' : ''}${show(node.low)} and ${show(node.high)})`,
  InList: (node) => `(${show(node.arg)} ${not(node)}in (${list(node.items)}))`,
  Quantified: ({ left, symbol, quantifier, right }) => `(${show(left)} ${symbol} ${quantifier} (${show(right)}))`,
  Cast: ({ arg, type }) => `cast(${show(arg)} as ${showType(type)})`,
  Collate: ({ arg, collation }) => `(${show(arg)} collate "${collation}")`,
  Call: ({ name, args }) => `${name.join('.')}(${list(args)})`,
  Conditional: ({ name, args }) => `${name}(${list(args)})`,
  Array: ({ items }) => `array[${list(items)}]`,
  Row: ({ items, explicit }) => `${explicit ? 'row' : ''}(${list(items)})`,
  Field: ({ arg, name }) => `(${show(arg)}).${name}`,
  Subscript: ({ arg, indexes }) => `(${show(arg)})${indexes.map(index).join('')}`,
  Subquery: ({ form }) => `${form}(query)`,
  Query: () => 'query',
};

/** An expression with every grouping made explicit. */
export function show(node) {
  return node ? PRINTERS[node.kind](node) : '';
}
