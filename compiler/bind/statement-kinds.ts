// What a statement does, as far as its syntax tells.
import type * as ast from '../syntax/ast/index.js';

/** `CREATE TABLE AS` for a CreateTableAs. */
export function titleOf({ kind }: ast.Statement): string {
  if (kind === 'CallProcedure') return 'CALL';
  return kind.replace(/\B[A-Z]/g, ' $&').toUpperCase();
}

/** A query that gives its rows, unlike SELECT INTO. */
export function isPlainQuery(statement: ast.Statement): boolean {
  return statement.kind === 'Query' && !(statement.body.kind === 'Select' && statement.body.into);
}

export function hasWritingCte(node: ast.Query | ast.Write): boolean {
  return node.with?.ctes.some(({ query }) => query.kind !== 'Query') ?? false;
}

/** What a statement is called, if it changes anything. */
export function changeMadeBy(statement: ast.Statement): string | undefined {
  if (statement.kind === 'Show' || statement.kind === 'Explain') return undefined;
  if (statement.kind !== 'Query') return titleOf(statement);
  if (!isPlainQuery(statement)) return 'SELECT INTO';
  return statement.with?.ctes.map(({ query }) => changeMadeBy(query)).find(Boolean);
}

export function takesParameters(statement: ast.Statement): boolean {
  return isPlainQuery(statement) || ['Insert', 'Update', 'Delete', 'Merge'].includes(statement.kind);
}

export function hasResult(statement: ast.Statement | undefined): boolean {
  if (!statement) return false;
  return isPlainQuery(statement) || ('returning' in statement && statement.returning !== undefined);
}
