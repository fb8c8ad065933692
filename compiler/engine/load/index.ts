// Runs a schema file or a dump. What setof cannot represent is set aside, with one warning for the whole file.
import { changeSetAside } from './later-changes.js';
import { withoutCommands } from '../../syntax/psql.js';
import { withoutDownParts } from './migrations.js';
import { withStandardStrings } from './old-strings.js';
import { notSupported, type SqlError } from '../../../runtime/errors.js';
import { readParameters } from '../../../runtime/query.js';
import { withSession } from '../../../runtime/session.js';
import { setConfig } from '../../builtins/settings.js';
import { isSetAsideError } from '../../catalog/errors.js';
import type * as ast from '../../syntax/ast/index.js';
import { parseStatement, splitScript } from '../../syntax/index.js';
import type { ScriptContext } from '../context.js';
import { inText } from '../errors.js';
import { drain } from '../executable.js';
import { parameterSpecs } from '../parameters.js';
import { prepareStatement } from '../statements/index.js';
import { Omissions } from './omissions.js';
import { outlineOf } from './outline.js';
import { TableSalvage } from './tables.js';
import { TokenReader } from './tokens.js';

/** Whether a query is only pg_dump's way of saying SET. */
export function isSettingQuery({ body }: ast.Query): boolean {
  return (
    body.kind === 'Select' &&
    body.from.length === 0 &&
    body.targets.some(({ value }) => value.kind === 'Call' && value.name.at(-1) === setConfig.name)
  );
}

/** A script is text by now, whatever it was saved as. */
function namesEncoding(statement: ast.Statement, text: string): boolean {
  return (
    statement.kind === 'Set' &&
    /^SET client_encoding (=|TO) '(LATIN[129]|WIN125\d|KOI8R|SJIS|GBK|EUC_JP|EUC_KR|SQL_ASCII)'$/i.test(text)
  );
}

/** The calls by which pg_dump restores what no query of setof's could read. */
function omittedCall(statement: ast.Statement, text: string): string | undefined {
  if (statement.kind !== 'Query') return undefined;
  if (/^SELECT pg_catalog\.(lo_(create|open|close)|lowrite)\(/.test(text)) return 'large objects';
  return /^SELECT \* FROM pg_catalog\.pg_restore_\w+_stats\(/.test(text) ? 'statistics' : undefined;
}

function withoutData(statement: ast.Statement): ast.Statement | undefined {
  if (statement.kind === 'CreateTableAs') return { ...statement, withData: false };
  if (statement.kind === 'Query') return isSettingQuery(statement) ? statement : undefined;
  return ['Insert', 'Copy', 'Update', 'Delete', 'Merge', 'Truncate', 'Refresh'].includes(statement.kind)
    ? undefined
    : statement;
}

/** The name of the table that a statement writes to. */
function targetName(statement: ast.Statement): string[] | undefined {
  if (statement.kind === 'Copy') return statement.table.parts;
  return statement.kind === 'Insert' ? statement.table.name : undefined;
}

class Loader {
  readonly omissions: Omissions;
  private readonly omittedCalls = new Set<string>();

  constructor(private readonly context: ScriptContext) {
    this.omissions = new Omissions(context.catalog);
  }

  run(given: ast.Statement, text: string): void {
    const { context, omissions } = this;
    const statement = changeSetAside(context.catalog, given, text);
    if (!statement) return;
    // Some dumps create the schema that every database has from the start.
    if (statement.kind === 'CreateSchema' && statement.name === 'public') statement.ifNotExists ||= !statement.elements;
    const omitted = omittedCall(statement, text);
    if (omitted) return this.omitCalls(omitted);
    context.transactions.admit(statement);
    const error = omissions.attempt(() => {
      const executable = prepareStatement(context, statement);
      drain(executable.start(readParameters(parameterSpecs(executable.parameters), []), 1));
    });
    if (!error || this.salvage(statement)) return;
    if (statement.kind !== 'Drop' && statement.kind !== 'DropTrigger') return this.setAside(statement, text, error);
    // What is missing was set aside, or would have come with an extension. The other names still go.
    if (statement.kind === 'Drop' && statement.names.length > 1)
      for (const name of statement.names) this.run({ ...statement, names: [name] }, text);
    else if (!isSetAsideError(error)) omissions.note(text.replace(/\s+/g, ' '), error);
  }

  private omitCalls(kind: string): void {
    if (!this.omittedCalls.has(kind)) this.omissions.note(kind, notSupported(kind));
    this.omittedCalls.add(kind);
  }

  private salvage(statement: ast.Statement): boolean {
    const salvage = new TableSalvage(this.context, this.omissions);
    if (statement.kind === 'CreateTable' && !statement.elements.some(({ kind }) => kind === 'Like'))
      return !this.omissions.attempt(() => salvage.create(statement));
    if (statement.kind !== 'AlterTable' || !this.context.catalog.findRelation(statement.name.parts)) return false;
    salvage.alter(statement);
    return true;
  }

  private setAside(statement: ast.Statement, text: string, error: SqlError): void {
    // Nothing is lost with a plain index, so it is not worth a warning.
    if (statement.kind === 'CreateIndex' && !statement.unique) return;
    const { catalog } = this.context;
    const { what, defines, affects } = outlineOf(text);
    if (what === undefined) {
      // Rows go with their table, but one that is in use must not be left short of any.
      const written = targetName(statement);
      const isMoot = written
        ? !catalog.findRelation(written)
        : ['Query', 'Refresh', 'Comment', 'Call'].includes(statement.kind);
      if (isMoot && isSetAsideError(error)) return;
      const verb = new TokenReader(text).take('create', 'alter', 'drop', 'refresh');
      if (!['Unsupported', 'DropTrigger'].includes(statement.kind) || !verb) throw error;
      if (verb === 'create' || verb === 'alter') this.omissions.note((statement as ast.Unsupported).command, error);
      return;
    }
    if (!defines && isSetAsideError(error) && affects.every(({ parts }) => !catalog.findRelation(parts))) return;

    const omission = this.omissions.note(what, error);
    for (const { parts, accesses } of affects) {
      const table = catalog.findRelation(parts);
      if (table) catalog.setAside.bar(table, accesses, omission);
    }
    if (!defines) return;
    const { name: schema } = catalog.creationSchema(defines.parts, false);
    for (const kind of defines.kinds) catalog.setAside.name(kind, schema, defines.parts.at(-1)!, omission);
  }
}

export function loadScript(context: ScriptContext, given: string, schemaOnly: boolean): void {
  const script = inText(given, () => withStandardStrings(withoutCommands(withoutDownParts(given))));
  const { catalog, transactions, options } = context;
  const loader = new Loader(context);
  catalog.setAside.loading = true;
  try {
    inText(script, () => {
      for (const source of splitScript(script)) {
        const run = (): void => {
          const parsed = parseStatement(script, source);
          const statement = schemaOnly ? withoutData(parsed) : parsed;
          const text = script.slice(source.start, source.end);
          // U+FFFD shows that whoever read the file took it for UTF-8.
          if (namesEncoding(parsed, text) && !script.includes('\ufffd')) return;
          context.settings.checkStrings(text);
          if (statement) withSession(context.session(), () => loader.run(statement, text));
        };
        context.timed(() => transactions.atomically(run));
      }
    });
  } finally {
    catalog.setAside.loading = false;
  }
  const summary = loader.omissions.summary();
  if (summary) options.onNotice?.({ severity: 'WARNING', code: '01000', ...summary });
}
