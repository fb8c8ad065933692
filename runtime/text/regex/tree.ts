import type { CharacterSet } from './sets.js';

export type Preference = 'longest' | 'shortest';

export interface Repeat {
  kind: 'repeat';
  body: RegexNode;
  min: number;
  max: number;
  /** Absent for `{n}`, which keeps that of its body. */
  preference?: Preference;
}

export interface Group {
  kind: 'group';
  index: number;
  body: RegexNode;
}

/** An anchor or a word boundary, as JavaScript spells it. */
export interface Assertion {
  kind: 'assertion';
  source: string;
}

export interface Lookaround {
  kind: 'lookaround';
  behind: boolean;
  negated: boolean;
  body: RegexNode;
}

export type RegexNode =
  | { kind: 'set'; set: CharacterSet }
  | { kind: 'sequence'; items: RegexNode[] }
  | { kind: 'choice'; branches: RegexNode[] }
  | { kind: 'backreference'; group: Group }
  | Repeat
  | Group
  | Assertion
  | Lookaround;

export interface RegexTree {
  root: RegexNode;
  groupCount: number;
  ignoreCase: boolean;
}

export function sequence(items: RegexNode[]): RegexNode {
  return { kind: 'sequence', items };
}

/** The parts that consume text. */
export function childrenOf(node: RegexNode): RegexNode[] {
  if (node.kind === 'sequence') return node.items;
  if (node.kind === 'choice') return node.branches;
  return node.kind === 'repeat' || node.kind === 'group' ? [node.body] : [];
}

export function descendantsOf(node: RegexNode, found: RegexNode[] = []): RegexNode[] {
  found.push(node);
  for (const child of childrenOf(node)) descendantsOf(child, found);
  return found;
}

/** Every preference stated within a node. The first is that of the node as a whole. */
export function preferencesOf(node: RegexNode): Preference[] {
  return descendantsOf(node).flatMap((part) => {
    if (part.kind === 'choice') return 'longest';
    return (part.kind === 'repeat' && part.preference) || [];
  });
}

/** Whether a match can start only where the text does. */
export function isAnchored(node: RegexNode): boolean {
  if (node.kind === 'assertion') return node.source === '^';
  if (node.kind === 'choice') return node.branches.every(isAnchored);
  if (node.kind === 'sequence') return node.items.length > 0 && isAnchored(node.items[0]);
  return node.kind === 'group' && isAnchored(node.body);
}
