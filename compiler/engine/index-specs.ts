// What each key or unique index of a table holds for a row.
import type { Value } from '../../runtime/values.js';
import { materialize } from '../bind/queries/query.js';
import type { ComputedKey, TableDefinition, TableKey } from '../catalog/table.js';
import { filter, SINGLE_ROW } from '../ir/build.js';
import type { Expr, Parameter } from '../ir/expression.js';
import { referencesOf } from '../ir/references.js';
import { substitute } from '../ir/substitute.js';
import type { DataContext } from './context.js';
import { type CompiledQuery, compileQuery } from './query.js';
import type { IndexSpec, RowReader } from './storage/unique-index.js';

export function indexSpec(context: DataContext, table: TableDefinition, definition: TableKey | ComputedKey): IndexSpec {
  if ('values' in definition) return computedSpec(context, definition);
  const positions = definition.columns;
  const types = positions.map((position) => table.columns[position].type);
  return { definition, positions, types, valuesOf: (read) => positions.map(read) };
}

/** The key is a query whose parameters are the row's columns, and which has no row where the index has none. */
function computedSpec(context: DataContext, definition: ComputedKey): IndexSpec {
  const { columns, values, conditions } = definition;
  const used = columns.filter((column) => [...values, ...conditions].some((expr) => referencesOf(expr).has(column)));
  const positions = used.map((column) => columns.indexOf(column));
  const parameters = used.map(({ type }, i): Parameter => ({ key: i + 1, type }));
  const given = new Map(
    parameters.map((parameter, i) => [used[i], { kind: 'Param', parameter, type: parameter.type, args: [] } as Expr]),
  );
  const ofParameters = (expr: Expr): Expr => substitute(expr, given);
  const relation = materialize(filter(SINGLE_ROW, conditions.map(ofParameters)), values.map(ofParameters));
  let compiled: { version: number; query: CompiledQuery } | undefined;
  const valuesOf = (read: RowReader): Value[] | undefined => {
    // The index outlasts changes to the enums and functions that it uses.
    const { version } = context.catalog;
    if (compiled?.version !== version)
      compiled = { version, query: compileQuery(context, { ...relation, names: values.map(() => 'key'), parameters }) };
    const key = compiled.query.batch(positions.map(read));
    return key.length > 0 ? key.columns.map((column) => column.get(0)) : undefined;
  };
  return { definition, positions, types: values.map(({ type }) => type), valuesOf };
}
