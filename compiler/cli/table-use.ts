// Which statements need the rows of a table that comes from a file, and whether it can stream past them.
import { SqlError } from '../../runtime/errors.js';
import type { Catalog } from '../catalog/catalog.js';
import type { FileStatement } from '../aot/annotations.js';
import type * as ast from '../syntax/ast/index.js';
import { splitScript } from '../syntax/index.js';
import { codeOf } from '../syntax/lexer/alphabet.js';
import { type Tokens, tokenize } from '../syntax/lexer/tokens.js';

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
  const views = catalog.allRelations().filter(({ kind }) => kind !== 'table');
  const names = new Set([table, 'execute', ...views.map(({ name }) => name)]);
  try {
    return scripts.some((script) =>
      splitScript(script).some(({ start, end }) => {
        const tokens = tokenize(script, start, end);
        return mayDefineFunction(tokens) && mentions(tokens, names);
      }),
    );
  } catch (error) {
    if (error instanceof SqlError) return true;
    throw error;
  }
}

function mayDefineFunction({ values }: Tokens): boolean {
  return values[0] === 'do' || (values[0] === 'create' && values[values[1] === 'or' ? 3 : 1] === 'function');
}

/** A body is the string after AS or DO. Any other string is only data, since `names` has EXECUTE among them. */
function mentions({ codes, values }: Tokens, names: Set<string>): boolean {
  return values.some((value, i) => {
    if (codes[i] !== codeOf('<string>')) return names.has(value);
    return (values[i - 1] === 'as' || values[0] === 'do') && mentions(tokenize(value), names);
  });
}
