/**
 * Writes once, after the rows, a conversion or default that every row of a VALUES list repeats.
 * What is left is data, so a long INSERT of timestamps or serial numbers does not become as long a program.
 *
 * Preconditions:
 * - The column is the same expression in every row, or the same strict function of one argument.
 * - Volatile columns all move, or none does: in `(nextval('s'), currval('s')), (nextval('s'), 0)` each row's calls
 *   come before the next row's.
 * - They are still evaluated for the rows that a WHERE above drops.
 * - A volatile list does not read an outer row. Without its `t.v`, `(nextval('s'), t.v), (0, t.v)` would be run only once.
 *
 *   Values ('today'::date), ('tomorrow'::date)             =>      Compute day = raw::date
 *                                                                    Values ('today'), ('tomorrow')
 */
import { compute, constant, ref } from '../../../ir/build.js';
import { Column } from '../../../ir/column.js';
import { canShare } from '../../../ir/effects.js';
import { sameExpr } from '../../../ir/equivalence.js';
import type { Expr } from '../../../ir/expression.js';
import { outerColumnsOf } from '../../../ir/references.js';
import { rule } from '../../rule.js';

/** A column of the list: `cells` are stored in `column`, and `value` is computed afterwards. Either may be missing. */
interface Factored {
  stored?: { column: Column; cells: Expr[] };
  value?: Expr;
}

function factor(column: Column, cells: Expr[]): Factored | undefined {
  const model = cells.find(({ kind }) => kind !== 'Const');
  if (!model) return undefined;
  if (cells.every((cell) => sameExpr(cell, model))) return { value: model };
  if (model.kind !== 'Call' || model.fn.strict === false || model.args.length !== 1) return undefined;

  const raw = new Column(column.name, model.args[0].type);
  const value = { ...model, args: [ref(raw)] };
  const operands = cells.flatMap((cell) => {
    if (cell.kind === 'Const') return cell.value === null ? constant(null, raw.type) : [];
    const isAlike =
      cell.args.length === 1 && cell.args[0].type === raw.type && sameExpr({ ...cell, args: value.args }, value);
    return isAlike ? cell.args[0] : [];
  });
  return operands.length === cells.length ? { stored: { column: raw, cells: operands }, value } : undefined;
}

export const factorValues = rule('factorValues', 'Values', (node) => {
  if (!canShare(node) && outerColumnsOf(node).size > 0) return undefined;
  const { columns, rows } = node;
  const written = columns.map((column, i): Factored => ({ stored: { column, cells: rows.map((row) => row[i]) } }));
  const factored = written.map((whole, i) => factor(columns[i], whole.stored!.cells) ?? whole);
  const keepsVolatile = factored.some(({ stored }) => stored && !stored.cells.every(canShare));
  const chosen = factored.map((part, i) => (keepsVolatile && part.value && !canShare(part.value) ? written[i] : part));

  const items = chosen.flatMap(({ value }, i) => (value ? { column: columns[i], value } : []));
  if (items.length === 0) return undefined;
  const stored = chosen.flatMap((part) => part.stored ?? []);
  const plan = compute(
    {
      kind: 'Values',
      columns: stored.map(({ column }) => column),
      rows: rows.map((_, r) => stored.map(({ cells }) => cells[r])),
    },
    items,
  );
  // A Limit that keeps every row, so that no filter can go between the rows and their calls.
  return items.every(({ value }) => canShare(value)) ? plan : { kind: 'Limit', input: plan };
});
