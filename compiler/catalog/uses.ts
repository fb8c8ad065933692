// Which objects of the catalog a type, an expression or a plan needs.
import type { Builtin } from '../builtins/entry.js';
import type { Column } from '../ir/column.js';
import type { Expr } from '../ir/expression.js';
import type { Plan, Relation, Scan } from '../ir/plan.js';
import { partsOf } from '../ir/traverse.js';
import type { Catalog } from './catalog.js';
import { rewriter } from './stored.js';
import type { TableColumn } from './table.js';
import { baseOf, isAnonymousRecord, regclass, type SqlType } from './types/index.js';

/** Relations, their columns, types and functions, gathered from whatever it is shown. */
export class Uses {
  readonly objects = new Set<object>();
  private readonly named = new Set<Column>();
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
    for (const column of columns) this.named.add(column);
    this.visit.plan(plan);
    return this.noteScannedColumns();
  }

  /** Of a table's columns, those whose stand-ins have been named so far. */
  among(columns: TableColumn[], standIns: Column[]): TableColumn[] {
    return columns.filter((_, i) => this.named.has(standIns[i]));
  }

  private noteScannedColumns(): this {
    for (const { table, columns } of this.scans)
      for (const { column, index } of columns) if (this.named.has(column)) this.objects.add(table.columns[index]);
    return this;
  }

  private noteFunction(fn: Builtin): void {
    this.objects.add(fn);
  }

  private noteExpr(expr: Expr): Expr {
    // The type of a column is a matter for whatever defines the column.
    if (expr.kind === 'Column') this.named.add(expr.column);
    else this.type(expr.type);
    if (expr.kind === 'Call') this.noteFunction(expr.fn);
    if (expr.kind === 'Field') this.objects.add(baseOf(expr.args[0].type).fields![expr.index]);
    if (expr.kind === 'Const' && expr.type === regclass) {
      const relation = this.catalog.relationNumbered(expr.value as number);
      if (relation) this.objects.add(relation);
    }
    return expr;
  }

  private notePlan(node: Plan): Plan {
    for (const column of partsOf(node).used) this.named.add(column);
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
