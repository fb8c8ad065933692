// --table: tables whose rows come from files.
import { basename } from 'node:path';
import { inFile, noColumns, tooWide } from '../../runtime/io/errors.js';
import { Feed, wholeBatch } from '../../runtime/io/feed.js';
import { batchesOf, type DataFile, foldName, type Guess, plainName, respell } from '../../runtime/io/file.js';
import { openFile } from '../../runtime/io/open.js';
import type { ReadOptions } from '../../runtime/io/options.js';
import { type NamedFile, unionOf } from '../../runtime/io/union.js';
import { withSession } from '../../runtime/session.js';
import type { FileStatement } from '../aot/annotations.js';
import { hasWritingCte } from '../bind/statement-kinds.js';
import { wrongKindOfRelation } from '../catalog/errors.js';
import type { TableDefinition } from '../catalog/table.js';
import { keepOwnRows } from '../engine/definitions/partition-rows.js';
import type { Engine } from '../engine/engine.js';
import { specOf } from '../engine/builders.js';
import type { Plan } from '../ir/plan.js';
import { resolveFields } from '../jit/infer.js';
import { boundsOn } from './bounds.js';
import { type FileSource, fileSource } from './files.js';
import { expandPath } from './paths.js';
import { UsageError } from './report.js';
import { functionsMayRead, needsRows, wordsOf } from './table-use.js';
import { defineTable } from '../engine/definitions/tables.js';

export interface TableArgument {
  name: string;
  /** Files, folders or patterns. */
  paths: string[];
}

/** `NAME=FILE`, or a file alone, which gives its own name to the table. */
export function parseTableArguments(given: string[]): TableArgument[] {
  const tables = given.map((argument) => {
    const [, name, path] = /^([^=/\\]*)=(.*)$/s.exec(argument) ?? [
      '',
      plainName(basename(argument).split('.')[0]),
      argument,
    ];
    if (!name || !path || (path === argument && /[*?]/.test(name)) || argument === '-')
      throw new UsageError(`--table takes NAME=FILE, not "${argument}"`);
    return { name, path };
  });
  const names = [...new Set(tables.map(({ name }) => name))];
  return names.map((name) => ({ name, paths: tables.flatMap((table) => (table.name === name ? [table.path] : [])) }));
}

interface FileTable {
  parts: string[];
  source: Pick<FileSource, 'name' | 'size'>;
  file: DataFile;
  isDeclared: boolean;
}

/** Enough to tell the optimiser which of two tables is the larger. */
const BYTES_PER_ROW = 50;
const ROWS_IN_A_PIPE = 1e9;

/** A name as the SQL spells it: in quotes, folded, or with underscores. Failing those, as it is. Without SQL, folded. */
function spellingsIn(sql: string | undefined): (name: string) => string[] {
  if (sql === undefined) return (name) => [foldName(name)];
  const words = wordsOf(sql);
  const isQuoted = (name: string): boolean => sql.includes(`"${name.replaceAll('"', '""')}"`);
  return (name) => [
    ...[name].filter(isQuoted),
    ...[foldName(name), plainName(name)].filter((spelling) => words.has(spelling) || isQuoted(spelling)),
    name,
  ];
}

/** A column's type can matter to a query that never reads it. */
function isNamedIn(sql: string): (name: string) => boolean {
  const words = wordsOf(sql);
  return (name) =>
    words.has('pg_typeof') || words.has(plainName(name)) || [...wordsOf(name)].every((word) => words.has(word));
}

const MOST_COLUMNS = 1600;

export class FileTables {
  /** Those whose rows have not been read. */
  private readonly pending = new Set<FileTable>();
  private readonly guesses: Guess[] = [];

  /** `scripts` are all the SQL that the engine has run or will run. */
  constructor(
    private readonly engine: Engine,
    private readonly scripts: string[],
  ) {}

  /** Opens a file, and makes its table unless the catalog has it or `statements` will create it. */
  async open(
    { name, paths }: TableArgument,
    options: ReadOptions,
    sql: string | undefined,
    statements: FileStatement[],
    mayGuess: boolean,
  ): Promise<void> {
    const { catalog } = this.engine;
    const sources = paths.flatMap(expandPath).map(fileSource);
    const files: NamedFile[] = [];
    for (const each of sources)
      files.push({ name: each.name, file: await openFile(each, { ...options, name: each.name }) });
    const file = files.length === 1 ? files[0].file : unionOf(files, options.onNotice);
    const size = sources.reduce((sum, each) => sum + (each.size ?? NaN), 0);
    const source = {
      name: sources.length === 1 ? sources[0].name : paths.join(', '),
      size: Number.isNaN(size) ? undefined : size,
    };
    const isCreated = (parts: string[]): boolean =>
      catalog.findRelation(parts) !== undefined ||
      statements.some(
        ({ statement }) =>
          /^Create(Table|View)/.test(statement.kind) &&
          'name' in statement &&
          (statement.name as { parts: string[] }).parts.at(-1) === parts.at(-1),
      );
    const partsOf = (spelling: string): string[] =>
      /^[^.]+\.[^.]+$/.test(spelling) ? spelling.split('.') : [spelling];
    const declared = [name, foldName(name)].map(partsOf).find(isCreated);
    const parts = declared ?? partsOf(sql?.includes(`"${name}"`) ? name : foldName(name));
    this.pending.add({ parts, source, file, isDeclared: declared !== undefined });
    if (declared) return;

    const guess = mayGuess && sql !== undefined && (await file.guess?.(isNamedIn(sql)));
    if (guess) this.guesses.push(guess);
    const found = await file.fields();
    try {
      if (found.length === 0) throw noColumns();
      if (found.length > MOST_COLUMNS) throw tooWide(found.length, MOST_COLUMNS);
      const fields = resolveFields(parts.at(-1)!, respell(found, spellingsIn(sql)), catalog);
      const table = defineTable(catalog.creationSchema(parts, false), parts.at(-1)!, fields);
      this.engine.transactions.atomically(() => catalog.enterRelation(table));
    } catch (error) {
      throw inFile(error, { file: source.name });
    }
  }

  /**
   * Gets the tables ready for the statement at `index`. If that is a query and the last to need a table, the file streams
   * through it by one of the feeds returned; otherwise the table is loaded.
   */
  async supply(statements: FileStatement[], index: number, planOf: () => Plan | undefined): Promise<Feed[]> {
    const { engine } = this;
    const next = statements[index];
    const feeds: Feed[] = [];
    for (const entry of this.pending) {
      const table = this.definitionOf(entry);
      const needs = (statement: FileStatement): boolean => needsRows(statement, entry.parts.at(-1)!, entry.isDeclared);
      if (!table || !needs(next)) continue;
      const streams =
        next.isQuery &&
        next.statement.kind === 'Query' &&
        !hasWritingCte(next.statement) &&
        !statements.slice(index + 1).some(needs) &&
        engine.transactions.startedAt === undefined &&
        !functionsMayRead(table.name, engine.catalog, this.scripts);
      if (streams) feeds.push(this.feed(entry, table, planOf));
      else await this.load(entry, table);
    }
    return feeds;
  }

  /** Throws WrongGuess unless each table has the types that its whole file gives. */
  async confirmTypes(): Promise<void> {
    for (const guess of this.guesses.splice(0)) await guess.confirm();
  }

  async loadAll(): Promise<void> {
    for (const entry of this.pending) await this.load(entry, this.definitionOf(entry)!);
  }

  private definitionOf({ parts }: FileTable): TableDefinition | undefined {
    const table = this.engine.catalog.findRelation(parts);
    if (table && table.kind !== 'table') throw wrongKindOfRelation(table.name, table.kind, 'a table');
    const { engine } = this;
    if (table?.partition)
      engine.transactions.atomically(() => withSession(engine.session(), () => keepOwnRows(engine, table)));
    return table;
  }

  private feed(entry: FileTable, table: TableDefinition, planOf: () => Plan | undefined): Feed {
    const { size } = entry.source;
    const source = new Feed((spec) => {
      const plan = planOf();
      return batchesOf(entry.file, spec, plan && boundsOn(table, plan));
    });
    this.engine.sources.set(table, { source, rows: size === undefined ? ROWS_IN_A_PIPE : size / BYTES_PER_ROW });
    this.pending.delete(entry);
    return source;
  }

  private async load(entry: FileTable, table: TableDefinition): Promise<void> {
    const { engine } = this;
    const session = engine.session();
    const spec = specOf(table);
    const batch = await wholeBatch(batchesOf(entry.file, spec), spec, (make) => withSession(session, make));
    try {
      engine.transactions.atomically(() => withSession(session, () => engine.stores.of(table).load(batch)));
    } catch (error) {
      throw inFile(error, { file: entry.source.name });
    }
    this.pending.delete(entry);
  }
}
