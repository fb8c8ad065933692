import type {
  Assignment,
  AssignmentTarget,
  Expression,
  Insert,
  Merge,
  MergeClause,
  OnConflict,
  Query,
  TableRef,
  Target,
  Write,
} from '../ast/index.js';
import { UnsupportedSyntax } from '../errors.js';
import { optional, type Syntax } from '../grammar/syntax.js';
import { tableCall } from './calls.js';
import { fromItem, fromList, ownAlias } from './from.js';
import { qualifiedName, relationName } from './names.js';
import { subscriptIndex } from './operands.js';
import { expression, expressions } from './operators.js';
import { query, targets, withClause } from './queries.js';

function writtenTable(node: Syntax): TableRef {
  const { parts, ...rest } = node.first.rule === 'relation' ? relationName(node.first) : qualifiedName(node.first);
  return { kind: 'TableRef', ...rest, name: parts, alias: ownAlias(node) };
}

export function assignmentTarget(node: Syntax): AssignmentTarget {
  const path: AssignmentTarget['path'] = [];
  for (const { first: step } of node.all('step')) {
    const last = path.at(-1);
    if (step.rule === 'step_star') throw new UnsupportedSyntax('assignment to ".*"', step.at);
    if (step.rule === 'step_field') path.push(step.first.value);
    else if (Array.isArray(last)) last.push(subscriptIndex(step));
    else path.push([subscriptIndex(step)]);
  }
  return { at: node.at, name: node.value, path };
}

function assignment(node: Syntax): Assignment {
  const [left, right] = node.children;
  const multiple = left.rule === 'assignmentTargets';
  const assigned = (multiple ? left.children : [left]).map(assignmentTarget);
  return { at: node.at, targets: assigned, multiple, value: expression(right) };
}

function assignmentsOf(node: Syntax): Assignment[] {
  return node.get('assignments').children.map(assignment);
}

export function whereOf(node: Syntax): Expression | undefined {
  const condition = node.after('where');
  if (condition?.rule === 'currentOf') throw new UnsupportedSyntax('WHERE CURRENT OF', condition.at);
  return optional(condition, expression);
}

function returningOf(node: Syntax): Target[] | undefined {
  const clause = node.find('returning');
  if (clause?.has('with')) throw new UnsupportedSyntax('RETURNING WITH', clause.at);
  return optional(clause?.get('targets'), targets);
}

/** Without their collations, operator classes and directions, none of which changes what is equal. */
export function indexKeys(list: Syntax): Expression[] {
  return list.children.map(indexKey);
}

export function indexKey({ first: key }: Syntax): Expression {
  if (key.rule === 'name') return { kind: 'ColumnRef', at: key.at, parts: [key.value] };
  return key.rule === 'tableCall' ? tableCall(key) : expression(key.first);
}

function onConflict(node: Syntax): OnConflict {
  const keys = node.find('conflictKeys');
  return {
    at: node.at,
    target: optional(keys?.first, indexKeys),
    targetWhere: optional(keys, whereOf),
    constraint: node.find('conflictConstraint')?.first.value,
    update: optional(node.find('conflictUpdate'), (update) => ({
      assignments: assignmentsOf(update),
      where: whereOf(update),
    })),
  };
}

function insertedColumns(node: Syntax): Pick<Insert, 'columns' | 'overriding'> {
  return {
    columns: node.find('assignmentTargets')?.children.map(assignmentTarget),
    overriding: node.has('overriding') ? (node.has('user') ? 'user' : 'system') : undefined,
  };
}

function insert(node: Syntax): Insert {
  const source = node.find('insertSource');
  return {
    kind: 'Insert',
    at: node.at,
    table: writtenTable(node),
    ...optional(source, insertedColumns),
    source: optional(source?.get('query'), query),
    onConflict: optional(node.find('onConflict'), onConflict),
    returning: returningOf(node),
  };
}

function mergeAction(node: Syntax): MergeClause['action'] {
  if (node.value === 'do') return undefined;
  if (node.value === 'delete') return { kind: 'Delete' };
  const { first: action } = node;
  if (node.value === 'update') return { kind: 'Update', assignments: assignmentsOf(action) };
  return { kind: 'Insert', ...insertedColumns(action), values: optional(action.find('exprList'), expressions) ?? [] };
}

function mergeClause({ first: node }: Syntax): MergeClause {
  return {
    at: node.at,
    match: node.has('source') ? 'target' : node.has('not') ? 'source' : 'both',
    condition: optional(node.find('expr'), expression),
    action: mergeAction(node.after('then')!),
  };
}

function merge(node: Syntax): Merge {
  return {
    kind: 'Merge',
    at: node.at,
    table: writtenTable(node.first),
    source: fromItem(node.get('fromItem')),
    on: expression(node.get('expr')),
    clauses: node.all('mergeClause').map(mergeClause),
    returning: returningOf(node),
  };
}

function write(node: Syntax): Write {
  const { at, rule } = node;
  if (rule === 'merge') return merge(node);
  if (rule === 'insert') return insert(node);
  const table = writtenTable(node.first);
  const assignments = rule === 'update' ? assignmentsOf(node) : undefined;
  const from = optional(node.find('fromList'), fromList) ?? [];
  const common = { at, table, where: whereOf(node), returning: returningOf(node) };
  return assignments ? { kind: 'Update', ...common, assignments, from } : { kind: 'Delete', ...common, using: from };
}

export function dataStatement({ first: node }: Syntax): Query | Write {
  if (node.rule === 'query') return query(node);
  if (!node.contains('with')) return write(node.first);
  const ctes = withClause(node.first);
  return { ...write(node.children[1]), with: ctes };
}
