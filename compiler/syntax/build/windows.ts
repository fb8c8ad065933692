import type { Frame, FrameBound, SortItem, WindowSpec } from '../ast/index.js';
import { invalidFrame } from '../errors.js';
import { optional, type Syntax } from '../grammar/syntax.js';
import { operatorSymbol } from './names.js';
import { expression, expressions } from './operators.js';

const SIDES: FrameBound['side'][] = [
  'unbounded preceding',
  'preceding',
  'current row',
  'following',
  'unbounded following',
];

function sortItem(node: Syntax): SortItem {
  const item: SortItem = { at: node.at, value: expression(node.first), descending: node.has('desc') };
  if (node.has('nulls')) item.nulls = node.has('first') ? 'first' : 'last';
  if (node.contains('sortOperator')) item.using = operatorSymbol(node.get('sortOperator').first);
  return item;
}

export function orderBy(node: Syntax): SortItem[] {
  return node.children.map(sortItem);
}

function frameBound(node: Syntax): FrameBound {
  const side = node.ownValues.join(' ') as FrameBound['side'];
  return { at: node.at, side, offset: optional(node.find('expr'), expression) };
}

function frame(node: Syntax): Frame {
  const bounds = node.find('frameBounds')?.children ?? [node.first];
  const [start, end = { at: start.at, side: 'current row' } satisfies FrameBound] = bounds.map(frameBound);
  if (start.side === 'unbounded following') throw invalidFrame('a frame cannot start at UNBOUNDED FOLLOWING', start.at);
  if (end.side === 'unbounded preceding') throw invalidFrame('a frame cannot end at UNBOUNDED PRECEDING', end.at);
  if (SIDES.indexOf(end.side) < SIDES.indexOf(start.side)) {
    const [from, to] = [start, end].map(({ side, offset }) => `${offset ? 'n ' : ''}${side.toUpperCase()}`);
    throw invalidFrame(`a frame from ${from} to ${to} would end before it starts`, end.at);
  }
  const excluded = node.find('exclusion')?.values.join(' ');
  const exclude = excluded === 'no others' ? undefined : (excluded as Frame['exclude']);
  return { at: node.at, unit: node.value as Frame['unit'], start, end, exclude };
}

export function windowSpec(node: Syntax): WindowSpec {
  return {
    at: node.at,
    base: node.find('name')?.value,
    partitionBy: optional(node.find('exprList'), expressions) ?? [],
    orderBy: optional(node.find('orderBy'), orderBy) ?? [],
    frame: optional(node.find('frame'), frame),
  };
}
