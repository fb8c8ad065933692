import { quoteJson } from '../../../runtime/json/format.js';
import type * as ast from '../ast/index.js';
import { optional, type Syntax } from '../grammar/syntax.js';
import { withFilterAndOver } from './calls.js';
import { identifier } from './names.js';
import { callOf, literal, negatedIf } from './nodes.js';
import { expression } from './operators.js';
import { query } from './queries.js';
import { typeName } from './types.js';
import { orderBy } from './windows.js';

function formatOf(node: Syntax): ast.JsonFormat | undefined {
  return optional(node.find('jsonFormat'), (format) => ({ at: format.at, encoding: format.find('name')?.value }));
}

function input(node: Syntax): ast.JsonInput {
  return { value: expression(node.first), format: formatOf(node) };
}

function output(node: Syntax): ast.JsonOutput {
  return { type: typeName(node.get('typeName')), format: formatOf(node) };
}

function behavior({ first: node }: Syntax): ast.JsonBehavior {
  const { at } = node;
  if (node.value === 'default') return { at, action: 'default', value: expression(node.first.first) };
  if (node.value !== 'empty') return { at, action: node.value as ast.JsonBehavior['action'] };
  return { at, action: node.values.includes('object') ? 'empty object' : 'empty array' };
}

function wrapper(node: Syntax): ast.JsonClauses['wrapper'] {
  if (node.value === 'without') return 'none';
  return node.values.includes('conditional') ? 'conditional' : 'unconditional';
}

function treatmentOf(node: Syntax): Partial<ast.JsonClauses> {
  return {
    wrapper: optional(node.find('jsonWrapper'), wrapper),
    quotes: node.find('jsonQuotes')?.value as ast.JsonClauses['quotes'],
    onEmpty: optional(node.find('jsonOnEmpty'), behavior),
    onError: optional(node.find('jsonOnError'), behavior),
  };
}

function passingOf(node: Syntax): ast.JsonVariable[] {
  const variables = node.find('jsonPassing')?.children ?? [];
  return variables.map((variable) => ({ ...input(variable.first), name: variable.get('label').value }));
}

function hasUniqueKeys(node: Syntax): boolean {
  return node.find('jsonUnique')?.value === 'with';
}

export function jsonQuery({ first: node }: Syntax): ast.JsonQuery {
  const source = node.first;
  return {
    kind: 'JsonQuery',
    at: node.at,
    name: node.value as ast.JsonQuery['name'],
    document: input(source.first),
    path: expression(source.get('expr')),
    passing: passingOf(source),
    returning: optional(node.find('jsonReturning'), output),
    ...treatmentOf(node),
  };
}

export function jsonConstructor({ first: node }: Syntax): ast.JsonConstructor {
  const { at, value: name } = node;
  const members = node.all('jsonMember');
  const values = [...members.map((member) => member.get('jsonInput')), ...node.all('jsonInput')].map(input);
  const nulls = node.find('jsonNulls');
  return {
    kind: 'JsonConstructor',
    at,
    name: name as ast.JsonConstructor['name'],
    keys: members.map((member) => expression(member.first)),
    values: name === 'json_scalar' ? [{ value: expression(node.first) }] : values,
    query: optional(node.find('query'), query),
    format: formatOf(node),
    skipsNulls: nulls ? nulls.value === 'absent' : name.startsWith('json_array'),
    uniqueKeys: hasUniqueKeys(node),
    returning: optional(node.find('jsonReturning'), output),
    call: withFilterAndOver({ ...callOf(name, [], at), orderBy: optional(node.find('orderBy'), orderBy) }, node),
  };
}

export function isJson(node: Syntax, arg: ast.Expression): ast.Expression {
  const { at } = node;
  const wanted = (['array', 'object', 'scalar'] as const).find((word) => node.has(word)) ?? 'value';
  return negatedIf(node.has('not'), { kind: 'IsJson', at, arg, wanted, uniqueKeys: hasUniqueKeys(node) }, at);
}

function pathLiteral({ value, at }: Syntax): ast.Expression {
  return literal('string', value, at);
}

function column({ first: node }: Syntax): ast.JsonColumn {
  if (node.rule === 'jsonColumn_nested') return rows(node, pathLiteral(node.first));
  const { at, name } = identifier(node);
  if (node.rule === 'jsonColumn_ordinal') return { kind: 'ordinal', at, name };
  const clauses: ast.JsonClauses = {
    at,
    name: node.rule === 'jsonColumn_exists' ? 'json_exists' : 'json_value',
    path: optional(node.find('string'), pathLiteral) ?? literal('string', `$.${quoteJson(name)}`, at),
    returning: output(node),
    ...treatmentOf(node),
  };
  return { kind: 'value', at, name, clauses };
}

function rows(node: Syntax, path: ast.Expression): ast.JsonRows {
  const columns = node.get('jsonColumns').children.map(column);
  return { kind: 'rows', at: node.at, path, pathName: optional(node.find('name'), identifier), columns };
}

export function jsonTable(node: Syntax, alias: ast.Alias | undefined): ast.JsonTable {
  return {
    kind: 'JsonTable',
    at: node.at,
    document: input(node.first),
    passing: passingOf(node),
    rows: rows(node, expression(node.get('expr'))),
    onError: optional(node.find('jsonOnError'), behavior),
    alias,
  };
}
