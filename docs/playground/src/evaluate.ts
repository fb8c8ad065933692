// Runs a script on a fresh database, and takes its last statement apart. Like the CLI, this works on the engine itself:
// the package's own interface does not show a plan before it is optimised.
import { Engine } from 'setof-internal/compiler/engine/engine.js';
import { inText } from 'setof-internal/compiler/engine/errors.js';
import { bindStatementQuery } from 'setof-internal/compiler/engine/binding.js';
import { printRelation } from 'setof-internal/compiler/ir/print.js';
import { registerTable } from 'setof-internal/compiler/jit/register-table.js';
import { Statement } from 'setof-internal/compiler/jit/statement.js';
import type * as ast from 'setof-internal/compiler/syntax/ast/index.js';
import { parseStatement, splitScript } from 'setof-internal/compiler/syntax/index.js';
import type { Execution } from 'setof-internal/runtime/query.js';
import { withSession } from 'setof-internal/runtime/session.js';
import type { Compiled, Reply, Rows } from './messages.js';

const MOST_ROWS = 1000;

function describe(engine: Engine, node: ast.Statement, statement: Statement): Compiled | undefined {
  const { compiled } = statement.compile().executable;
  if (!compiled) return undefined;
  return withSession(engine.session(), () => ({
    planBefore: node.kind === 'Query' ? printRelation(bindStatementQuery(engine.catalog, node)) : '',
    planAfter: printRelation(compiled.plan),
    rules: compiled.plan.fired,
    source: compiled.source,
  }));
}

function firstRows(statement: Statement): Rows {
  const { fields, executable } = statement.compile();
  const start = performance.now();
  const rows: Rows['rows'] = [];
  statement.execute([], 'text', (execution: Execution<(string | null)[]>) => {
    for (const row of execution.iterate()) if (rows.push(row) > MOST_ROWS) break;
  });
  return {
    command: executable.command,
    fields,
    rows: rows.slice(0, MOST_ROWS),
    hasMore: rows.length > MOST_ROWS,
    milliseconds: performance.now() - start,
  };
}

function tableDeclaredBy(node: ast.Statement): string | undefined {
  return node.kind === 'CreateTable' ? node.name.parts.at(-1) : undefined;
}

/** A table that the script declares is filled from its file once it exists. The others have their columns inferred. */
export function evaluate(sql: string, tables: Map<string, unknown>, send: (reply: Reply) => void): void {
  const engine = new Engine({ onNotice: ({ message }) => send({ kind: 'notice', message }) });
  const fill = (table: string | undefined): void => {
    if (table !== undefined && tables.has(table)) registerTable(engine, table, tables.get(table), undefined);
  };

  inText(sql, () => {
    const nodes = splitScript(sql).map((source) => parseStatement(sql, source));
    const declared = nodes.map(tableDeclaredBy);
    for (const table of tables.keys()) if (!declared.includes(table)) fill(table);

    const last = nodes.pop();
    if (!last) return send({ kind: 'rows', command: '', fields: [], rows: [], hasMore: false, milliseconds: 0 });
    for (const [i, node] of nodes.entries()) {
      engine.run(node);
      fill(declared[i]);
    }
    const statement = new Statement(engine, sql, last);
    const compiled = describe(engine, last, statement);
    if (compiled) send({ kind: 'compiled', ...compiled });
    send({ kind: 'rows', ...firstRows(statement) });
  });
}
