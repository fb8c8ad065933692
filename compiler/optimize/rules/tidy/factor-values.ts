/**
 * Writes once, after the rows, a conversion or default that every row of a VALUES list repeats.
 * What is left is data, so a long INSERT of timestamps or serial numbers does not become as long a program.
 *
 * Precondition: the column is the same expression in every row, or the same strict function of a constant.
 *
 *   Values ('today'::date), ('tomorrow'::date)             =>      Compute day = raw::date
 *                                                                    Values ('today'), ('tomorrow')
 */
import { compute, constant, ref } from '../../../ir/build.js';
import { Column } from '../../../ir/column.js';
import { sameExpr } from '../../../ir/equivalence.js';
import type { Expr } from '../../../ir/expression.js';
import { rule } from '../../rule.js';

export const factorValues = rule('factorValues', 'Values', (node) => {
  for (const [i, column] of node.columns.entries()) {
    const model = node.rows.find((row) => row[i].kind !== 'Const')?.[i];
    if (!model) continue;
    if (node.rows.every((row) => sameExpr(row[i], model))) {
      return compute(
        { ...node, columns: node.columns.toSpliced(i, 1), rows: node.rows.map((row) => row.toSpliced(i, 1)) },
        [{ column, value: model }],
      );
    }
    if (model.kind !== 'Call' || model.fn.strict === false || model.args.length !== 1) continue;

    const raw = new Column(column.name, model.args[0].type);
    const value = { ...model, args: [ref(raw)] };
    const operandOf = (expr: Expr): Expr | undefined => {
      if (expr.kind === 'Const') return expr.value === null ? constant(null, raw.type) : undefined;
      return expr.args.length === 1 && expr.args[0].type === raw.type && sameExpr({ ...expr, args: value.args }, value)
        ? expr.args[0]
        : undefined;
    };
    const operands = node.rows.map((row) => operandOf(row[i]));
    if (operands.includes(undefined)) continue;
    return compute(
      { ...node, columns: node.columns.with(i, raw), rows: node.rows.map((row, r) => row.with(i, operands[r]!)) },
      [{ column, value }],
    );
  }
  return undefined;
});
