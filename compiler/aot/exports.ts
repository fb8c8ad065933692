// Runs a file's set-up, and binds what it exports.
import { changeMadeBy } from '../bind/statement-kinds.js';
import { notSupported, SqlError } from '../../runtime/errors.js';
import { withSession } from '../../runtime/session.js';
import type { CatalogFunction } from '../catalog/routine.js';
import type { QueryPlan } from '../emit/index.js';
import { bindStatementQuery } from '../engine/binding.js';
import type { Engine } from '../engine/engine.js';
import type * as ast from '../syntax/ast/index.js';
import { type Annotation, statementsOf } from './annotations.js';
import { bindExportedCall, createdBy, type DeclaredFunction, nameFunctions } from './functions.js';

export interface Export {
  name: string;
  query: QueryPlan;
  /** How a query gives its rows, or the function that `query` calls. */
  form: Annotation['shape'] | CatalogFunction;
  timeZone: string;
  /** Its statement as written, after the comments above it. */
  sql: string;
  /** Where it is in the file. */
  source: ast.Node;
}

/** An error without a place of its own is put at the statement's start. */
export function within<T>({ at }: ast.Node, engine: Engine, work: () => T): T {
  try {
    return withSession(engine.session(), work);
  } catch (error) {
    if (error instanceof SqlError) error.at ??= at;
    throw error;
  }
}

function isWrite(statement: ast.Statement): boolean {
  return statement.kind !== 'Unsupported' && changeMadeBy(statement) !== undefined;
}

function warnOfWrites({ options }: Engine, names: string[]): void {
  const message = `a module stores nothing, so the statements that write are left out: ${names.join(', ')}`;
  options.onNotice?.({ severity: 'WARNING', code: '01000', message });
}

export function exportsOf(engine: Engine, text: string): Export[] {
  const { catalog, settings } = engine;
  const exports: Export[] = [];
  const writes: string[] = [];
  const functions = new Map<CatalogFunction, DeclaredFunction>();
  const definitions = new Map<CatalogFunction, string>();
  for (const { statement, annotation, isQuery, sql } of statementsOf(text)) {
    const { at } = statement;
    within(statement, engine, () => settings.checkStrings(sql));
    if (!isQuery) {
      within(statement, engine, () => engine.run(statement));
      const fn = statement.kind === 'CreateFunction' && createdBy(statement, catalog);
      if (fn) definitions.set(fn, sql);
      // A procedure or a trigger function is for writes, and a module has none.
      if (fn && !fn.routine.isProcedure && fn.routine.triggerSource === undefined)
        functions.set(fn, { fn, at, annotation: annotation ?? functions.get(fn)?.annotation });
      continue;
    }
    if (annotation && (annotation.forEffect || isWrite(statement))) {
      writes.push(annotation.name);
      continue;
    }
    if (statement.kind === 'Unsupported') throw notSupported(statement.command, at);
    if (statement.kind !== 'Query') throw notSupported('exporting a statement that is not a query', at);
    const { name = 'default', shape = 'many' } = annotation ?? {};
    if (name === 'default' && exports.some((other) => other.name === name)) {
      throw new SqlError('42601', 'a file can have only one query without a name', {
        at,
        hint: 'Put "-- name: myQuery :many" above it.',
      });
    }
    const query = within(statement, engine, () => bindStatementQuery(catalog, statement));
    exports.push({ name, query, form: shape, timeZone: settings.timeZone, sql, source: statement });
  }

  if (writes.length > 0) warnOfWrites(engine, writes);

  const taken = exports.map(({ name }) => name);
  for (const [name, declared] of nameFunctions([...functions.values()], taken, catalog)) {
    const query = within(declared, engine, () => bindExportedCall(declared, catalog));
    exports.push({
      name,
      query,
      form: declared.fn,
      timeZone: settings.timeZone,
      sql: definitions.get(declared.fn)!,
      source: { at: declared.at },
    });
  }
  return exports;
}
