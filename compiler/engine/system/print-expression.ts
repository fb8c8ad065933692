// A stored expression as SQL, in the form that pg_get_expr gives.
import { notSupported } from '../../../runtime/errors.js';
import { printConstant } from '../../bind/routines/describe.js';
import type { Column } from '../../ir/column.js';
import type { Call, Expr } from '../../ir/expression.js';
import { quoteIdentifier } from '../../syntax/index.js';
import { any } from '../../types/index.js';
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

/** The arguments of a built-in, less those at the end that the binder has filled in. */
function withoutDefaults({ fn, args }: Call): Expr[] {
  const given = [...args];
  for (const text of fn.defaults?.toReversed() ?? []) {
    const last = given.at(-1)!;
    if (last.kind !== 'Const' || String(last.value) !== String(text)) break;
    given.pop();
  }
  return given;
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
    const [first, second] = args;
    if (fn.name === 'timezone' && second) return `(${this.print(second)} AT TIME ZONE ${this.print(first)})`;
    if (fn.name === 'extract' && first.kind === 'Const') return `EXTRACT(${first.value} FROM ${this.print(second)})`;
    // Any other odd name is that of a call which the binder has made up.
    if (!/^[\p{L}_][\p{L}\d_$]*$/u.test(fn.name)) throw notSupported(`printing ${fn.name} as SQL`);
    const texts = withoutDefaults(expr).map((arg) => this.print(arg));
    if (fn.variadic && (expr.spread || fn.args.at(-1) !== any)) texts.push(`VARIADIC ${texts.pop()}`);
    return `${quoteIdentifier(fn.name)}(${texts.join(', ')})`;
  }
}

/** For an expression in which `standIns` stand for `columns`. */
export function printerOver(standIns: Column[], columns: { name: string }[], pretty = false): ExpressionPrinter {
  return new ExpressionPrinter((column) => quoteIdentifier(columns[standIns.indexOf(column)].name), pretty);
}
