import type { Identifier, Statement } from 'estree';
import { walk } from './quote.js';

/** Statements that only give a name its value, and can go if nothing reads that name. */
export class OptionalStatements {
  private readonly names = new Map<Statement, string>();

  mark(list: Statement[], name: Identifier): Statement[] {
    for (const statement of list) this.names.set(statement, name.name);
    return list;
  }

  removeUnused(body: Statement[]): void {
    const used = new Set<string>();
    const waiting = new Map<string, Statement[]>();
    const lists: Statement[][] = [body];

    const visit = (tree: unknown): void =>
      walk(tree, (node) => {
        const name = this.names.get(node as Statement);
        if (name !== undefined && !used.has(name)) {
          waiting.set(name, [...(waiting.get(name) ?? []), node as Statement]);
          return false;
        }
        if (node.type === 'BlockStatement') lists.push(node.body);
        if (node.type === 'Identifier' && !used.has(node.name)) {
          used.add(node.name);
          visit(waiting.get(node.name));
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
