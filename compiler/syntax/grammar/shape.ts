import type { MatchResult } from 'ohm-js';

/** A rule's match, by token index. It holds no text, so statements that differ only in names and constants share it. */
export interface Shape {
  rule: string;
  start: number;
  end: number;
  /** The rules that it applied, in the order of the text, with repetitions and options flattened. */
  children: Shape[];
  /** The tokens that it matched itself. */
  terminals: number[];
}

/** ohm's concrete syntax tree, read directly: its semantics API makes a wrapper and two intervals for each node. */
interface CstNode {
  matchLength: number;
  ruleName?: string;
  children?: CstNode[];
  childOffsets?: number[];
}

function collect({ children = [], childOffsets = [] }: CstNode, into: Shape): void {
  for (let index = 0; index < children.length; index++) {
    const child = children[index];
    const start = into.start + childOffsets[index];
    if (child.ruleName !== undefined) into.children.push(toShape(child, child.ruleName, start));
    else if (child.children) collect(child, into);
    else into.terminals.push(start);
  }
}

function toShape(node: CstNode, rule: string, start: number): Shape {
  const shape: Shape = { rule, start, end: start + node.matchLength, children: [], terminals: [] };
  collect(node, shape);
  // ohm stores `(a b)*` as all the a's and then all the b's.
  if (shape.children.length > 1) shape.children.sort((a, b) => a.start - b.start);
  if (shape.terminals.length > 1) shape.terminals.sort((a, b) => a - b);
  return shape;
}

export function shapeOf(match: MatchResult, rule: string): Shape {
  return toShape((match as MatchResult & { _cst: CstNode })._cst, rule, 0);
}
