import type { Batch } from '../../runtime/columns/column.js';
import type { Value } from '../../runtime/values.js';
import type { Column } from '../ir/column.js';
import type { Const, Expr, Param, Parameter } from '../ir/expression.js';
import type { Plan, Relation } from '../ir/plan.js';
import { newBuilder } from './builders.js';

/** Makes the rows of a plan that has only constants and parameters, as most INSERTs do, and so needs no code. */
export function listedRows(
  { plan, columns }: Relation,
  parameters: Parameter[],
): ((given: Value[]) => Batch) | undefined {
  const computed = new Map<Column, Expr>();
  let source: Plan = plan;
  for (; source.kind === 'Compute'; source = source.input)
    for (const { column, value } of source.items) computed.set(column, value);
  if (source.kind !== 'Values' && source.kind !== 'SingleRow') return undefined;
  const { rows, columns: listed } = source.kind === 'Values' ? source : { rows: [[]], columns: [] as Column[] };

  const isListed = (value: Expr): value is Const | Param => value.kind === 'Const' || value.kind === 'Param';
  const lists: (Const | Param)[][] = [];
  if (![...computed.values()].every(isListed)) return undefined;
  for (const column of columns) {
    const position = listed.indexOf(column);
    const values = rows.map((row) => computed.get(column) ?? row[position]);
    if (!values.every(isListed)) return undefined;
    lists.push(values);
  }
  return (given) => ({
    length: rows.length,
    columns: lists.map((values, i) => {
      const builder = newBuilder(columns[i].type);
      for (const value of values)
        builder.add(value.kind === 'Const' ? value.value : given[parameters.indexOf(value.parameter)]);
      return builder.view();
    }),
  });
}
