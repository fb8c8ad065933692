// A whole statement that reads or writes rows, with the writes in its WITH.
import type { Access } from '../../catalog/set-aside.js';
import type { TableDefinition } from '../../catalog/table.js';
import { canShare } from '../../ir/effects.js';
import type { Plan, Relation } from '../../ir/plan.js';
import {
  type DataStatement,
  isWrite,
  resultOf,
  type StatementPart,
  transientTable,
  type Write,
} from '../../ir/write.js';
import type * as ast from '../../syntax/ast/index.js';
import { badRecursion } from '../errors.js';
import { renamed } from '../queries/from.js';
import { bindRelation } from '../queries/query.js';
import { scanOf } from '../queries/relations.js';
import { selfReferences } from '../queries/self-references.js';
import { bindCte, type CteBinder, defineCtes, type Enclose } from '../queries/with.js';
import type { Scope } from '../scope.js';
import { hasWritingCte } from '../statement-kinds.js';
import { bindInsert } from './insert.js';
import { bindMerge } from './merge.js';
import { bindUpdateOrDelete } from './update.js';

/** `outer` may offer variables, as parameters. */
export function bindDataStatement(node: ast.Query | ast.Write, outer: Scope): DataStatement {
  const ctes = new Map<TableDefinition, StatementPart>();
  const { scope, enclose } = defineCtes(node.with, outer, hasWritingCte(node) ? stagingInto(ctes) : bindCte);
  const main = node.kind === 'Query' ? bindRelation({ ...node, with: undefined }, scope) : bindWrite(node, scope);
  return { ctes, main: enclosed(main, enclose) };
}

function bindWrite(node: ast.Write, scope: Scope): Write {
  const write =
    node.kind === 'Insert'
      ? bindInsert(node, scope)
      : node.kind === 'Merge'
        ? bindMerge(node, scope)
        : bindUpdateOrDelete(node, scope);
  const { setAside } = scope.context.catalog;
  for (const { command } of write.actions) setAside.checkAccess(write.table, command.toLowerCase() as Access, node.at);
  return write;
}

/**
 * Each plan of the statement gets a copy of the CTEs. One that must not run twice, as it writes or is volatile,
 * becomes a step of its own instead, and what is copied is a scan of its result.
 */
function stagingInto(steps: Map<TableDefinition, StatementPart>): CteBinder {
  return (cte, recursive, outer, enclose) => {
    const { name, query, at } = cte;
    let step: StatementPart;
    if (query.kind === 'Query') {
      const definition = bindCte(cte, recursive, outer);
      if (canShare(definition.relation.plan)) return definition;
      step = { ...definition.relation, names: definition.names };
    } else {
      if (recursive && selfReferences(name, query).some((reference) => reference.at !== query.table.at))
        throw badRecursion(name, 'cannot be a write', at);
      const inner = defineCtes(query.with, outer, bindCte);
      step = enclosed(bindWrite(query, inner.scope), inner.enclose);
    }
    const result = resultOf(step);
    const names = renamed(result?.names ?? [], cte.columns, name, at);
    const columns = result?.columns.map((column, i) => column.copy(names[i])) ?? [];
    const table = transientTable('cte', name, columns);
    steps.set(table, enclosed(step, enclose));
    return { relation: { plan: scanOf(table, columns), columns }, names, unreadable: !result };
  };
}

function enclosed(step: StatementPart, enclose: Enclose): StatementPart {
  const within = <T extends Relation>(relation: T): T & { plan: Plan } => ({
    ...relation,
    plan: enclose(relation.plan),
  });
  if (!isWrite(step)) return within(step);
  const { changes, conflict, returning } = step;
  const update = conflict?.update && { ...conflict.update, changes: within(conflict.update.changes) };
  return {
    ...step,
    changes: within(changes),
    conflict: conflict && { ...conflict, update },
    returning: returning && { ...returning, result: within(returning.result) },
  };
}
