// Guesses at how many rows a plan gives. They affect only speed.
import { Numeric } from '../../../runtime/numeric/value.js';
import { unnest } from '../../builtins/array/sets.js';
import type { Column } from '../../ir/column.js';
import type { Call, Expr } from '../../ir/expression.js';
import { hasAtMostOneRow } from '../../ir/keys.js';
import type { FunctionScan, Plan, Scan } from '../../ir/plan.js';
import { asColumn } from '../../ir/predicates.js';
import { rangeOf } from '../../ir/range.js';
import { columnsOf, referencesOf } from '../../ir/references.js';
import type { ColumnStatistics, Statistics } from '../../ir/statistics.js';
import { nodesOf, partsOf } from '../../ir/traverse.js';

const UNKNOWN = { rows: 1000, elements: 10, distinct: 100, rounds: 10 };
/** The share of rows that pass, where nothing better is known. */
const PASSING = { range: 1 / 3, pattern: 0.1, isNull: 0.1, other: 0.5 };

function numberOf(expr: Expr): number | undefined {
  if (expr.kind !== 'Const') return undefined;
  const { value } = expr;
  if (value instanceof Numeric) return Number(value.digits) / 10 ** value.scale;
  return typeof value === 'number' || typeof value === 'bigint' ? Number(value) : undefined;
}

/** Looks through casts that keep a number what it is. */
function measuredColumn(expr: Expr): Column | undefined {
  return expr.kind === 'Call' && expr.fn.meaning === 'same number' ? measuredColumn(expr.args[0]) : asColumn(expr);
}

export class Estimates {
  /** The node that defines each column. */
  private readonly sources = new Map<Column, Plan>();
  private readonly definitions = new Map<Column, Plan>();
  private readonly known = new Map<Plan, number>();

  /** They can be asked of `root`, and of any plan that is made of its columns. */
  constructor(
    root: Plan,
    readonly statistics: Statistics,
  ) {
    for (const node of nodesOf(root)) {
      for (const column of partsOf(node).defined) this.sources.set(column, node);
      if (node.kind === 'With') this.definitions.set(node.handle, node.definition.plan);
      if (node.kind === 'Recursion') this.definitions.set(node.handle, node.seed.plan);
    }
  }

  /** In one run of the plan. */
  rows(plan: Plan): number {
    if (!this.known.has(plan)) this.known.set(plan, this.deriveRows(plan));
    return this.known.get(plan)!;
  }

  private deriveRows(plan: Plan): number {
    switch (plan.kind) {
      case 'SingleRow':
        return 1;
      case 'Scan':
        return Math.max(1, this.statistics(plan.table)?.rows ?? UNKNOWN.rows);
      case 'Values':
        return plan.rows.length;
      case 'FunctionScan':
        return hasAtMostOneRow(plan) ? 1 : this.elements(plan);
      case 'CteScan':
        return this.definitions.has(plan.handle) ? this.rows(this.definitions.get(plan.handle)!) : UNKNOWN.rows;
      case 'Filter':
        return this.rows(plan.input) * this.share(plan.predicates);
      case 'Lookup': {
        const matching = this.shareAllEqual(plan.keys.map(({ inner, outer }) => [inner, outer]));
        return this.rows(plan.input) * matching * PASSING.range ** (plan.range ?? plan.bounds ?? []).length;
      }
      case 'Join': {
        const matches = this.rows(plan.right) * this.share(plan.on);
        return this.rows(plan.left) * (plan.type === 'inner' ? matches : Math.max(matches, 1));
      }
      case 'Aggregate':
        return this.groups(
          plan.input,
          plan.keys.map(({ value }) => this.distinct(value)),
        );
      case 'Distinct':
        return this.groups(
          plan.input,
          plan.keys.map((key) => this.distinctIn(key)),
        );
      case 'Limit':
        return Math.min(this.rows(plan.input), (plan.count && numberOf(plan.count)) ?? Infinity);
      case 'Union':
        return plan.inputs.reduce((rows, input) => rows + this.rows(input.plan), 0);
      case 'Recursion':
        return UNKNOWN.rounds * Math.max(this.rows(plan.seed.plan), UNKNOWN.elements);
      default:
        return this.rows(plan.input);
    }
  }

  private groups(input: Plan, distincts: number[]): number {
    const combinations = distincts.reduce((product, count) => product * count, 1);
    return distincts.length === 0 ? 1 : Math.min(this.rows(input), combinations);
  }

  private elements({ calls: [{ fn, args }] }: FunctionScan): number {
    const [first, last] = args.map(numberOf);
    if (fn.counts && first !== undefined && last !== undefined) return Math.max(1, last - first + 1);
    const array = fn === unnest ? asColumn(args[0]) : undefined;
    return (array && this.statisticsOf(array)?.meanLength) ?? UNKNOWN.elements;
  }

  /** The scan, and the position in its table, of a column or of the one that it is another name for. */
  private origin(column: Column): [Scan, number] | undefined {
    const source = this.sources.get(column);
    if (source?.kind === 'Scan') return [source, source.columns.find((each) => each.column === column)!.index];
    const items = source?.kind === 'Compute' ? source.items : source?.kind === 'Aggregate' ? source.keys : [];
    const value = items.find((item) => item.column === column)?.value;
    const original = value && asColumn(value);
    return original && this.origin(original);
  }

  private statisticsOf(column: Column): ColumnStatistics | undefined {
    const [scan, position] = this.origin(column) ?? [];
    return scan && this.statistics(scan.table)?.column(position!);
  }

  distinctIn(column: Column): number {
    const measured = this.statisticsOf(column)?.distinct;
    if (measured !== undefined) return Math.max(1, measured);
    const source = this.origin(column)?.[0] ?? this.sources.get(column);
    // What is joined on is usually a key of one side.
    return source && columnsOf(source).has(column) && source.kind !== 'Compute'
      ? Math.max(1, this.rows(source))
      : UNKNOWN.distinct;
  }

  distinct(expr: Expr): number {
    const column = asColumn(expr);
    if (column) return this.distinctIn(column);
    const { min, max } = rangeOf(expr) ?? { min: 0, max: Infinity };
    return Math.min(max - min + 1, Math.max(1, ...[...referencesOf(expr)].map((read) => this.distinctIn(read))));
  }

  /** The share of rows, or of pairs of rows, for which all the predicates hold. */
  share(predicates: Expr[]): number {
    // A lower and an upper limit of one column each cut their own rows away.
    const cuts = new Map<Column, number>();
    const equalities: Expr[][] = [];
    let share = 1;
    for (const predicate of predicates) {
      const limit = predicate.kind === 'Call' ? this.limitIn(predicate) : undefined;
      if (limit) cuts.set(limit.column, (cuts.get(limit.column) ?? 0) + 1 - limit.share);
      else if (predicate.kind === 'Call' && predicate.fn.meaning === '=') equalities.push(predicate.args);
      else share *= this.shareOf(predicate);
    }
    share *= this.shareAllEqual(equalities);
    for (const [column, cut] of cuts) share *= Math.max(1 - cut, 1 / this.distinctIn(column));
    return share;
  }

  /** For a comparison of a column with a constant within its span. */
  private limitIn({ fn, args }: Call): { column: Column; share: number } | undefined {
    if (!['<', '<=', '>', '>='].includes(fn.meaning ?? '')) return undefined;
    const side = args[1].kind === 'Const' ? 0 : 1;
    const [column, limit] = [measuredColumn(args[side]), numberOf(args[1 - side])];
    const span = column && limit !== undefined ? this.statisticsOf(column)?.span : undefined;
    if (!span || span.min === span.max) return undefined;
    const below = Math.min(1, Math.max(0, (limit! - span.min) / (span.max - span.min) || 0));
    return { column: column!, share: fn.meaning!.startsWith('<') === (side === 0) ? below : 1 - below };
  }

  /** Several equalities between two tables are likely to be one key of several columns, which each row matches. */
  shareAllEqual(pairs: Expr[][]): number {
    const shares = pairs.map(([left, right]) => this.shareEqual(left, right));
    const product = shares.reduce((all, share) => all * share, 1);
    if (pairs.length < 2) return product;
    const tables = new Set(pairs.flat().map((side) => this.origin(asColumn(side)!)?.[0]));
    if (tables.size !== 2 || tables.has(undefined)) return product;
    const fewest = Math.min(...[...tables].map((scan) => this.rows(scan!)));
    return Math.min(...shares, Math.max(product, 1 / fewest));
  }

  private shareEqual(left: Expr, right: Expr): number {
    const varying = [left, right].filter((side) => referencesOf(side).size > 0);
    const [only] = varying;
    // A function of a column, as a prefix or a year is, tends to have far fewer values than the column.
    if (varying.length === 1 && !asColumn(only)) return 1 / Math.min(this.distinct(only), UNKNOWN.distinct);
    return 1 / Math.max(1, ...varying.map((side) => this.distinct(side)));
  }

  private shareOf(predicate: Expr): number {
    const [first, second] = predicate.args;
    switch (predicate.kind) {
      case 'And':
        return this.share(predicate.args);
      case 'Or':
        return 1 - predicate.args.reduce((failing, arm) => failing * (1 - this.share([arm])), 1);
      case 'Not':
        return 1 - this.share([first]);
      case 'IsNull': {
        const column = asColumn(first);
        return (column && this.statisticsOf(column)?.nullShare) ?? PASSING.isNull;
      }
      case 'AnyElement': {
        const count = first.kind === 'Const' && Array.isArray(first.value) ? first.value.length : UNKNOWN.elements;
        const tested = second.args.find((arg) => !referencesOf(arg).has(predicate.column));
        return tested && 'fn' in second && second.fn.meaning === '='
          ? Math.min(1, count * this.shareEqual(tested, first))
          : PASSING.other;
      }
      case 'Same':
      case 'Call':
        if (predicate.fn.meaning === '=') return this.shareEqual(first, second);
        if (predicate.fn.meaning === '<>') return Math.max(PASSING.other, 1 - this.shareEqual(first, second));
        return predicate.fn.meaning ? PASSING.range : PASSING.pattern;
      default:
        return PASSING.other;
    }
  }
}
