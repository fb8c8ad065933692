// Schemas and types, and the commands that apply to any kind of object.
import { createIndex, createPartition, createSequence, createTable, createView } from './relations.js';
import type {
  CreateComposite,
  CreateDomain,
  CreateEnum,
  CreateExtension,
  CreateRange,
  CreateSchema,
  Drop,
  ObjectKind,
  ObjectName,
  Rename,
} from '../ast/index.js';
import { UnsupportedSyntax } from '../errors.js';
import { optional, type Syntax } from '../grammar/syntax.js';
import { constraint } from './constraints.js';
import { fieldsOf } from './from.js';
import { cascades, qualifiedName, relationName } from './names.js';
import { aggregateParameters, optionsOf, parameters } from './routines.js';
import { typeName } from './types.js';

function schemaElement({ first: node }: Syntax): NonNullable<CreateSchema['elements']> {
  const build = Object.entries({ createTable, createPartition, createView, createIndex, createSequence }).find(
    ([rule]) => rule === node.rule,
  )?.[1];
  const element = build?.(node);
  return element && element.kind !== 'Inert' ? [element] : [];
}

export function createSchema(node: Syntax): CreateSchema {
  const name = (node.find('name') ?? node.get('owner').first).value;
  const schema: CreateSchema = { kind: 'CreateSchema', at: node.at, name, ifNotExists: node.contains('ifNotExists') };
  return node.contains('schemaElement')
    ? { ...schema, elements: node.all('schemaElement').flatMap(schemaElement) }
    : schema;
}

export function createType({ first: node }: Syntax): CreateComposite | CreateEnum | CreateRange {
  const { at } = node;
  const name = qualifiedName(node.first);
  if (node.rule === 'createType_composite') return { kind: 'CreateComposite', at, name, fields: fieldsOf(node) ?? [] };
  if (node.has('enum')) return { kind: 'CreateEnum', at, name, labels: node.all('string').map(({ value }) => value) };
  if (node.has('range')) return { kind: 'CreateRange', at, name, options: optionsOf(node) };
  throw new UnsupportedSyntax('user-defined base types', at);
}

export function createExtension(node: Syntax): CreateExtension {
  const options = node.all('extensionOption').map(({ first }) => first);
  const schema = options.find(({ rule }) => rule === 'extensionOption_schema')?.first.value;
  const name = node.get('name').value;
  return { kind: 'CreateExtension', at: node.at, name, schema, ifNotExists: node.contains('ifNotExists') };
}

export function createDomain(node: Syntax): CreateDomain {
  const type = typeName(node.get('typeName'));
  const constraints = node.all('columnConstraint').map(constraint);
  return { kind: 'CreateDomain', at: node.at, name: qualifiedName(node.first), type, constraints };
}

function objectKind({ value }: Syntax): ObjectKind {
  return value === 'materialized' ? 'materialized view' : (value as ObjectKind);
}

export function routineName({ first: node }: Syntax): ObjectName {
  const listed =
    optional(node.find('parameters'), parameters) ?? optional(node.find('aggregateParameters'), aggregateParameters);
  return { ...qualifiedName(node.first), parameters: listed };
}

function renamedPart(node: Syntax): Rename['part'] {
  if (node.rule === 'renaming_name') return { kind: 'name' };
  if (node.rule === 'renaming_schema') return { kind: 'schema' };
  return { kind: node.has('constraint') ? 'constraint' : 'column', from: node.first.value };
}

export function rename(node: Syntax): Rename {
  const renaming = node.get('renaming').first;
  const names = renaming.all('name');
  return {
    kind: 'Rename',
    at: node.at,
    object: objectKind(node.first),
    name: optional(node.find('relation'), relationName) ?? routineName(node.get('routineName')),
    ifExists: node.contains('ifExists'),
    part: renamedPart(renaming),
    to: names[names.length - 1].value,
  };
}

export function drop({ first: node }: Syntax): Drop {
  const names = [...node.all('qualifiedName').map(qualifiedName), ...node.all('routineName').map(routineName)];
  const ifExists = node.contains('ifExists');
  return { kind: 'Drop', at: node.at, object: objectKind(node.first), names, ifExists, cascade: cascades(node) };
}
