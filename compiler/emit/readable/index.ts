// Code as people see it: in a compiled module, and in `explain`. The JIT runs the same code without this last step.
import type { Node } from 'estree';
import { Names } from '../code/names.js';
import { id, transform, walk } from '../code/quote.js';
import { commentLines, layOut, type Line } from './layout.js';
import { simplified } from './simplify.js';

export type { Line };

/** A local's number tells it from all the others of its query. In one declaration most need a lower one, or none. */
function renumbered<T extends Node>(declaration: T, names: Names): T {
  const used = new Set<string>();
  walk(declaration, (node) => void (node.type === 'Identifier' && used.add(node.name)));
  const numbered = [...used].filter((name) => names.stemOfLocal(name) !== undefined);
  const taken = new Set([...used].filter((name) => !numbered.includes(name)));
  const shorter = new Map<string, string>();
  for (const name of numbered) {
    const stem = names.stemOfLocal(name)!;
    let candidate = stem;
    for (let suffix = 2; taken.has(candidate) || Names.isReserved(candidate); suffix++) candidate = stem + suffix;
    taken.add(candidate);
    shorter.set(name, candidate);
  }
  return transform(declaration, (node) =>
    node.type === 'Identifier' && shorter.has(node.name) ? id(shorter.get(node.name)!) : undefined,
  );
}

/** The lines of some top-level declarations, each after a blank one. `names` are their module's. */
export function readableLines(declarations: Node[], names: Names): Line[] {
  return declarations.flatMap((declaration) => {
    const isCode = !declaration.type.startsWith('Import') && !declaration.type.startsWith('Export');
    return [{ text: '' }, ...layOut(isCode ? renumbered(simplified(declaration), names) : declaration)];
  });
}

/** A user's text as the lines of a comment, which nothing in it can end or turn into an instruction to a tool. */
export function commentOf(text: string, prefix: string): string[] {
  return text
    .replace(/\*\/|\/\*|\/\/|<\/|<!/g, (mark) => `${mark[0]}\\${mark[1]}`)
    .replace(/@(?=__|license|preserve|ts-|jsx|internal|deprecated)|#(?=__)/g, '$&\\')
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .flatMap((line) => commentLines(line, prefix));
}
