// Relations whose rows are computed: views, and the one row of a sequence.
import type { Catalog } from '../../catalog/catalog.js';
import { rewriter } from '../../catalog/stored.js';
import type { TableDefinition } from '../../catalog/table.js';
import { bool, int8, regclass } from '../../catalog/types/index.js';
import { compute, constant, inline, ref, SINGLE_ROW } from '../../ir/build.js';
import type { Expr } from '../../ir/expression.js';
import type { Plan, Relation } from '../../ir/plan.js';
import { cloneRelation } from '../../ir/substitute.js';
import * as errors from '../errors.js';
import type { BindContext } from '../scope.js';
import { materialize } from './query.js';

/** A stored view reads another by a Scan, so that it follows a replacement of the other. */
function expandView(catalog: Catalog, view: TableDefinition, within: TableDefinition[]): Relation {
  if (within.includes(view)) throw errors.viewReadsItself(view.name);
  const expandScan = (node: Plan): Plan => {
    if (node.kind !== 'Scan') return node;
    catalog.setAside.checkAccess(node.table, 'read');
    if (!node.table.view) return node;
    const { plan, columns } = expandView(catalog, node.table, [...within, view]);
    return compute(
      plan,
      node.columns.map(({ column, index }) => ({ column, value: ref(columns[index]) })),
    );
  };
  const { plan, columns } = cloneRelation(view.view!);
  // Positions in the text of CREATE VIEW mean nothing in the statement that reads it.
  const unplaced = (expr: Expr): Expr => (expr.at === undefined ? expr : { ...expr, at: undefined });
  return { plan: rewriter({ plan: expandScan, expr: unplaced }).plan(plan), columns };
}

function sequenceRow(number: number): Relation {
  const state = (part: string, type: Expr['type']): Expr =>
    inline(part, `sessionCatalog().sequenceState($1).${part}`, [constant(number, regclass)], type, {
      volatility: 'stable',
      neverNull: true,
    });
  return materialize(SINGLE_ROW, [state('value', int8), constant(0, int8), state('used', bool)]);
}

/** Undefined for a relation that is to be scanned. */
export function computedRows(relation: TableDefinition, { catalog, stored }: BindContext): Relation | undefined {
  if (relation.sequence) return sequenceRow(catalog.numberOf(relation));
  return relation.view && !stored ? expandView(catalog, relation, []) : undefined;
}
