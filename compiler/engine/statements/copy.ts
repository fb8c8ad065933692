import type { Builder } from '../../../runtime/columns/builders.js';
import type { Batch } from '../../../runtime/columns/column.js';
import { inTable } from '../../../runtime/columns/errors.js';
import { locating } from '../../bind/errors.js';
import { completeRows, targetColumns } from '../../bind/insert.js';
import { bindTable, requireTable } from '../../bind/queries/from.js';
import { rootScope } from '../../bind/scope.js';
import { evaluateCode } from '../../builtins/evaluate.js';
import type { TableColumn, TableDefinition } from '../../catalog/table.js';
import { baseOf } from '../../catalog/types/index.js';
import { builderCode } from '../../emit/columns.js';
import type * as ast from '../../syntax/ast/index.js';
import type { Engine } from '../engine.js';
import * as errors from '../errors.js';
import { compileQuery } from '../query.js';
import { copyLines } from './copy-format.js';

/** The data is read into a table of plain types, which is then inserted as any query's rows would be. */
export function copy(engine: Engine, statement: ast.Copy): number {
  const table = requireTable(statement.table.parts, rootScope({ catalog: engine.catalog }), statement.table.at);
  const targets = targetColumns(table, statement.columns);
  const staging: TableDefinition = {
    ...table,
    keys: [],
    columns: targets.map(({ name, type }) => ({ name, type: baseOf(type), notNull: false })),
  };
  engine.storeOf(staging).append(readData(statement, staging));

  const {
    plan,
    sources: [{ fields }],
  } = bindTable(staging, undefined);
  const rows = completeRows(table, targets, { plan, outputs: fields });
  const batch = compileQuery(engine, { ...rows, names: table.columns.map(({ name }) => name), parameters: [] }).batch(
    [],
  );
  locating(statement.at, () => engine.storeOf(table).append(batch));
  return batch.length;
}

function readData({ data, dataAt, options, at }: ast.Copy, { name, columns }: TableDefinition): Batch {
  const builders = columns.map(({ type }) => evaluateCode<() => Builder>(`() => ${builderCode(type)}`)());
  const parsers = columns.map(({ type }: TableColumn) => evaluateCode<(text: string) => object>(type.code.parse));
  let length = 0;
  for (const { fields, start } of copyLines(data, options, at)) {
    if (fields.length !== columns.length) {
      throw errors.badCopyData(
        `row ${length + 1} for table "${name}" has ${fields.length} fields, not ${columns.length}`,
        dataAt + start,
      );
    }
    locating(dataAt + start, () =>
      fields.forEach((field, i) => {
        try {
          builders[i].add(field === null ? null : parsers[i](field));
        } catch (error) {
          throw inTable(error, name, length, [columns[i].name]);
        }
      }),
    );
    length++;
  }
  return { length, columns: builders.map((builder) => builder.view()) };
}
