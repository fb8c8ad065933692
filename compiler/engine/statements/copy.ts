import { throughFamily } from '../../bind/writes/families.js';
import type { Batch } from '../../../runtime/columns/column.js';
import type { TableSource } from '../../../runtime/columns/input.js';
import { joinBatches } from '../../../runtime/columns/spec.js';
import { locating } from '../../bind/errors.js';
import { bindTable, requireTable } from '../../bind/queries/from.js';
import { rootScope } from '../../bind/scope.js';
import { conform } from '../../bind/typing/domains.js';
import { reviewOf, targetColumns } from '../../bind/writes/columns.js';
import { insertedRows } from '../../bind/writes/insert.js';
import { writtenTable } from '../../bind/writes/written.js';
import type { TableDefinition } from '../../catalog/table.js';
import { baseOf } from '../../types/index.js';
import { transientTable, type Write } from '../../ir/write.js';
import type * as ast from '../../syntax/ast/index.js';
import type { DataContext } from '../context.js';
import { compileDataStatement } from '../writes/statement.js';
import { readCopyData } from './copy-scan.js';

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
  const batches = readCopyData(statement, staging);
  context.sources.set(staging, {
    source: sourceOf(batches, staging),
    rows: batches.reduce((sum, { length }) => sum + length, 0),
  });

  const { plan, sources } = bindTable(staging, undefined);
  const written = throughFamily(context.catalog, writtenTable(table, ['INSERT']), ['INSERT'], { at });
  const changes = insertedRows(
    written,
    { columns: targets.map(({ name }) => ({ name, path: [], at })), overriding: 'system', at },
    { plan, rows: [sources[0].fields.map(({ value }) => conform(value))] },
    scope,
  );
  try {
    const main: Write = {
      command: 'INSERT',
      table: written.table,
      actions: [{ command: 'INSERT' }],
      reviewed: reviewOf(written),
      changes,
    };
    const insert = compileDataStatement(context, { ctes: new Map(), main }, []);
    return locating(at, () => insert.start([], Infinity).count!);
  } finally {
    context.sources.delete(staging);
  }
}

function sourceOf(batches: Batch[], { columns }: TableDefinition): TableSource {
  return {
    scanBatches(spec, batchRows) {
      const positions = spec.columns.map(({ name }) => columns.findIndex((column) => column.name === name));
      const wanted = batches.map(({ length, columns: all }) => ({ length, columns: positions.map((i) => all[i]) }));
      return batchRows === Infinity || wanted.length === 0 ? [joinBatches(wanted, spec)] : wanted;
    },
  };
}
