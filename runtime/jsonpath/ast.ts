import type { Comparator } from '../json/path/predicates.js';
import type { Jsonb } from '../json/value.js';

export interface Path {
  isStrict: boolean;
  body: PathNode;
}

export type PathNode = Value | Predicate;

export type Operator = '+' | '-' | '*' | '/' | '%';

export type Value =
  | { kind: 'literal'; value: Jsonb }
  | { kind: 'root' | 'current' | 'last' }
  | { kind: 'variable'; name: string }
  /** The base is never a chain itself. */
  | { kind: 'chain'; base: PathNode; steps: Step[] }
  | { kind: 'sign'; symbol: '+' | '-'; arg: PathNode }
  | { kind: 'arithmetic'; symbol: Operator; left: PathNode; right: PathNode };

export type Predicate =
  | { kind: 'comparison'; symbol: Comparator; left: PathNode; right: PathNode }
  | { kind: 'startsWith'; symbol: 'starts with'; left: PathNode; right: PathNode }
  | { kind: 'logic'; symbol: '&&' | '||'; left: Predicate; right: Predicate }
  | { kind: 'likeRegex'; arg: PathNode; pattern: string; flags: string }
  | { kind: 'not' | 'isUnknown'; arg: Predicate }
  | { kind: 'exists'; arg: PathNode };

export interface Subscript {
  from: PathNode;
  to?: PathNode;
}

export type Step =
  | { kind: 'key'; key: string }
  | { kind: 'anyKey' | 'anyElement' }
  | { kind: 'subscripts'; subscripts: Subscript[] }
  /** The level `last` is Infinity. */
  | { kind: 'descendants'; from: number; to: number }
  | { kind: 'filter'; test: Predicate }
  | { kind: 'method'; name: Method; args: (string | bigint)[] };

/** The arguments that each method may take, all optional: a string, an integer, or an integer with a sign. */
export const METHODS = {
  abs: [],
  bigint: [],
  boolean: [],
  ceiling: [],
  date: [],
  datetime: ['string'],
  decimal: ['signed', 'signed'],
  double: [],
  floor: [],
  integer: [],
  keyvalue: [],
  number: [],
  size: [],
  string: [],
  time: ['integer'],
  time_tz: ['integer'],
  timestamp: ['integer'],
  timestamp_tz: ['integer'],
  type: [],
} as const;

export type Method = keyof typeof METHODS;

export function isDatetimeMethod(name: Method): boolean {
  return /^(date|time)/.test(name);
}

export function isPredicate(node: PathNode): node is Predicate {
  return ['comparison', 'startsWith', 'logic', 'likeRegex', 'not', 'isUnknown', 'exists'].includes(node.kind);
}

/** The nodes directly inside a step. */
export function partsOfStep(step: Step): PathNode[] {
  if (step.kind === 'filter') return [step.test];
  return step.kind === 'subscripts' ? step.subscripts.flatMap(({ from, to }) => (to ? [from, to] : [from])) : [];
}

export function partsOf(node: PathNode): PathNode[] {
  if (node.kind === 'chain') return [node.base, ...node.steps.flatMap(partsOfStep)];
  if ('left' in node) return [node.left, node.right];
  return 'arg' in node ? [node.arg] : [];
}

export function usesMethod(node: PathNode, test: (name: Method) => boolean): boolean {
  if (node.kind === 'chain' && node.steps.some((step) => step.kind === 'method' && test(step.name))) return true;
  return partsOf(node).some((part) => usesMethod(part, test));
}

/** The flags of `like_regex`, as those of SQL's regular expressions. */
export function regexFlags(flags: string): string {
  const casing = flags.includes('i') ? 'i' : '';
  if (flags.includes('q')) return `${casing}q`;
  if (flags.includes('m')) return casing + (flags.includes('s') ? 'w' : 'n');
  return casing + (flags.includes('s') ? 's' : 'p');
}
