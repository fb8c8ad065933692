// V8 reads an element of a typed array again, checks and all, each time that the code names it.
import type { Expression, Node, Statement } from 'estree';
import type { Names } from '../code/names.js';
import { statements, walk } from '../code/quote.js';

/** The statements around a node, outermost first. */
type Path = { list: Statement[]; statement: Statement }[];

/**
 * Gives a name to each of `loads` that a loop has more than once, in the innermost block that holds all its uses.
 * They are known by identity, and must be valid and constant wherever their variables are in scope.
 */
export function shareLoads(loop: Statement, loads: ReadonlyMap<Node, string>, names: Names): void {
  const uses = new Map<Node, { path: Path; count: number }>();
  const path: Path = [];
  const visit = (node: Node): boolean => {
    if (loads.has(node)) {
      const use = uses.get(node);
      if (use) use.path.length = use.path.findLastIndex(({ list }, depth) => list === path[depth]?.list) + 1;
      uses.set(node, { path: use?.path ?? [...path], count: (use?.count ?? 0) + 1 });
    }
    if (node.type !== 'BlockStatement') return true;
    for (const statement of node.body) {
      path.push({ list: node.body, statement });
      walk(statement, visit);
      path.pop();
    }
    return false;
  };
  walk(loop, visit);

  for (const [load, { path: common, count }] of uses) {
    if (count === 1) continue;
    const { list, statement } = common.at(-1)!;
    const name = names.fresh(loads.get(load)!);
    list.splice(list.indexOf(statement), 0, ...statements`const ${name} = ${{ ...load } as Expression};`);
    Object.assign(load, { object: undefined, property: undefined, left: undefined, right: undefined }, name);
  }
}
