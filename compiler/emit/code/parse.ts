// Reads the JavaScript of a template into ESTree.
import { parse } from 'acorn';
import type { BlockStatement, Expression, ForStatement, FunctionDeclaration, ReturnStatement, Statement } from 'estree';

/** Offsets into a template mean nothing in a module. Without them, its nodes are laid out like those made by hand. */
function withoutOffsets(part: unknown): unknown {
  if (Array.isArray(part)) return part.map(withoutOffsets);
  if (typeof part !== 'object' || part === null || !('type' in part)) return part;
  const node: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(part))
    if (key !== 'start' && key !== 'end') node[key] = withoutOffsets(value);
  return node;
}

/** They are read inside a generator's loop, where `yield`, `return`, `break` and `continue` are all allowed. */
export function parseStatements(source: string): Statement[] {
  const [generator] = parse(`function* f() { for (;;) {${source}\n} }`, { ecmaVersion: 2022 }).body;
  const [loop] = (generator as unknown as FunctionDeclaration).body.body;
  return withoutOffsets(((loop as ForStatement).body as BlockStatement).body) as Statement[];
}

export function parseExpression(source: string): Expression {
  return (parseStatements(`return (${source}\n);`)[0] as ReturnStatement).argument!;
}
