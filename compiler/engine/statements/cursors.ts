// DECLARE, FETCH, MOVE and CLOSE.
import type { Batch } from '../../../runtime/columns/column.js';
import type { Value } from '../../../runtime/values.js';
import { type Result, rowTypeOf } from '../../bind/routines/late.js';
import type { Field } from '../../types/index.js';
import type * as ast from '../../syntax/ast/index.js';
import { bindStatementQuery } from '../binding.js';
import { newBuilder } from '../builders.js';
import type { StatementContext } from '../context.js';
import { cursorOutsideTransaction } from '../errors.js';
import { command, type Executable, oneBatch } from '../executable.js';
import { compileQuery } from '../query.js';

export function prepareDeclare(
  context: StatementContext,
  { name, query: node, forwardOnly, hold, at }: ast.DeclareCursor,
): Executable {
  const query = compileQuery(context, bindStatementQuery(context.catalog, node));
  const run = (parameters: Value[]): Result => {
    const { length, columns } = query.batch(parameters);
    const rows = Array.from({ length }, (_, row) => columns.map((column) => column.get(row)));
    return { rowType: rowTypeOf(query.fields), rows, count: length };
  };
  return {
    command: 'DECLARE CURSOR',
    parameters: query.parameters,
    fields: [],
    start(parameters) {
      if (!hold && context.transactions.startedAt === undefined) throw cursorOutsideTransaction(at);
      context.cursors.open(name, () => run(parameters), { forwardOnly, hold });
      return {};
    },
  };
}

function batchOf(fields: Field[], rows: Value[][]): Batch {
  const builders = fields.map(({ type }) => newBuilder(type));
  for (const row of rows) builders.forEach((builder, i) => builder.add(row[i]));
  return { length: rows.length, columns: builders.map((builder) => builder.view()) };
}

export function prepareFetch({ cursors }: StatementContext, node: ast.Fetch): Executable {
  if (node.move) return command('MOVE', () => cursors.fetch(node.name, node).count);
  const fields = cursors.fieldsOf(node.name);
  return {
    command: 'FETCH',
    parameters: [],
    fields: fields ?? [],
    isStale: () => cursors.fieldsOf(node.name) !== fields,
    start() {
      const { rows } = cursors.fetch(node.name, node);
      return { batches: oneBatch(batchOf(fields!, rows)) };
    },
  };
}

export function prepareClose({ cursors }: StatementContext, { name }: ast.CloseCursor): Executable {
  return command('CLOSE CURSOR', () => (name === undefined ? cursors.closeAll() : cursors.close(name)));
}
