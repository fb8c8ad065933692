import type { Batch } from '../../../runtime/columns/column.js';
import { inTable } from '../../../runtime/columns/errors.js';
import { locating } from '../../bind/errors.js';
import { bindTable, requireTable } from '../../bind/queries/from.js';
import { rootScope } from '../../bind/scope.js';
import { conform } from '../../bind/typing/domains.js';
import { targetColumns } from '../../bind/writes/columns.js';
import { insertedRows } from '../../bind/writes/insert.js';
import { writtenTable } from '../../bind/writes/written.js';
import { evaluateCode } from '../../builtins/evaluate.js';
import type { TableColumn, TableDefinition } from '../../catalog/table.js';
import { baseOf } from '../../types/index.js';
import { transientTable } from '../../ir/write.js';
import type * as ast from '../../syntax/ast/index.js';
import { newBuilder } from '../builders.js';
import type { DataContext } from '../context.js';
import * as errors from '../errors.js';
import { compileDataStatement } from '../writes/statement.js';
import { copyLines } from './copy-format.js';

/** The data is read into a table of plain types, which is then inserted as any query's rows would be. */
export function copy(context: DataContext, statement: ast.Copy): number {
  const { at } = statement;
  const scope = rootScope({ catalog: context.catalog });
  const table = requireTable(statement.table.parts, scope, statement.table.at);
  context.catalog.setAside.checkAccess(table, 'insert', at);
  const targets = statement.columns
    ? targetColumns(table, statement.columns)
    : table.columns.filter(({ generated }) => !generated);
  const staging: TableDefinition = {
    ...transientTable(
      'rows',
      table.name,
      targets.map(({ name, type }) => ({ name, type: baseOf(type) })),
    ),
    schema: table.schema,
  };
  context.stores.of(staging).load(readData(statement, staging));

  const { plan, sources } = bindTable(staging, undefined);
  const changes = insertedRows(
    writtenTable(table),
    { columns: targets.map(({ name }) => ({ name, path: [], at })), overriding: 'system', at },
    { plan, rows: [sources[0].fields.map(({ value }) => conform(value))] },
    scope,
  );
  const insert = compileDataStatement(context, { ctes: new Map(), main: { command: 'INSERT', table, changes } }, []);
  return locating(at, () => insert.start([], Infinity).count!);
}

function readData({ data, dataAt, options, at }: ast.Copy, { name, columns }: TableDefinition): Batch {
  const builders = columns.map(({ type }) => newBuilder(type));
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
