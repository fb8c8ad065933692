/**
 * Keeps the rows of a long VALUES list out of the plan, where each would be several nodes for every rule to visit.
 * A column's cells nearly always have a few forms, such as a cast of some constant, or the default. The constants
 * become the rows of a transient table, and the plan has each form once.
 */
import type { Value } from '../../../runtime/values.js';
import { bool, type SqlType } from '../../types/index.js';
import { ref } from '../../ir/build.js';
import { Column } from '../../ir/column.js';
import { sameExpr } from '../../ir/equivalence.js';
import type { Const, Expr } from '../../ir/expression.js';

const MOST_FORMS = 16;

/** By column, the value in each row. */
export type ListedData = Map<Column, Value[]>;

interface Form {
  expr: Expr;
  /** Stands in `expr` for its constant, if it has one. */
  hole?: Column;
  constants: Value[];
  /** Whether each row has this form. */
  chosen: boolean[];
}

const isConst = (expr: Expr): expr is Const => expr.kind === 'Const';

function isConversion(expr: Expr): boolean {
  return expr.kind === 'Let' || expr.kind === 'MapElements' || (expr.kind === 'Call' && expr.fn.notation === 'cast');
}

/** The constant that an expression only converts. */
function constantIn(expr: Expr): { type: SqlType; value: Value } | undefined {
  if (isConversion(expr)) return constantIn(expr.args[0]);
  if ((expr.kind === 'Array' || expr.kind === 'Row') && expr.args.every(isConst))
    return { type: expr.type, value: expr.args.map(({ value }) => value) };
  return isConst(expr) ? expr : undefined;
}

function withHole(expr: Expr, hole: Column): Expr {
  return isConversion(expr) ? { ...expr, args: expr.args.with(0, withHole(expr.args[0], hole)) } : ref(hole);
}

/**
 * One expression that gives every row's value, from columns that it adds to `data`. Undefined if the cells have too
 * many forms. Rows for which `kinOf` gives the same thing are known to have the same form.
 */
export function factorCells(
  name: string,
  length: number,
  cellAt: (row: number) => Expr,
  kinOf: (row: number) => unknown,
  data: ListedData,
): Expr | undefined {
  const forms: Form[] = [];
  const byKin = new Map<unknown, Form>();
  const formOf = (cell: Expr, type: SqlType | undefined): Form => {
    const found = forms.find(
      ({ expr, hole }) => hole?.type === type && sameExpr(expr, hole ? withHole(cell, hole) : cell),
    );
    if (found) return found;
    const hole = type && new Column(name, type);
    const [constants, chosen] = [Array.from({ length }, (): Value => null), Array.from({ length }, () => false)];
    forms.push({ expr: hole ? withHole(cell, hole) : cell, hole, constants, chosen });
    return forms.at(-1)!;
  };

  for (let row = 0; row < length; row++) {
    const cell = cellAt(row);
    const constant = constantIn(cell);
    const kin = kinOf(row);
    const form = byKin.get(kin) ?? formOf(cell, constant?.type);
    if (forms.length > MOST_FORMS) return undefined;
    if (kin !== undefined) byKin.set(kin, form);
    form.chosen[row] = true;
    form.constants[row] = constant?.value ?? null;
  }

  const args = forms.flatMap(({ expr, hole, constants, chosen }, i) => {
    if (hole) data.set(hole, constants);
    if (i === forms.length - 1) return [expr];
    const flag = new Column(`${name} form`, bool);
    data.set(flag, chosen);
    return [ref(flag), expr];
  });
  return args.length === 1 ? args[0] : { kind: 'Case', args, type: args[1].type };
}
