import type { Node, Statement } from 'estree';
import { walk } from '../code/quote.js';

/** Which names a loop reads and assigns, and which blocks it has. */
export interface Survey {
  /** The names that it uses and does not declare, in order of first use. */
  free: string[];
  assigned: Set<string>;
  /** The bodies of its blocks, each before those inside it. */
  lists: Statement[][];
}

/** Generated names are unique within a function, so scopes need no tracking. */
export function survey(loop: Statement): Survey {
  const [used, declared, assigned] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const lists: Statement[][] = [];
  const collect = (pattern: Node | Node[] | null | undefined, names: Set<string>): void =>
    walk(pattern, (node) => {
      if (node.type === 'Identifier') names.add(node.name);
      return node.type !== 'MemberExpression';
    });

  walk(loop, (node) => {
    switch (node.type) {
      case 'Identifier':
        return void used.add(node.name);
      case 'BlockStatement':
        return void lists.push(node.body);
      case 'VariableDeclarator':
        return collect(node.id, declared);
      case 'FunctionDeclaration':
        return collect([node.id, ...node.params], declared);
      case 'ArrowFunctionExpression':
        return collect(node.params, declared);
      case 'CatchClause':
        return collect(node.param, declared);
      case 'BreakStatement':
        return false;
      case 'LabeledStatement':
        return collect(node.label, declared);
      case 'AssignmentExpression':
        return collect(node.left, assigned);
      case 'UpdateExpression':
        return collect(node.argument, assigned);
      default:
        return true;
    }
  });
  return { free: [...used].filter((name) => !declared.has(name)), assigned, lists };
}
