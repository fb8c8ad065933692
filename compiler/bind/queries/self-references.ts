import type * as ast from '../../syntax/ast/index.js';

export interface SelfReference {
  at: number;
  /** A construct around it in which one round's rows cannot stand for the whole relation. */
  within?: string;
}

type Walked = ast.Query | ast.SetOperation | ast.FromItem | ast.Subquery | ast.Quantified;

/** Where a query names the table `name`, unless an inner WITH has taken that name over. */
export function selfReferences(name: string, query: ast.Query | ast.Write): SelfReference[] {
  const found: SelfReference[] = [];

  const visit = (value: unknown, within?: string): void => {
    if (typeof value !== 'object' || value === null) return;
    const node = value as Walked;
    if (node.kind === 'TableRef') {
      if (node.name.length === 1 && node.name[0] === name) found.push({ at: node.at, within });
    } else if (node.kind === 'Query' && node.with?.ctes.some((cte) => cte.name === name)) {
      const { recursive, ctes } = node.with;
      if (!recursive) visit(ctes.slice(0, ctes.findIndex((cte) => cte.name === name) + 1), within);
    } else {
      for (const [key, child] of Object.entries(node)) visit(child, within ?? forbiddenPart(node, key));
    }
  };

  visit(query);
  return found;
}

function forbiddenPart(node: Walked, key: string): string | undefined {
  switch (node.kind) {
    case 'Subquery':
    case 'Quantified':
      return 'a subquery';
    case 'Join':
      return (node.type === 'full' && (key === 'left' || key === 'right')) ||
        key === { left: 'right', right: 'left', inner: '', full: '' }[node.type]
        ? 'an outer join'
        : undefined;
    case 'SetOperation':
      if (node.operator === 'union') return undefined;
      return node.all || (node.operator === 'except' && key === 'right') ? node.operator.toUpperCase() : undefined;
    default:
      return undefined;
  }
}
