// Plans as text, for people and for plan tests.
import type { Value } from '../../runtime/values.js';
import { evaluateCode } from '../builtins/evaluate.js';
import type { SqlType } from '../types/index.js';
import type { Column } from './column.js';
import type { Call, Expr } from './expression.js';
import { isKeyedTable } from './fixed-key.js';
import type {
  AggregateCall,
  Computed,
  Frame,
  FunctionScan,
  GroupKey,
  Join,
  Lookup,
  OrdinalBound,
  Plan,
  Relation,
  SortKey,
  Window,
} from './plan.js';
import { nodesOf, partsOf } from './traverse.js';

const LONGEST_CONSTANT = 60;

/** A line of a plan, and those beneath it. */
export interface Described {
  title: string;
  /** Absent for a heading. */
  node?: Plan;
  parts: Described[];
}

export function describeRelation({ plan, columns }: Relation): Described {
  const printer = new Printer(columns);
  return { title: `Output ${printer.columns(columns)}`.trimEnd(), parts: [printer.plan(plan)] };
}

export function printDescribed(described: Described, note: (described: Described) => string, indent = ''): string[] {
  const { title, parts } = described;
  return [indent + title + note(described), ...parts.flatMap((part) => printDescribed(part, note, `${indent}  `))];
}

export function printRelation(relation: Relation): string {
  return printDescribed(describeRelation(relation), () => '').join('\n');
}

function printConstant(value: Value, type: SqlType): string {
  if (value === null) return 'NULL';
  if (typeof value === 'boolean') return String(value);
  const text = evaluateCode<(value: Value) => string>(type.code.format)(value);
  const shown = text.length > LONGEST_CONSTANT ? `${text.slice(0, LONGEST_CONSTANT)}…` : text;
  return type.category === 'numeric' ? shown : `'${shown.replaceAll("'", "''")}'`;
}

function direction({ descending, nullsFirst }: Omit<SortKey, 'column'>): string {
  const nulls = nullsFirst === descending ? '' : ` NULLS ${nullsFirst ? 'FIRST' : 'LAST'}`;
  return `${descending ? ' DESC' : ''}${nulls}`;
}

function joinTitle({ type, right }: Join): string {
  const readsStoredRows = nodesOf(right).some(({ kind }) => ['Scan', 'CteScan', 'Lookup', 'Values'].includes(kind));
  if (!readsStoredRows && type !== 'full') return type === 'left' ? 'For each row, or padded' : 'For each row';
  return { inner: 'Join', left: 'Left join', full: 'Full join' }[type];
}

class Printer {
  private readonly labels = new Map<Column, string>();
  private readonly uses = new Map<string, number>();
  private subqueries: { label: string; plan: Plan }[] = [];
  private subqueryCount = 0;

  constructor(outputs: Column[]) {
    this.columns(outputs);
  }

  plan(node: Plan): Described {
    if (node.kind === 'Fence') return this.plan(node.input);
    const title = this.title(node).trimEnd();
    const subqueries = this.subqueries;
    this.subqueries = [];
    const parts = [
      ...subqueries.map(({ label, plan }) => ({ title: `${label}:`, parts: [this.plan(plan)] })),
      ...partsOf(node).children.map((child) => this.plan(child)),
    ];
    return { title, node, parts };
  }

  columns(columns: Column[]): string {
    return columns.map((column) => this.column(column)).join(', ');
  }

  /** Columns that share a name are numbered as they are met. */
  private column(column: Column): string {
    if (!this.labels.has(column)) {
      const count = (this.uses.get(column.name) ?? 0) + 1;
      this.uses.set(column.name, count);
      this.labels.set(column, count === 1 ? column.name : `${column.name}#${count}`);
    }
    return this.labels.get(column)!;
  }

  private title(node: Plan): string {
    switch (node.kind) {
      case 'Scan':
        return `Scan ${node.table.name}${isKeyedTable(node.table) ? ' by key' : ''} (${this.columns(partsOf(node).defined)})`;
      case 'SingleRow':
        return 'One row';
      case 'Values':
        return `Values (${this.columns(node.columns)}), ${node.rows.length} rows`;
      case 'FunctionScan':
        return this.functionScan(node);
      case 'Filter':
        return `Filter ${this.list(node.predicates, ' AND ')}`;
      case 'Compute':
        return `Compute ${this.computed(node.items)}`;
      case 'Join':
        return joinTitle(node) + (node.on.length > 0 ? ` on ${this.list(node.on, ' AND ')}` : '');
      case 'Lookup':
        return this.lookup(node);
      case 'Aggregate': {
        const calls = node.calls.map((call) => `${this.column(call.column)} = ${this.aggregate(call)}`).join(', ');
        return node.keys.length === 0
          ? `Aggregate ${calls}`
          : `${node.inRuns ? 'Group runs of' : 'Hash group by'} ${this.groupKeys(node.keys)}${calls && `: ${calls}`}`;
      }
      case 'Distinct':
        return `Distinct ${this.columns(node.keys)}`;
      case 'Window':
        return this.window(node);
      case 'Sort':
        return `Sort ${this.sortKeys(node.keys)}`;
      case 'Top':
        return `Top ${this.expr(node.count)} by ${this.sortKeys(node.keys)}${node.partition.length > 0 ? ` for each ${this.columns(node.partition)}` : ''}`;
      case 'Limit':
        return `Limit ${node.count ? this.expr(node.count) : 'ALL'}${node.offset ? ` offset ${this.expr(node.offset)}` : ''}${node.ties ? ' with ties' : ''}`;
      case 'Union':
        return `Union all (${this.columns(node.columns)})`;
      case 'With':
        return `With ${this.column(node.handle)}`;
      case 'CteScan':
        return `Read ${this.column(node.handle)} (${this.columns(partsOf(node).defined)})`;
      case 'Recursion':
        return `Recursive union${node.distinct ? '' : ' all'} ${this.column(node.handle)} (${this.columns(node.columns)})`;
      case 'Fence':
        return '';
    }
  }

  private lookup({ keys, range, indexed, order = [], bounds = [], inTableOrder }: Lookup): string {
    if (range) return 'Range lookup';
    const tests = [
      ...keys.map(
        ({ inner, outer, anyElement }) => `${this.operand(inner)} ${anyElement ? 'in' : '='} ${this.operand(outer)}`,
      ),
      ...bounds.map(
        ({ value, isUpper, inclusive }) =>
          `${this.column(order[0].column)} ${isUpper ? '<' : '>'}${inclusive ? '=' : ''} ${this.operand(value)}`,
      ),
    ].join(' AND ');
    if (!indexed) return tests ? `Hash lookup ${tests}` : 'Store once';
    const ordering = order.length > 0 && !inTableOrder ? `by ${this.sortKeys(order)}` : '';
    return `Index lookup ${[tests, ordering].filter(Boolean).join(', ')}`;
  }

  private functionScan(node: FunctionScan): string {
    const calls = node.calls.map(({ fn, args }) => `${fn.name}(${this.list(args)})`).join(', ');
    const bounds = node.bounds.map((bound) => this.bound(node.ordinal, bound)).join(' AND ');
    return `Loop ${calls} as (${this.columns(partsOf(node).defined)})${bounds && ` over ${bounds}`}${node.backward ? ', backward' : ''}`;
  }

  private bound(ordinal: Column, bound: OrdinalBound): string {
    const name = this.column(ordinal);
    if (bound.kind === 'among') return `${name} in ${this.expr(bound.value)}`;
    const shift = bound.shift === 0 ? '' : ` ${bound.shift < 0 ? '-' : '+'} ${Math.abs(bound.shift)}`;
    const value = this.expr(bound.value) + shift;
    if (bound.kind === 'stride') return `${name} = ${value} modulo ${this.operand(bound.step)}`;
    return `${name} ${{ from: '>=', to: '<=', at: '=' }[bound.kind]} ${value}`;
  }

  private window({ partition, order, calls }: Window): string {
    const shown = calls.map(
      ({ column, fn, args, filter, frame }) =>
        `${this.column(column)} = ${fn.name}(${this.list(args)})${this.filter(filter)}${this.frame(frame)}`,
    );
    const partitioning = partition.length > 0 ? ` partition by ${this.columns(partition)}` : '';
    return `Window ${shown.join(', ')}${partitioning}${order.length > 0 ? ` order by ${this.sortKeys(order)}` : ''}`;
  }

  private frame({ unit, start, end, exclude }: Frame): string {
    if (unit === 'range' && start.side === 'unbounded preceding' && end.side === 'current row' && !exclude) return '';
    const [from, to] = [start, end].map(({ side, offset }) => (offset ? `${this.operand(offset)} ${side}` : side));
    return ` [${unit} ${from} to ${to}${exclude ? `, excluding ${exclude}` : ''}]`;
  }

  private aggregate({ fn, args, distinct, order, filter }: AggregateCall): string {
    const ordering = order.map((key) => this.expr(key.value) + direction(key)).join(', ');
    return `${fn.name}(${distinct ? 'DISTINCT ' : ''}${this.list(args) || '*'}${ordering && ` ORDER BY ${ordering}`})${this.filter(filter)}`;
  }

  private filter(filter: Expr | undefined): string {
    return filter ? ` FILTER (${this.expr(filter)})` : '';
  }

  private sortKeys(keys: SortKey[]): string {
    return keys.map((key) => this.column(key.column) + direction(key)).join(', ');
  }

  private groupKeys(keys: GroupKey[]): string {
    const [hashed, following] = [false, true].map((follows) => keys.filter((key) => !!key.follows === follows));
    return this.computed(hashed) + (following.length > 0 ? `, and so by ${this.computed(following)}` : '');
  }

  private computed(items: Computed[]): string {
    return items.map(({ column, value }) => `${this.column(column)} = ${this.operand(value)}`).join(', ');
  }

  private list(exprs: Expr[], separator = ', '): string {
    return exprs.map((expr) => (expr.kind === 'Or' ? this.operand(expr) : this.expr(expr))).join(separator);
  }

  private operand(expr: Expr): string {
    if (expr.kind === 'Call' && expr.fn.meaning === 'same value') return this.operand(expr.args[0]);
    const isInfix =
      expr.kind === 'Call'
        ? expr.fn.notation === 'operator'
        : ['And', 'Or', 'Not', 'IsNull', 'Same'].includes(expr.kind);
    return isInfix ? `(${this.expr(expr)})` : this.expr(expr);
  }

  private call({ fn, args, type }: Call): string {
    if (fn.meaning === 'same value') return this.expr(args[0]);
    if (fn.notation === 'cast') return `${this.operand(args[0])}::${type.name}`;
    if (fn.notation === 'function') return `${fn.name}(${this.list(args)})`;
    return args.length === 1
      ? fn.name + this.operand(args[0])
      : args.map((arg) => this.operand(arg)).join(` ${fn.name} `);
  }

  private expr(expr: Expr): string {
    const [first, ...rest] = expr.args;
    switch (expr.kind) {
      case 'Const':
        return printConstant(expr.value, expr.type);
      case 'Column':
        return this.column(expr.column);
      case 'Param':
        return `${typeof expr.parameter.key === 'number' ? '$' : '@'}${expr.parameter.key}`;
      case 'Call':
        return this.call(expr);
      case 'Same':
        return `${this.operand(first)} IS NOT DISTINCT FROM ${this.operand(rest[0])}`;
      case 'And':
      case 'Or':
        return this.list(expr.args, ` ${expr.kind.toUpperCase()} `);
      case 'Not':
        return first.kind === 'IsNull' ? `${this.operand(first.args[0])} IS NOT NULL` : `NOT ${this.operand(first)}`;
      case 'IsNull':
        return `${this.operand(first)} IS NULL`;
      case 'Case': {
        const word = (i: number): string => (i % 2 === 1 ? 'THEN' : i === rest.length ? 'ELSE' : 'WHEN');
        return `CASE ${expr.args.map((arg, i) => `${word(i)} ${this.expr(arg)}`).join(' ')} END`;
      }
      case 'Coalesce':
      case 'Row':
      case 'Succeeds':
        return `${expr.kind.toUpperCase()}(${this.list(expr.args)})`;
      case 'Array':
        return `ARRAY[${this.list(expr.args)}]`;
      case 'Subscript':
        return `${this.operand(first)}[${this.list(rest, '][')}]`;
      case 'Field':
        return `(${this.expr(first)}).${first.type.fields?.[expr.index].name ?? expr.index + 1}`;
      case 'Let':
        return `(${this.expr(rest[0])} where ${this.column(expr.column)} = ${this.expr(first)})`;
      case 'AnyElement':
      case 'MapElements':
        return `${expr.kind === 'AnyElement' ? 'any' : 'map'}(${this.expr(rest[0])} for ${this.column(expr.column)} in ${this.expr(first)})`;
      case 'Subquery': {
        const label = `subquery ${++this.subqueryCount}`;
        this.subqueries.push({ label, plan: expr.plan });
        return `${expr.form}(${first ? `${this.expr(first)} of ` : ''}${label})`;
      }
    }
  }
}
