// Which collation a string expression has. Only the binder asks: it spells the answer out wherever strings are ordered.
import { baseOf, type SqlType } from '../types/index.js';
import type { Expr } from './expression.js';
import { memoize } from './memoize.js';

/** Undefined stands for the default, which gives way to any other. */
export interface Collation {
  name: string;
  /** It comes from a COLLATE in this very expression, and overrides those of columns. */
  explicit?: boolean;
  /** Another collation of the same strength, which leaves the choice open. */
  rival?: string;
}

export function isCollatable(type: SqlType): boolean {
  const { element, category } = baseOf(type);
  return element ? isCollatable(element) : category === 'string';
}

const derivedCollationOf = memoize((expr: Expr) => derive(expr) ?? null);

export function collationOf(expr: Expr): Collation | undefined {
  if (!isCollatable(expr.type)) return undefined;
  if (expr.kind === 'Column') return expr.column.collation ?? declaredCollation(expr.type);
  return derivedCollationOf(expr) ?? undefined;
}

function derive(expr: Expr): Collation | undefined {
  if (expr.kind === 'Call' && expr.collation) return expr.collation;
  if (expr.kind === 'Field') return declaredCollation(baseOf(expr.args[0].type).fields![expr.index]);
  if (expr.kind === 'Subquery') return inheritedCollation(expr.args);
  return declaredCollation(expr.type) ?? combinedCollation(expr.kind === 'Let' ? expr.args.slice(1) : expr.args);
}

/** Of a column, a field or a domain. */
export function declaredCollation({ collation }: { collation?: string }): Collation | undefined {
  return collation === undefined || collation === 'default' ? undefined : { name: collation };
}

export function combinedCollation(exprs: Expr[]): Collation | undefined {
  const all = exprs.flatMap((expr) => collationOf(expr) ?? []);
  const strongest = all.some(({ explicit }) => explicit) ? all.filter(({ explicit }) => explicit) : all;
  const [first] = strongest;
  const other = strongest.find(({ name, rival }) => rival !== undefined || name !== first.name);
  if (!other) return first;
  return other.rival === undefined ? { ...first, rival: other.name } : other;
}

/** What a column that is made of these values has. */
export function inheritedCollation(exprs: Expr[]): Collation | undefined {
  const combined = combinedCollation(exprs);
  return combined && combined.name !== 'default' ? { ...combined, explicit: false } : undefined;
}
