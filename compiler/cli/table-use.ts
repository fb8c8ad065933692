// Which statements need the rows of a table that comes from a file, and whether it can stream past them.
import type { Catalog } from '../catalog/catalog.js';
import type { FileStatement } from '../aot/annotations.js';
import type * as ast from '../syntax/ast/index.js';
import { splitScript } from '../syntax/index.js';

function namesTable(node: unknown): boolean {
  if (typeof node !== 'object' || node === null) return false;
  return (node as { kind?: unknown }).kind === 'TableRef' || Object.values(node).some(namesTable);
}

/** The table that a statement adds its own listed rows to, if that is all it does. */
function listedInto(statement: ast.Statement): string | undefined {
  if (statement.kind === 'Copy') return statement.table.parts.at(-1);
  if (statement.kind !== 'Insert' || statement.with || statement.returning || namesTable(statement.source))
    return undefined;
  return statement.table.name.at(-1);
}

/**
 * A declared table takes the file's rows in place of those that the script lists for it, as in a compiled module.
 * One that was inferred has them from the start.
 */
export function needsRows({ statement, isQuery }: FileStatement, table: string, isDeclared: boolean): boolean {
  if (isQuery) return true;
  const target = listedInto(statement);
  if (target !== undefined) return target === table && !isDeclared;
  if (['AlterTable', 'Rename', 'Drop'].includes(statement.kind)) return !isDeclared;
  if (statement.kind === 'Transaction') return statement.action === 'begin';
  return statement.kind === 'CreateTableAs' || !/^(Create|Alter|Set|Show|Inert|Explain)/.test(statement.kind);
}

export function wordsOf(sql: string): Set<string> {
  return new Set(sql.toLowerCase().match(/[\p{L}\p{N}_$]+/gu));
}

/** Errs towards yes: a function that read a table while it streamed would find it empty. */
export function functionsMayRead(table: string, catalog: Catalog, scripts: string[]): boolean {
  if (catalog.userSchemas().every(({ functions }) => functions.size === 0)) return false;
  const definitions = scripts
    .flatMap((script) => splitScript(script).map(({ start, end }) => script.slice(start, end)))
    .filter((text) => /^create\b/i.test(text) && /\bfunction\b/i.test(text));
  const words = wordsOf(definitions.join(' '));
  const views = catalog.allRelations().filter(({ kind }) => kind !== 'table');
  const names = [table, 'execute', ...views.map(({ name }) => name)];
  return names.some((name) => [...wordsOf(name)].every((word) => words.has(word)));
}
