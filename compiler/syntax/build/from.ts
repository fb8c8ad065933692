import type { Alias, FieldDefinition, FromItem, FunctionTable, Join } from '../ast/index.js';
import { UnsupportedSyntax, missingClause } from '../errors.js';
import { optional, unhandled, type Syntax } from '../grammar/syntax.js';
import { tableCall } from './calls.js';
import { jsonTable } from './json.js';
import { collationIn, columnIdentifiers, columnNames, relationName } from './names.js';
import { expression } from './operators.js';
import { subquery } from './queries.js';
import { typeName } from './types.js';

/** The alias that a match carries itself, as a name and perhaps column names. */
export function ownAlias(node: Syntax): Alias | undefined {
  const name = node.find('name');
  return name && { at: name.at, name: name.value, columns: optional(node.find('columnNames'), columnNames) };
}

function aliasOf(node: Syntax): Alias | undefined {
  return optional(node.find('alias') ?? node.find('typedAlias'), ownAlias);
}

export function field(node: Syntax): FieldDefinition {
  return { at: node.at, name: node.value, type: typeName(node.get('typeName')), collation: collationIn(node) };
}

export function fieldsOf(node: Syntax | undefined): FieldDefinition[] | undefined {
  return node?.find('fields')?.children.map(field);
}

function functionTable(node: Syntax): FunctionTable {
  const source = node.first;
  const rowsFrom = source.rule === 'rowsFrom';
  return {
    kind: 'FunctionTable',
    at: source.at,
    calls: rowsFrom
      ? source.children.map((item) => ({ call: tableCall(item.first), definitions: fieldsOf(item) }))
      : [{ call: tableCall(source) }],
    rowsFrom,
    ordinality: node.has('ordinality'),
    alias: aliasOf(node),
    definitions: fieldsOf(node.find('typedAlias')),
  };
}

function fromPrimary({ first: node }: Syntax): FromItem {
  switch (node.rule) {
    case 'tableRef': {
      if (node.contains('tableSample')) throw new UnsupportedSyntax('TABLESAMPLE', node.get('tableSample').at);
      const { parts, ...rest } = relationName(node.first);
      return { kind: 'TableRef', ...rest, name: parts, alias: aliasOf(node) };
    }
    case 'jsonTable':
      return jsonTable(node, aliasOf(node));
    case 'functionTable':
      return functionTable(node);
    case 'derivedTable': {
      const query = subquery(node.first);
      return { kind: 'DerivedTable', at: node.at, query, lateral: node.has('lateral'), alias: aliasOf(node) };
    }
    case 'nestedJoin': {
      const inner = fromItem(node.first);
      if (inner.kind !== 'Join' || inner.alias) throw missingClause('a FROM item in parentheses', 'a join', node.at);
      return { ...inner, alias: aliasOf(node) };
    }
    default:
      return unhandled(node);
  }
}

function join(left: FromItem, { first: node }: Syntax): Join {
  const using = node.find('joinUsing');
  return {
    kind: 'Join',
    at: node.at,
    type: (node.find('joinType')?.value ?? 'inner') as Join['type'],
    left,
    right: node.rule === 'join_qualified' ? fromItem(node.get('fromItem')) : fromPrimary(node.get('fromPrimary')),
    natural: node.has('natural'),
    on: optional(node.find('joinOn')?.first, expression),
    using: optional(using?.first, columnIdentifiers),
    usingAlias: using?.find('name')?.value,
  };
}

export function fromItem(node: Syntax): FromItem {
  return node.all('join').reduce<FromItem>(join, fromPrimary(node.first));
}

export function fromList(node: Syntax): FromItem[] {
  return node.children.map(fromItem);
}
