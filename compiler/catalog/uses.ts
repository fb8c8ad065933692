// Which objects of the catalog a type, an expression or a plan needs.
import type { Builtin } from '../builtins/entry.js';
import type { Column } from '../ir/column.js';
import type { Expr } from '../ir/expression.js';
import type { Plan, Relation, Scan } from '../ir/plan.js';
import { asColumn } from '../ir/predicates.js';
import { partsOf } from '../ir/traverse.js';
import type { Catalog } from './catalog.js';
import { rewriter } from './stored.js';
import type { TableColumn } from './table.js';
import { baseOf, isAnonymousRecord, regclass, type SqlType } from './types/index.js';

/** Relations, their columns, types and functions, gathered from whatever it is shown. */
export class Uses {
  readonly objects = new Set<object>();
  /** How often each column is named, other than as a part of a whole row. */
  private readonly named = new Map<Column, number>();
  private readonly scans: Scan[] = [];
  private readonly visit = rewriter({ expr: (expr) => this.noteExpr(expr), plan: (node) => this.notePlan(node) });

  constructor(private readonly catalog: Catalog) {}

  type(type: SqlType): this {
    this.objects.add(type);
    if (type.element && !type.base) this.type(type.element);
    if (isAnonymousRecord(type)) for (const field of type.fields ?? []) this.type(field.type);
    return this;
  }

  expr(expr: Expr): this {
    this.visit.expr(expr);
    return this.noteScannedColumns();
  }

  relation({ plan, columns }: Relation): this {
    for (const column of columns) this.count(column, 1);
    this.visit.plan(plan);
    return this.noteScannedColumns();
  }

  /** Of a table's columns, those whose stand-ins have been named so far. */
  among(columns: TableColumn[], standIns: Column[]): TableColumn[] {
    return columns.filter((_, i) => this.named.get(standIns[i]));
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

  private noteScannedColumns(): this {
    for (const { table, columns } of this.scans)
      for (const { column, index } of columns) if (this.named.get(column)) this.objects.add(table.columns[index]);
    return this;
  }

  private noteFunction(fn: Builtin): void {
    this.objects.add(fn);
  }

  private noteExpr(expr: Expr): Expr {
    // The type of a column is a matter for whatever defines the column.
    if (expr.kind === 'Column') this.count(expr.column, 1);
    else this.type(expr.type);
    if (expr.kind === 'Call') this.noteFunction(expr.fn);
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
    if ('calls' in node) for (const { fn } of node.calls) this.noteFunction(fn);
    if (node.kind === 'FunctionScan') {
      for (const { type, columns } of node.calls) {
        this.type(type);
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
}
