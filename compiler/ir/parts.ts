// The one place that knows the parts of each node. Every walk and rewrite is built on it.
import type { Column } from './column.js';
import type { Expr } from './expression.js';
import type { Plan, PlanOf } from './plan.js';

export interface Mapper {
  plan(child: Plan): Plan;
  expr(expr: Expr): Expr;
  /** A column that the node brings into being. */
  define(column: Column): Column;
  /** A column that the node names outside any expression. */
  use(column: Column): Column;
}

export type Role = keyof Mapper;

/** Where the parts lie in a value. A list is described as its items are. */
type Description<T> = T extends (infer Item)[]
  ? Description<Item>
  : T extends Plan
    ? 'plan'
    : T extends Expr
      ? 'expr'
      : T extends Column
        ? 'define' | 'use'
        : Fields<T>;
type Fields<T> = { [Key in keyof T]?: Description<NonNullable<T[Key]>> };

const SELECTED = { column: 'define' } as const;
const COMPUTED = { column: 'define', value: 'expr' } as const;
const SORT_KEY = { column: 'use' } as const;
const RELATION = { plan: 'plan', columns: 'use' } as const;
const KEY_PAIR = { inner: 'expr', outer: 'expr' } as const;
const FRAME_BOUND = { offset: 'expr', check: 'expr' } as const;
const CALL = { column: 'define', args: 'expr', filter: 'expr' } as const;

/** Parts are visited in this order, in which a column is defined before it is used. */
const PARTS: { [Kind in Plan['kind']]: Fields<PlanOf<Kind>> } = {
  SingleRow: {},
  Scan: { columns: SELECTED },
  Values: { columns: 'define', rows: 'expr' },
  FunctionScan: {
    calls: { args: 'expr', columns: SELECTED },
    ordinal: 'define',
    bounds: { value: 'expr', step: 'expr' },
  },
  Filter: { input: 'plan', predicates: 'expr' },
  Compute: { input: 'plan', items: COMPUTED },
  Join: { left: 'plan', right: 'plan', on: 'expr' },
  Lookup: { input: 'plan', keys: KEY_PAIR, range: KEY_PAIR, order: SORT_KEY, bounds: { value: 'expr' } },
  Aggregate: { input: 'plan', keys: COMPUTED, calls: { ...CALL, order: { value: 'expr' } } },
  Distinct: { input: 'plan', keys: 'use' },
  Window: {
    input: 'plan',
    partition: 'use',
    order: SORT_KEY,
    calls: { ...CALL, frame: { start: FRAME_BOUND, end: FRAME_BOUND, key: 'expr' } },
  },
  Sort: { input: 'plan', keys: SORT_KEY },
  Top: { input: 'plan', partition: 'use', keys: SORT_KEY, count: 'expr' },
  Limit: { input: 'plan', count: 'expr', offset: 'expr', ties: 'use' },
  Union: { inputs: RELATION, columns: 'define' },
  With: { handle: 'define', definition: RELATION, input: 'plan' },
  CteScan: { handle: 'use', columns: SELECTED },
  Recursion: { handle: 'define', seed: RELATION, step: RELATION, columns: 'define' },
  Fence: { input: 'plan' },
};

/** A description, in a form that is quicker to follow. */
type Outline = Role | { key: string; outline: Outline }[];

function outlineOf(description: Role | object): Outline {
  if (typeof description === 'string') return description;
  return Object.entries(description).map(([key, inner]) => ({ key, outline: outlineOf(inner) }));
}

const OUTLINES = new Map(Object.entries(PARTS).map(([kind, fields]) => [kind, outlineOf(fields)]));

type MapPart = (part: unknown, role: Role) => unknown;

/** Copies only what holds a part that has changed. */
function mapValue(value: unknown, outline: Outline, map: MapPart): unknown {
  if (Array.isArray(value)) {
    let items = value;
    for (let index = 0; index < value.length; index++) {
      const mapped = mapValue(value[index], outline, map);
      if (mapped === value[index]) continue;
      if (items === value) items = value.slice();
      items[index] = mapped;
    }
    return items;
  }
  if (typeof outline === 'string') return map(value, outline);
  const original = value as Record<string, unknown>;
  let fields = original;
  for (let index = 0; index < outline.length; index++) {
    const { key, outline: inner } = outline[index];
    const field = original[key];
    const mapped = field && mapValue(field, inner, map);
    if (mapped === field) continue;
    if (fields === original) fields = { ...original };
    fields[key] = mapped;
  }
  return fields;
}

/** Maps the direct parts of a node, and returns the node itself if none changed. */
export function mapParts(node: Plan, map: MapPart): Plan {
  return mapValue(node, OUTLINES.get(node.kind)!, map) as Plan;
}
