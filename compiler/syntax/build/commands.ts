import type { Do, Statement, Truncate } from '../ast/index.js';
import type { Explain } from '../ast/statements.js';
import { UnsupportedSyntax, repeatedClause } from '../errors.js';
import type { Syntax } from '../grammar/syntax.js';
import { alterDomain, alterEnum, alterTable } from './alter.js';
import { copy, copyQuery, modernOption } from './copy.js';
import { cascades, contentOffset, qualifiedName, relationName } from './names.js';
import { createDomain, createExtension, createSchema, createType, drop, rename } from './objects.js';
import { programBuilders } from './programs.js';
import {
  createIndex,
  createPartition,
  createSequence,
  createTable,
  createTableAs,
  createView,
  refresh,
} from './relations.js';
import { createAggregate, createFunction } from './routines.js';
import { sequenceOptionsOf } from './sequences.js';
import { reset, set, show, transaction } from './session.js';
import { dataStatement } from './writes.js';

function refuse(feature: string, node: Syntax): never {
  throw new UnsupportedSyntax(feature, node.at);
}

function truncate(node: Syntax): Truncate {
  const tables = node.all('relation').map(relationName);
  return { kind: 'Truncate', at: node.at, tables, restartIdentity: node.has('restart'), cascade: cascades(node) };
}

function explain(node: Syntax): Explain {
  const listed = node.find('copyOptions')?.children.map(modernOption);
  const given = [...(listed ?? []), ...node.ownValues.slice(1).map((word) => [word, 'true'])];
  const options = new Map(given.map(([name, value]) => [name === 'analyse' ? 'analyze' : name, value]));
  return { kind: 'Explain', at: node.at, options, statement: command(node.get('explained')) };
}

function doBlock(node: Syntax): Do {
  const [language, repeated] = node.all('word');
  if (repeated) throw repeatedClause('LANGUAGE', repeated.at);
  const body = node.get('string');
  return {
    kind: 'Do',
    at: node.at,
    language: language?.value ?? 'plpgsql',
    body: body.value,
    bodyAt: contentOffset(body),
  };
}

function alterSequence(node: Syntax): Statement {
  const name = qualifiedName(node.get('qualifiedName'));
  const ifExists = node.contains('ifExists');
  return { kind: 'AlterSequence', at: node.at, name, ifExists, options: sequenceOptionsOf(node) };
}

function alterOther(node: Syntax): Statement {
  const words = node.values.slice(0, 2).join(' ').toUpperCase();
  if (words === 'ALTER INDEX' || words === 'ALTER MATERIALIZED') return { kind: 'Inert', at: node.at, command: words };
  return refuse(`this form of ${words}`, node);
}

/** By the alternatives of the rule `command`. A function, since some of the builders' modules import this one. */
function builderOf(rule: string): (node: Syntax) => Statement {
  const builders: Record<string, (node: Syntax) => Statement> = {
    dataStatement,
    createTable,
    createTableAs,
    createPartition,
    createMaterializedView: (node) => ({ ...createTableAs(node), materialized: true }),
    refresh,
    createView,
    createIndex,
    createSchema,
    createType,
    createExtension,
    createDomain,
    createSequence,
    createFunction,
    createAggregate,
    rename,
    alterTable,
    alterComposite: alterTable,
    alterEnum,
    alterDomain,
    alterSequence,
    alterOther,
    drop,
    copy,
    truncate,
    set,
    reset,
    show,
    transaction,
    do: doBlock,
    explain,
    createTypedTable: (node) => refuse('typed tables', node),
    alterBaseType: (node) => refuse('user-defined base types', node),
    copyQuery,
  };
  return builders[rule] ?? programBuilders[rule];
}

export function command({ first: node }: Syntax): Statement {
  return builderOf(node.rule)(node);
}
