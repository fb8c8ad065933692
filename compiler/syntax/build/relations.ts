// CREATE for tables, views, indexes and sequences.
import { familyOptions, partitionBound } from './families.js';
import type {
  ColumnDefinition,
  CreateIndex,
  CreateSequence,
  CreateTable,
  CreateTableAs,
  CreateView,
  ExecutePrepared,
  Expression,
  IndexLayout,
  Inert,
  LikeTable,
  Name,
  Query,
  Refresh,
} from '../ast/index.js';
import { UnsupportedSyntax, missingClause } from '../errors.js';
import { optional, type Syntax } from '../grammar/syntax.js';
import { constraint, nullsNotDistinct } from './constraints.js';
import { columnNames, isTemporary, qualifiedName, relationName } from './names.js';
import { queryOf, selectOf } from './nodes.js';
import { execute } from './programs.js';
import { query } from './queries.js';
import { sequenceOptionsOf } from './sequences.js';
import { typeName } from './types.js';
import { indexKeys, whereOf } from './writes.js';

const LIKE_OPTIONS = 'comments compression constraints defaults generated identity indexes statistics storage'.split(
  ' ',
);

function heading(node: Syntax): { at: number; name: Name; temporary: boolean; ifNotExists: boolean } {
  for (const { first: option } of node.all('tableOption')) {
    if (option.rule === 'tableOption_onCommit')
      throw new UnsupportedSyntax('ON COMMIT DROP and ON COMMIT DELETE ROWS', option.at);
    if (/_(inherits|partition)$/.test(option.rule) && !/^create(Table|Partition)$/.test(node.rule))
      throw option.unexpected();
  }
  const name = qualifiedName(node.get('qualifiedName'));
  return { at: node.at, name, temporary: isTemporary(node), ifNotExists: node.contains('ifNotExists') };
}

export function columnDefinition(node: Syntax): ColumnDefinition {
  const type = typeName(node.get('typeName'));
  return {
    kind: 'Column',
    at: node.at,
    name: node.value,
    type,
    constraints: node.all('columnConstraint').map(constraint),
  };
}

/** ALL is spelt out, and what is excluded is taken away again. */
function likeTable(node: Syntax): LikeTable {
  const including = new Set<string>();
  for (const [verb, word] of node.all('likeOption').map(({ values }) => values)) {
    for (const option of word === 'all' ? LIKE_OPTIONS : [word]) {
      if (verb === 'including') including.add(option);
      else including.delete(option);
    }
  }
  return { kind: 'Like', at: node.at, table: qualifiedName(node.first), including: [...including] };
}

export function createTable(node: Syntax): CreateTable {
  const elements = node.all('tableElement').map(({ first: element }) => {
    if (element.rule === 'columnDefinition') return columnDefinition(element);
    return element.rule === 'likeTable' ? likeTable(element) : constraint(element);
  });
  return { kind: 'CreateTable', ...heading(node), elements, ...familyOptions(node) };
}

export function createPartition(node: Syntax): CreateTable {
  const elements = node.all('partitionElement').map(({ first }) => first);
  return {
    kind: 'CreateTable',
    ...heading(node),
    ...familyOptions(node),
    parents: [qualifiedName(node.all('qualifiedName')[1])],
    bound: partitionBound(node.get('partitionBound')),
    elements: elements.filter(({ rule }) => rule === 'tableConstraint').map(constraint),
    columnOptions: elements
      .filter(({ rule }) => rule === 'columnOptions')
      .map((column) => ({
        kind: 'Column',
        at: column.at,
        name: column.value,
        constraints: column.all('columnConstraint').map(constraint),
      })),
  };
}

export function refresh(node: Syntax): Refresh {
  const name = qualifiedName(node.get('qualifiedName'));
  return { kind: 'Refresh', at: node.at, name, concurrently: node.has('concurrently'), withData: !node.has('no') };
}

export function createTableAs(node: Syntax): CreateTableAs | ExecutePrepared {
  const columns = optional(node.find('columnNames'), columnNames);
  const into = { kind: 'CreateTableAs', ...heading(node), columns, withData: !node.has('no') } as const;
  return node.contains('execute')
    ? { ...execute(node.get('execute')), into }
    : { ...into, query: query(node.get('query')) };
}

/** A recursive view selects from a recursive CTE of its own name. */
function recursiveQuery({ at, parts }: Name, columns: string[] | undefined, body: Query): Query {
  if (!columns) throw missingClause('a recursive view', 'a list of columns', at);
  const name = parts[parts.length - 1];
  const values = columns.map((column): Expression => ({ kind: 'ColumnRef', at, parts: [column] }));
  return {
    ...queryOf(selectOf(values, [{ kind: 'TableRef', at, name: [name] }], at)),
    with: { at, recursive: true, ctes: [{ at, name, columns, query: body }] },
  };
}

/** It is written after the query, or before it among the view's options. */
function checkOptionOf(node: Syntax): CreateView['checkOption'] {
  if (node.has('option')) return node.has('local') ? 'local' : 'cascaded';
  const options = node.find('skipped')?.values ?? [];
  const position = options.indexOf('check_option');
  if (position < 0) return undefined;
  return options[position + 2]?.toLowerCase() === 'local' ? 'local' : 'cascaded';
}

export function createView(node: Syntax): CreateView {
  const { at, name, temporary } = heading(node);
  const columns = optional(node.find('columnNames'), columnNames);
  const written = query(node.get('query'));
  const body = node.has('recursive') ? recursiveQuery(name, columns, written) : written;
  const replace = node.contains('orReplace');
  return { kind: 'CreateView', at, name, temporary, replace, columns, query: body, checkOption: checkOptionOf(node) };
}

function keyOptions(key: Syntax): string[] {
  const descending = key.has('desc');
  return [
    ...(key.find('qualifiedName')?.values.slice(-1) ?? []),
    ...(descending ? ['DESC'] : []),
    ...(key.has(descending ? 'last' : 'first') ? [descending ? 'NULLS LAST' : 'NULLS FIRST'] : []),
  ];
}

function indexLayout(node: Syntax): IndexLayout {
  const keys = node.get('indexKeys').children;
  return {
    method: node.find('indexMethod')?.first.value ?? 'btree',
    keyOptions: keys.map(keyOptions),
    hasMore:
      node.has('include') ||
      node.contains('tableOption') ||
      keys.some((key) => key.contains('collate') || key.contains('skipped')),
  };
}

export function createIndex(node: Syntax): CreateIndex | Inert {
  const unique = node.has('unique');
  try {
    return {
      kind: 'CreateIndex',
      at: node.at,
      name: node.find('name')?.value,
      table: relationName(node.get('relation')),
      unique,
      ifNotExists: node.contains('ifNotExists'),
      nullsNotDistinct: nullsNotDistinct(node),
      keys: indexKeys(node.get('indexKeys')),
      where: whereOf(node),
      layout: indexLayout(node),
    };
  } catch (error) {
    // An index that enforces nothing changes no answer, whatever it is built on.
    if (error instanceof UnsupportedSyntax && !unique) return { kind: 'Inert', at: node.at, command: 'CREATE INDEX' };
    throw error;
  }
}

export function createSequence(node: Syntax): CreateSequence {
  return { kind: 'CreateSequence', ...heading(node), options: sequenceOptionsOf(node) };
}
