// Which rows belong to a partition, as a condition.
import { notSupported } from '../../../runtime/errors.js';
import { type Bound, type Edge, positionIn } from '../../catalog/family.js';
import type { TableDefinition } from '../../catalog/table.js';
import { and, FALSE, isNotNull, isNull, not, or, ref, TRUE } from '../../ir/build.js';
import type { Column } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import { substitute } from '../../ir/substitute.js';
import { applyOperator } from '../typing/operators.js';

/** A row of any of a family's tables: its value for the column of a name. */
export type FamilyRow = (column: { name: string }) => Expr;

export function familyRow(table: TableDefinition, columns: Column[]): FamilyRow {
  return (column) => ref(columns[positionIn(table, column)]);
}

const compare = (symbol: string, left: Expr, right: Expr): Expr => applyOperator(symbol, [left, right], undefined);
const anyOf = (conditions: Expr[]): Expr => (conditions.length > 0 ? or(conditions) : FALSE);

/** Whether the keys, compared in order, lie on that side of the edges. Equal keys count as above. */
function lies(side: '<' | '>', [key, ...keys]: Expr[], [edge, ...edges]: Edge[]): Expr {
  if (typeof edge === 'number') return edge > 0 === (side === '<') ? TRUE : FALSE;
  if (keys.length === 0) return compare(side === '<' ? '<' : '>=', key, edge);
  return or([compare(side, key, edge), and([compare('=', key, edge), lies(side, keys, edges)])]);
}

/** Never NULL, so that its negation is the bound of a default partition. */
function meetsBound(parent: TableDefinition, bound: Bound, row: FamilyRow): Expr {
  const { keys: stored, standIns } = parent.partitioning!;
  const values = new Map([...standIns].map(([standIn, column]) => [standIn, row(column)]));
  const keys = stored.map((key) => substitute(key, values));
  const [key] = keys;
  switch (bound.kind) {
    case 'list': {
      const listed = bound.values.filter(({ value }) => value !== null);
      const isListed = anyOf(listed.map((value) => compare('=', key, value)));
      return listed.length < bound.values.length ? or([isNull(key), isListed]) : and([isNotNull(key), isListed]);
    }
    case 'range':
      return and([...keys.map(isNotNull), lies('>', keys, bound.from), lies('<', keys, bound.to)]);
    case 'default': {
      const others = parent.children!.map(({ partition }) => partition!.bound).filter((other) => other !== bound);
      return not(anyOf(others.map((other) => meetsBound(parent, other, row))));
    }
    case 'hash':
      throw notSupported(`telling which hash partition of "${parent.name}" a row is in`);
  }
}

/** The conditions for a row to be in a partition. There are none for any other table. */
export function boundsOf({ partition, parents }: TableDefinition, row: FamilyRow, withHashes = true): Expr[] {
  if (!partition) return [];
  const outer = boundsOf(parents![0], row, withHashes);
  if (partition.bound.kind === 'hash' && !withHashes) return outer;
  return [...outer, meetsBound(parents![0], partition.bound, row)];
}

/** Whether some partition of the table takes the row. True for a table that is not partitioned. */
export function hasPlace(table: TableDefinition, row: FamilyRow): Expr {
  const { partitioning, children = [] } = table;
  if (!partitioning) return TRUE;
  const bounds = children.map(({ partition }) => partition!.bound);
  const share = bounds.reduce((sum, bound) => sum + (bound.kind === 'hash' ? 1 / bound.modulus : 0), 0);
  const isComplete = share > 1 - 1e-9 || bounds.some(({ kind }) => kind === 'default');
  if (isComplete && children.every((child) => !child.partitioning)) return TRUE;
  return anyOf(children.map((child, i) => and([meetsBound(table, bounds[i], row), hasPlace(child, row)])));
}
