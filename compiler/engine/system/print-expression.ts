// A stored expression as SQL, in the form that pg_get_expr gives.
import { notSupported } from '../../../runtime/errors.js';
import { printConstant } from '../../bind/routines/describe.js';
import type { Column } from '../../ir/column.js';
import type { Call, Expr } from '../../ir/expression.js';
import { quoteIdentifier } from '../../syntax/index.js';
import { formatModified } from './type-facts.js';

const KEYWORD_FUNCTIONS = /^(current_(date|time|timestamp|user|role|catalog)|session_user|localtime|localtimestamp)$/;
const PRIORITIES: Record<string, number | undefined> = { '+': 1, '-': 1, '*': 2, '/': 2, '%': 2 };

const isCast = (expr: Expr): expr is Call => expr.kind === 'Call' && expr.fn.notation === 'cast';
const operatorOf = (expr: Expr): string | undefined =>
  expr.kind === 'Call' && expr.fn.notation === 'operator' ? expr.fn.name : undefined;

function isCompound(expr: Expr): boolean {
  return operatorOf(expr) !== undefined || ['And', 'Or', 'Not', 'IsNull', 'Same', 'AnyElement'].includes(expr.kind);
}

/** Without what fits it to its column, which nobody wrote. */
export function unconverted(expr: Expr): Expr {
  const isConversion =
    isCast(expr) || expr.kind === 'MapElements' || (expr.kind === 'Let' && expr.args[1].kind === 'Case');
  return isConversion ? unconverted(expr.args[0]) : expr;
}

export class ExpressionPrinter {
  /** What a Let or an ANY has given a name to. */
  private readonly bound = new Map<Column, Expr>();

  /** `pretty` leaves out the parentheses that are not needed. */
  constructor(
    private readonly nameOf: (column: Column) => string,
    private readonly pretty = false,
  ) {}

  print(given: Expr, needsParentheses = false): string {
    const expr = this.resolved(given);
    const text = this.bare(expr);
    return isCompound(expr) && (needsParentheses || !this.pretty) ? `(${text})` : text;
  }

  private resolved(expr: Expr): Expr {
    if (expr.kind === 'Column' && this.bound.has(expr.column)) return this.resolved(this.bound.get(expr.column)!);
    if (expr.kind !== 'Let') return expr;
    this.bound.set(expr.column, expr.args[0]);
    return this.resolved(expr.args[1]);
  }

  private list(items: Expr[]): string {
    return items.map((item) => this.print(item)).join(', ');
  }

  private bare(expr: Expr): string {
    const { args } = expr;
    switch (expr.kind) {
      case 'Const':
        return printConstant(expr).replace(/::character$/, '::bpchar');
      case 'Column':
        return this.nameOf(expr.column);
      case 'Call':
        return isCast(expr) ? this.cast(expr) : this.call(expr);
      case 'MapElements':
        return this.cast(expr);
      case 'And':
        return args.map((arg) => this.print(arg, arg.kind === 'Or')).join(' AND ');
      case 'Or':
        return args.map((arg) => this.print(arg)).join(' OR ');
      case 'Not':
        return this.negation(this.resolved(args[0]));
      case 'IsNull':
        return `${this.print(args[0], true)} IS NULL`;
      case 'AnyElement':
        return this.quantified(expr, false);
      case 'Coalesce':
        return `COALESCE(${this.list(args)})`;
      case 'Array':
        return args.length > 0 ? `ARRAY[${this.list(args)}]` : `ARRAY[]::${expr.type.name}`;
      default:
        throw notSupported('printing this expression as SQL');
    }
  }

  private negation(arg: Expr): string {
    const [left, right] = arg.args;
    if (arg.kind === 'IsNull') return `${this.print(left, true)} IS NOT NULL`;
    if (arg.kind === 'Same') return `${this.print(left, true)} IS DISTINCT FROM ${this.print(right, true)}`;
    if (arg.kind === 'AnyElement' && operatorOf(arg.args[1]) === '=') return this.quantified(arg, true);
    return `NOT ${this.print(arg, arg.kind === 'And' || arg.kind === 'Or')}`;
  }

  private quantified({ args: [array, test] }: Expr, negated: boolean): string {
    const symbol = operatorOf(test);
    if (!symbol) throw notSupported('printing this use of ANY or ALL as SQL');
    const [left, element] = test.args;
    const elements = isCast(element) ? this.suffixed(array, `${element.type.name}[]`) : this.print(array);
    return `${this.print(left, true)} ${negated ? '<> ALL' : `${symbol} ANY`} (${elements})`;
  }

  private cast(expr: Expr): string {
    return this.suffixed(expr.args[0], formatModified(expr));
  }

  private suffixed(value: Expr, type: string): string {
    return `${this.pretty ? this.print(value, true) : `(${this.print(value)})`}::${type}`;
  }

  private call(expr: Call): string {
    const { fn, args } = expr;
    const symbol = operatorOf(expr);
    if (symbol && args.length === 1) return `${symbol} ${this.print(args[0], true)}`;
    if (symbol) {
      const bindsTighter = (arg: Expr, i: number): boolean => {
        const [inner, outer] = [PRIORITIES[operatorOf(arg) ?? ''], PRIORITIES[symbol]];
        return inner !== undefined && outer !== undefined && (inner > outer || (inner === outer && i === 0));
      };
      return args.map((arg, i) => this.print(arg, !bindsTighter(arg, i))).join(` ${symbol} `);
    }
    if (KEYWORD_FUNCTIONS.test(fn.name)) return fn.name.toUpperCase() + (args.length > 0 ? `(${this.list(args)})` : '');
    // Anything else is syntax that the binder has turned into a call of its own making.
    if (!/^[\p{L}_][\p{L}\d_$]*$/u.test(fn.name) || fn.variadic) throw notSupported(`printing ${fn.name} as SQL`);
    return `${quoteIdentifier(fn.name)}(${this.list(args)})`;
  }
}

/** For an expression in which `standIns` stand for `columns`. */
export function printerOver(standIns: Column[], columns: { name: string }[], pretty = false): ExpressionPrinter {
  return new ExpressionPrinter((column) => quoteIdentifier(columns[standIns.indexOf(column)].name), pretty);
}
