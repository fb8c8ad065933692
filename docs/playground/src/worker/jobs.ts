// What the page can ask about a script's last statement: its first rows, its times, or a file of all its rows.
import type { TextRow } from 'setof-internal/compiler/cli/formats/format.js';
import { TEXT_FORMATS } from 'setof-internal/compiler/cli/formats/text.js';
import { typeOfParameter } from 'setof-internal/compiler/emit/index.js';
import { bindStatementQuery } from 'setof-internal/compiler/engine/binding.js';
import type { Engine } from 'setof-internal/compiler/engine/engine.js';
import { printRelation } from 'setof-internal/compiler/ir/print.js';
import type { Statement } from 'setof-internal/compiler/jit/statement.js';
import { RULE_NAMES } from 'setof-internal/compiler/optimize/index.js';
import type { Batch } from 'setof-internal/runtime/columns/column.js';
import { SqlError } from 'setof-internal/runtime/errors.js';
import { drive } from 'setof-internal/runtime/io/feed.js';
import type { Execution } from 'setof-internal/runtime/query.js';
import type { Outcome, Plans, Progress, Rows, RowsFormat, Work } from '../messages.js';
import type { ReadFiles } from './read-files.js';
import { ScriptSession } from './session.js';

type Send = (progress: Progress) => void;

const MOST_ROWS = 1000;
const MOST_FILE_CHARACTERS = 200e6;
const MOST_TIMED_RUNS = 5;
const ENOUGH_TIMING_MS = 500;

const labelOf = (key: number | string): string => (typeof key === 'number' ? `$${key}` : `@${key}`);

function begin(statement: Statement, { parameters }: Work): Execution<TextRow> {
  const given = statement.compile().parameters.map(({ key, optional }) => {
    const value = parameters[labelOf(key)];
    if (value === undefined && !optional) throw new SqlError('42P02', `give ${labelOf(key)} a value, below the SQL`);
    return [typeof key === 'number' ? key - 1 : key, value];
  });
  return statement.execute(Object.fromEntries(given), 'text', (execution: Execution<TextRow>) => execution);
}

function plansOf(engine: Engine, statement: Statement): Plans | undefined {
  const { node } = statement;
  return statement.inspect(
    ({ compiled }) =>
      compiled && {
        planBefore: node.kind === 'Query' ? printRelation(bindStatementQuery(engine.catalog, node)) : '',
        planAfter: printRelation(compiled.plan),
        rules: compiled.plan.fired,
      },
  );
}

/** Code is generated when it is first wanted, which would otherwise be within the time of the run. */
function generateCode(statement: Statement): void {
  statement.inspect(({ compiled }) => compiled?.source);
}

function firstRows(statement: Statement, work: Work): Rows {
  const { fields, executable } = statement.compile();
  generateCode(statement);
  const start = performance.now();
  const rows: TextRow[] = [];
  for (const row of begin(statement, work).iterate()) if (rows.push(row) > MOST_ROWS) break;
  return {
    command: executable.command,
    fields,
    rows: rows.slice(0, MOST_ROWS),
    hasMore: rows.length > MOST_ROWS,
    milliseconds: performance.now() - start,
  };
}

export function run(work: Work, files: ReadFiles, send: Send): Outcome {
  const session = new ScriptSession(work.sql, files, { onNotice: ({ message }) => send({ kind: 'notice', message }) });
  try {
    const statement = session.setUp();
    send({ kind: 'tables', tables: session.tables() });
    const parameters = statement?.compile().executable.parameters ?? [];
    send({
      kind: 'parameters',
      parameters: parameters.map((each) => ({ name: labelOf(each.key), type: typeOfParameter(each).name })),
    });
    if (!statement) return { kind: 'rows', command: '', fields: [], rows: [], hasMore: false, milliseconds: 0 };
    const plans = plansOf(session.engine, statement);
    if (plans) send({ kind: 'plans', ...plans, inferred: session.inferred });
    return { kind: 'rows', ...firstRows(statement, work) };
  } catch (error) {
    throw session.explain(error);
  } finally {
    send({ kind: 'tables', tables: session.tables() });
  }
}

/** The best of a few runs to the last row. Each has its own database, since the statement may change it. */
async function bestTime(work: Work, files: ReadFiles, disabledRules: string[]): Promise<number> {
  const times: number[] = [];
  const end = performance.now() + ENOUGH_TIMING_MS;
  do {
    const statement = new ScriptSession(work.sql, files, { disabledRules }).setUp()!;
    generateCode(statement);
    const start = performance.now();
    const batches = drive(begin(statement, work), [], () => '');
    while (!(await batches.next()).done);
    times.push(performance.now() - start);
  } while (times.length < MOST_TIMED_RUNS && performance.now() < end);
  return Math.min(...times);
}

export async function time(work: Work, files: ReadFiles, send: Send): Promise<Outcome> {
  send({ kind: 'timeWithRewrites', milliseconds: await bestTime(work, files, []) });
  return { kind: 'timeWithoutRewrites', milliseconds: await bestTime(work, files, RULE_NAMES) };
}

/** The script and its files may be anyone's, so no cell of the CSV is left as a formula. */
export async function fileOfRows(work: Work, files: ReadFiles, format: RowsFormat): Promise<Outcome> {
  const statement = new ScriptSession(work.sql, files).setUp()!;
  const { fields } = statement.compile().executable;
  const writer = TEXT_FORMATS[format](fields, { paint: (_, text) => text, spreadsheetSafe: true });
  const add = (batch: Batch, rows: () => TextRow[]): string => writer.add(batch, rows) as string;
  const parts: string[] = [];
  let size = 0;
  for await (const text of drive(begin(statement, work), [], add)) {
    parts.push(text);
    if ((size += text.length) > MOST_FILE_CHARACTERS)
      throw new SqlError('54000', 'The rows come to over 200 MB. Add a LIMIT, or use the command setof run.');
  }
  return { kind: 'file', name: `rows.${format}`, contents: new Blob([...parts, writer.end() as string]) };
}
