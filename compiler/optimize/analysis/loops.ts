// Walks a plan knowing which loops each node runs inside.
import { type Column, type ColumnSet, union } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import { hasAtMostOneRow } from '../../ir/keys.js';
import type { Plan } from '../../ir/plan.js';
import { asMembership } from '../../ir/predicates.js';
import { columnsOf, outerColumnsOf, referencesOf } from '../../ir/references.js';
import { mapExpr, mapPlan, partsOf } from '../../ir/traverse.js';

/** The columns of each enclosing loop, outermost first, after those that are fixed for the whole statement. */
export class Loops {
  constructor(private readonly levels: ColumnSet[] = [new Set()]) {}

  get depth(): number {
    return this.levels.length - 1;
  }

  /** The innermost loop that some of the columns change with. */
  levelOf(columns: Iterable<Column>): number {
    let deepest = 0;
    for (const column of columns) {
      const level = this.levels.findIndex((members) => members.has(column));
      deepest = Math.max(deepest, level < 0 ? this.depth : level);
    }
    return deepest;
  }

  upTo(level: number): Loops {
    return new Loops(this.levels.slice(0, level + 1));
  }

  inside(columns: Iterable<Column>): Loops {
    return new Loops([...this.levels, new Set(columns)]);
  }

  /** Adds columns that do not bring a loop of their own. */
  beside(columns: Iterable<Column>): Loops {
    return new Loops(this.levels.with(-1, union(this.levels[this.depth], columns)));
  }
}

/** Maps a node's children and subqueries, giving each the loops that it runs inside. */
export function mapWithLoops(node: Plan, loops: Loops, visit: (plan: Plan, loops: Loops) => Plan): Plan {
  const { children, defined } = partsOf(node);
  const perRow = (): Loops => {
    const isOnce = children.length === 1 && hasAtMostOneRow(children[0]);
    return loops[isOnce ? 'beside' : 'inside'](union(...children.map(columnsOf), defined));
  };

  const visitExpr = (expr: Expr, around: () => Loops): Expr => {
    if (expr.kind !== 'Subquery') {
      const bound = 'column' in expr && expr.kind !== 'Column' ? (): Loops => around().inside([expr.column]) : around;
      return mapExpr(expr, (arg) => visitExpr(arg, bound));
    }
    // The emitter keeps a subquery's result, or its hashed rows, for as long as what it depends on stays the same.
    const kept = around().upTo(around().levelOf(asMembership(expr) ? outerColumnsOf(expr.plan) : referencesOf(expr)));
    return mapExpr(
      expr,
      (arg) => visitExpr(arg, () => around().inside(columnsOf(expr.plan))),
      (plan) => visit(plan, kept),
    );
  };

  let position = 0;
  const loopsOfChild = (): Loops => {
    const isSecond = position++ === 1;
    if (!isSecond) return loops;
    if (node.kind === 'Join') return loops[hasAtMostOneRow(node.left) ? 'beside' : 'inside'](columnsOf(node.left));
    if (node.kind === 'With') return loops.beside([node.handle]);
    return node.kind === 'Recursion' ? loops.inside([node.handle]) : loops;
  };
  return mapPlan(node, { plan: (child) => visit(child, loopsOfChild()), expr: (expr) => visitExpr(expr, perRow) });
}
