// An engine with the inputs that the flags name, and the running of scripts on it.
import { getHeapStatistics } from 'node:v8';
import type { Batch } from '../../runtime/columns/column.js';
import { drive, type Feed } from '../../runtime/io/feed.js';
import type { Execution } from '../../runtime/query.js';
import type { Notice } from '../../runtime/session.js';
import { type FileStatement, statementsOf } from '../aot/annotations.js';
import { isPlainQuery } from '../bind/statement-kinds.js';
import { Engine } from '../engine/engine.js';
import { inText } from '../engine/errors.js';
import { Statement } from '../jit/statement.js';
import type * as ast from '../syntax/ast/index.js';
import { parametersOf, readOptionsByTable, type RunFlags } from './arguments.js';
import { describeTables } from './describe.js';
import { copyOutput } from './formats/copy.js';
import type { Format, TextRow } from './formats/format.js';
import { type Output, writing } from './output.js';
import { migrationsIn } from './paths.js';
import { asPlainSql } from './psql.js';
import { Failure, readSqlFile, reported, reportingOn, type SqlFile, UsageError } from './report.js';
import { FileTables, parseTableArguments } from './tables.js';
import { printable, tell } from './terminal.js';

function onNotice({ severity, message }: Notice): void {
  tell(`${severity.toLowerCase()}: ${message.split('\n').map(printable).join('\n')}`);
}

const toldOfFiles = new Set<string>();

/** A file may be opened twice. */
function onFileNotice(notice: Notice): void {
  if (!toldOfFiles.has(notice.message)) onNotice(notice);
  toldOfFiles.add(notice.message);
}

function memoryLimitOf(flag: string | undefined): number | undefined {
  if (flag === undefined) return Math.floor((getHeapStatistics().heap_size_limit * 0.75) / 2 ** 20);
  if (flag === 'none') return undefined;
  if (!/^[1-9]\d{0,8}$/.test(flag)) throw new UsageError('--memory-limit takes a whole number of megabytes, or none');
  return Number(flag);
}

export function createEngine({ disable }: { disable?: string[] }, memoryLimitMb?: number): Engine {
  try {
    return new Engine({ onNotice, memoryLimitMb, disabledRules: disable?.flatMap((names) => names.split(',')) });
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

export interface ScriptStatement extends FileStatement {
  /** For a COPY … TO, whose query is the `statement`. Only \copy gives it a path. */
  copy?: { node: ast.CopyTo; path?: string };
}

function withCopyOpened(entry: FileStatement, { copyTargets }: SqlFile): ScriptStatement {
  const { statement: node } = entry;
  if (node.kind !== 'CopyTo') return entry;
  const { query, at } = node;
  const isQuery = query.kind === 'Query' && isPlainQuery(query);
  return { ...entry, statement: query, isQuery, copy: { node, path: copyTargets?.get(at) } };
}

/** The file's set-up and its queries, or of those only the one with the name given. */
export function chosenStatements(file: SqlFile, query: string | undefined): ScriptStatement[] {
  const statements = reportingOn(file, () => inText(file.text, () => [...statementsOf(file.text)])).map((entry) =>
    withCopyOpened(entry, file),
  );
  if (query === undefined) return statements;
  const names = statements.flatMap(({ annotation, isQuery }) => (isQuery && annotation ? [annotation.name] : []));
  if (!names.includes(query))
    throw new Failure(
      `${file.name}: there is no query named "${query}"${names.length > 0 ? `; it has ${names.join(', ')}` : ''}`,
    );
  return statements.filter(({ annotation, isQuery }) => !isQuery || annotation?.name === query);
}

/** A statement whose result is to be shown. */
export interface Shown extends ScriptStatement {
  prepared: Statement;
  feeds: Feed[];
}

export interface Listener {
  show(shown: Shown): Promise<void> | void;
  /** Told the tag of each statement that has no result. */
  onCommand?(command: string): void;
  /** Told what each \d says. */
  describe?(text: string): void;
}

export class Runner {
  readonly engine: Engine;
  readonly tables: FileTables;
  private readonly scripts: string[] = [];
  private readonly parameters: Record<string, string>;

  constructor(private readonly flags: RunFlags) {
    this.engine = createEngine(flags, memoryLimitOf(flags['memory-limit']));
    this.parameters = parametersOf(flags);
    this.tables = new FileTables(this.engine, this.scripts);
  }

  /** Runs --schema and --load, and opens each --table. `file` is what will be run, if that is known. */
  async openInputs(file: SqlFile | undefined, statements: FileStatement[] = [], mayGuess = false): Promise<void> {
    const { schema = [], load = [], table = [] } = this.flags;
    const tables = parseTableArguments(table);
    const options = readOptionsByTable(
      this.flags,
      tables.map(({ name }) => name),
    );
    const declaring = schema.flatMap(migrationsIn);
    for (const [i, path] of [...declaring, ...load.flatMap(migrationsIn)].entries()) {
      const script = asPlainSql(readSqlFile(path));
      reportingOn(script, () => this.engine.load(script.text, { schemaOnly: i < declaring.length }));
      if (tables.length > 0) this.scripts.push(script.text);
    }
    if (file) this.scripts.push(file.text);
    for (const argument of tables)
      await this.tables.open(
        argument,
        { ...options.get(argument.name), onNotice: onFileNotice },
        file?.text,
        statements,
        mayGuess,
      );
  }

  /** Runs the set-up among `statements`, and hands each that has a result to `show`. */
  async each(file: SqlFile, statements: ScriptStatement[], { show, onCommand, describe }: Listener): Promise<void> {
    const descriptions = [...(file.descriptions ?? [])];
    const describeBefore = (at: number): void => {
      while (descriptions.length > 0 && descriptions[0].at <= at) {
        const { pattern } = descriptions.shift()!;
        describe?.(describeTables(this.engine.catalog, pattern));
      }
    };
    for (const [i, entry] of statements.entries()) {
      const { statement: node, isQuery, copy } = entry;
      describeBefore(node.at);
      try {
        this.engine.settings.checkStrings(entry.sql);
        const feeds = await this.tables.supply(statements, i, () => prepared.compile().executable.compiled?.plan.plan);
        const prepared: Statement = new Statement(this.engine, file.text, node, { parametersAsText: true });
        const hasResult =
          this.flags.query === undefined && (copy || (node.kind !== 'Query' && prepared.compile().fields.length > 0));
        if (isQuery || hasResult) await show({ ...entry, prepared, feeds });
        else {
          const { command, rowCount } = prepared.result(this.parameters, 'text');
          onCommand?.(/^(INSERT|UPDATE|DELETE|COPY)/.test(command) ? `${command} ${rowCount}` : command);
        }
      } catch (error) {
        throw reported(error, file, node.at);
      }
    }
    describeBefore(Infinity);
  }

  /** A COPY has its own format, and a \copy its own file. */
  print(shown: Shown, format: Format, output: Output): Promise<void> {
    if (!shown.copy) return this.write(shown, format, output);
    const { node, path } = shown.copy;
    const copyInto = (target: Output): Promise<void> =>
      this.write(shown, copyOutput(node, this.engine.catalog), target);
    return path === undefined ? copyInto(output) : writing(path, copyInto);
  }

  private async write({ prepared, feeds, annotation }: Shown, format: Format, output: Output): Promise<void> {
    const { fields } = prepared.compile().executable;
    const writer = format(fields, { paint: output.paint, spreadsheetSafe: this.flags['spreadsheet-safe'] ?? false });
    const isOne = annotation?.shape === 'one';
    // In an object, since `drive` would take a bare promise for input that it has to wait for.
    const read = (batch: Batch, rows: () => TextRow[]): { written: string | Promise<Uint8Array> } => ({
      written: isOne
        ? writer.add({ ...batch, length: Math.min(batch.length, 1) }, () => rows().slice(0, 1))
        : writer.add(batch, rows),
    });
    const execution = prepared.execute(this.parameters, 'text', (begun: Execution<TextRow>) => begun);
    for await (const { written } of drive(execution, feeds, read)) {
      const text = await written;
      if (text.length > 0) await this.tables.confirmTypes();
      output.write(text);
      if (isOne) break;
    }
    await this.tables.confirmTypes();
    output.write(await writer.end());
  }
}
