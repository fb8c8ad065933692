import type { Identifier, Node, Statement } from 'estree';
import { walk } from './quote.js';

/** Statements that only give a name its value, and can go if nothing reads that name. */
export class OptionalStatements {
  private readonly names = new Map<Statement, string>();

  private readonly shadowed = new Map<Node, ReadonlySet<string>>();

  /** Notes that a function declares these names again, so that its uses of them keep nothing outside it. */
  shadow(declaration: Node, names: ReadonlySet<string>): void {
    this.shadowed.set(declaration, names);
  }

  mark(list: Statement[], name: Identifier): Statement[] {
    for (const statement of list) this.names.set(statement, name.name);
    return list;
  }

  removeUnused(body: Statement[]): void {
    const used = new Set<string>();
    const waiting = new Map<string, (() => void)[]>();
    const lists: Statement[][] = [body];

    const visit = (tree: unknown, hidden?: ReadonlySet<string>): void =>
      walk(tree, (node) => {
        if (node !== tree && this.shadowed.has(node)) {
          visit(node, this.shadowed.get(node));
          return false;
        }
        const name = this.names.get(node as Statement);
        if (name !== undefined && !used.has(name)) {
          waiting.set(name, [...(waiting.get(name) ?? []), () => visit(node, hidden)]);
          return false;
        }
        if (node.type === 'BlockStatement') lists.push(node.body);
        if (node.type === 'Identifier' && !used.has(node.name) && !hidden?.has(node.name)) {
          used.add(node.name);
          for (const resume of waiting.get(node.name) ?? []) resume();
        }
        return true;
      });
    visit(body);

    for (const list of lists) {
      const kept = list.filter((statement) => !this.names.has(statement) || used.has(this.names.get(statement)!));
      if (kept.length < list.length) list.splice(0, list.length, ...kept);
    }
  }
}
