// A path's tree to its standard text, which is the value of the type jsonpath. It reads back as the same tree.
import { formatJsonb, quoteJson } from '../json/format.js';
import { isPathNumber } from '../json/path/items.js';
import { isPredicate, type Path, type PathNode, type Step } from './ast.js';

const PRECEDENCE: Record<string, number | undefined> = { '||': 0, '&&': 1, '+': 3, '-': 3, '*': 4, '/': 4, '%': 4 };
const [COMPARING, SIGN, TIGHTEST] = [2, 5, 6];

function precedenceOf(node: PathNode): number {
  if (node.kind === 'sign') return SIGN;
  return 'symbol' in node ? (PRECEDENCE[node.symbol] ?? COMPARING) : TIGHTEST;
}

function enclosed(node: PathNode): string {
  return 'symbol' in node || node.kind === 'likeRegex' ? `(${print(node)})` : print(node);
}

function operand(node: PathNode, parent: PathNode): string {
  return precedenceOf(node) <= precedenceOf(parent) ? enclosed(node) : print(node);
}

function base(node: PathNode): string {
  const isNumber = node.kind === 'literal' && isPathNumber(node.value);
  return isNumber || isPredicate(node) ? `(${print(node)})` : enclosed(node);
}

function levels(from: number, to: number): string {
  if (from === 0 && to === Infinity) return '';
  const shown = (from === to ? [from] : [from, to]).map((level) => (level === Infinity ? 'last' : level));
  return `{${shown.join(' to ')}}`;
}

function printStep(step: Step): string {
  switch (step.kind) {
    case 'key':
      return `.${quoteJson(step.key)}`;
    case 'anyKey':
      return '.*';
    case 'anyElement':
      return '[*]';
    case 'subscripts':
      return `[${step.subscripts.map(({ from, to }) => print(from) + (to ? ` to ${print(to)}` : '')).join()}]`;
    case 'descendants':
      return `.**${levels(step.from, step.to)}`;
    case 'filter':
      return `?(${print(step.test)})`;
    case 'method':
      return `.${step.name}(${step.args.map((arg) => (typeof arg === 'string' ? quoteJson(arg) : arg)).join()})`;
  }
}

function print(node: PathNode): string {
  switch (node.kind) {
    case 'literal':
      return formatJsonb(node.value);
    case 'root':
      return '$';
    case 'current':
      return '@';
    case 'last':
      return 'last';
    case 'variable':
      return `$${quoteJson(node.name)}`;
    case 'chain':
      return base(node.base) + node.steps.map(printStep).join('');
    case 'sign':
      return node.symbol + operand(node.arg, node);
    case 'likeRegex':
      return `${operand(node.arg, node)} like_regex ${quoteJson(node.pattern)}${node.flags && ` flag "${node.flags}"`}`;
    case 'not':
      return `!(${print(node.arg)})`;
    case 'isUnknown':
      return `(${print(node.arg)}) is unknown`;
    case 'exists':
      return `exists (${print(node.arg)})`;
    default:
      return `${operand(node.left, node)} ${node.symbol} ${operand(node.right, node)}`;
  }
}

export function printPath({ isStrict, body }: Path): string {
  return (isStrict ? 'strict ' : '') + enclosed(body);
}
