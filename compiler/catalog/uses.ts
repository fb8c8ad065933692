// Which objects of the catalog a type, an expression or a plan needs.
import type { Column } from '../ir/column.js';
import type { Expr } from '../ir/expression.js';
import type { Plan, Relation, Scan } from '../ir/plan.js';
import { asColumn } from '../ir/predicates.js';
import { rewriter } from '../ir/rewrite.js';
import { partsOf } from '../ir/traverse.js';
import type { Catalog } from './catalog.js';
import type { TableColumn } from './table.js';
import { baseOf, containsType, isAnonymousRecord, regclass, type SqlType } from '../types/index.js';

/** What one bound expression or query names. */
export class Needs {
  /** Relations, their columns, and functions. */
  readonly objects = new Set<object>();
  readonly types = new Set<SqlType>();
  /** How often each column is named, other than as a part of a whole row. */
  readonly named = new Map<Column, number>();
  private readonly scans: Scan[] = [];

  constructor(
    private readonly catalog: Catalog,
    root: Expr | Relation,
  ) {
    const visit = rewriter({ expr: (expr) => this.noteExpr(expr), plan: (node) => this.notePlan(node) });
    if ('kind' in root) {
      visit.expr(root);
    } else {
      visit.plan(root.plan);
      for (const column of root.columns) this.count(column, 1);
    }
    for (const { table, columns } of this.scans)
      for (const { column, index } of columns) if (this.named.get(column)) this.objects.add(table.columns[index]);
  }

  private count(column: Column, change: number): void {
    this.named.set(column, (this.named.get(column) ?? 0) + change);
  }

  /** A whole row follows its table's columns as they come and go, so it needs none of them. */
  private noteRow({ type, args }: Expr): void {
    const isWhole = ({ table, columns }: Scan): boolean =>
      table.rowType === type && columns.every(({ column }, i) => asColumn(args[i]) === column);
    for (const { column } of this.scans.find(isWhole)?.columns ?? []) this.count(column, -1);
  }

  private noteExpr(expr: Expr): Expr {
    this.types.add(expr.type);
    if (expr.kind === 'Column') this.count(expr.column, 1);
    if (expr.kind === 'Call') this.objects.add(expr.fn);
    if (expr.kind === 'Row') this.noteRow(expr);
    if (expr.kind === 'Field') this.objects.add(baseOf(expr.args[0].type).fields![expr.index]);
    if (expr.kind === 'Const' && expr.type === regclass) {
      const relation = this.catalog.relationNumbered(expr.value as number);
      if (relation) this.objects.add(relation);
    }
    return expr;
  }

  private notePlan(node: Plan): Plan {
    for (const column of partsOf(node).used) this.count(column, 1);
    if ('calls' in node) for (const { fn } of node.calls) this.objects.add(fn);
    if (node.kind === 'FunctionScan') {
      for (const { type, columns } of node.calls) {
        this.types.add(type);
        const { fields = [] } = baseOf(type);
        for (const { index } of columns) if (fields[index]) this.objects.add(fields[index]);
      }
    }
    if (node.kind === 'Scan') {
      this.objects.add(node.table);
      this.scans.push(node);
    }
    return node;
  }

  /** Whether it reads rows of the type, or makes a value that holds one. */
  concerns(target: SqlType): boolean {
    return (
      this.scans.some(({ table }) => table.rowType === target) ||
      [...this.types].some((type) => containsType(type, target))
    );
  }
}

/** Every DROP and ALTER asks about the whole catalog. Sound because a change to what a node names replaces the node. */
const known = new WeakMap<Expr | Plan, Needs>();

export function needsOf(catalog: Catalog, root: Expr | Relation): Needs {
  const node = 'kind' in root ? root : root.plan;
  if (!known.has(node)) known.set(node, new Needs(catalog, root));
  return known.get(node)!;
}

/** The objects that some types, expressions and queries need between them. */
export class Uses {
  readonly objects = new Set<object>();
  private readonly gathered: Needs[] = [];

  constructor(private readonly catalog: Catalog) {}

  type(type: SqlType): this {
    this.objects.add(type);
    if (type.element && !type.base) this.type(type.element);
    if (isAnonymousRecord(type)) for (const field of type.fields ?? []) this.type(field.type);
    return this;
  }

  add(root: Expr | Relation): this {
    const needs = needsOf(this.catalog, root);
    this.gathered.push(needs);
    for (const object of needs.objects) this.objects.add(object);
    for (const type of needs.types) this.type(type);
    return this;
  }

  /** Of a table's columns, those whose stand-ins are named. */
  among(columns: TableColumn[], standIns: Column[]): TableColumn[] {
    return columns.filter((_, i) => this.gathered.some(({ named }) => named.get(standIns[i])));
  }
}
