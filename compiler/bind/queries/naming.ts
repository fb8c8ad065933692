import type * as ast from '../../syntax/ast/index.js';

interface Naming {
  name: string;
  /** A weak name gives way to the type of a cast around it. */
  weak?: boolean;
}

/** The name of a result column that has no alias. */
export function columnName(node: ast.Expression): string {
  return naming(node)?.name ?? '?column?';
}

function naming(node: ast.Expression): Naming | undefined {
  switch (node.kind) {
    case 'ColumnRef':
      return { name: node.parts.at(-1)! };
    case 'Star':
      return node.qualifier.length > 0 ? { name: node.qualifier.at(-1)! } : undefined;
    case 'Call':
      return { name: node.name.at(-1)! };
    case 'Field':
    case 'Conditional':
    case 'JsonQuery':
    case 'JsonConstructor':
      return { name: node.name };
    case 'Array':
    case 'Row':
    case 'Grouping':
      return { name: node.kind.toLowerCase() };
    case 'Subscript':
    case 'Collate':
      return naming(node.arg);
    case 'Cast':
      return strongNaming(node.arg) ?? { name: node.type.name.at(-1)!, weak: true };
    case 'Case':
      return (node.otherwise && strongNaming(node.otherwise)) ?? { name: 'case', weak: true };
    case 'Subquery':
      return { name: node.form === 'scalar' ? firstColumnName(node.query) : node.form };
    default:
      return undefined;
  }
}

function strongNaming(node: ast.Expression): Naming | undefined {
  const found = naming(node);
  return found?.weak ? undefined : found;
}

/** The names that the binder found for subqueries' columns, which a `*` hides from the syntax. */
export const firstColumnNames = new WeakMap<ast.Query, string>();

function firstColumnName(query: ast.Query): string {
  return firstColumnNames.get(query) ?? '?column?';
}
