// ALTER TYPE on an enum, and ALTER DOMAIN.
import { conform, recheckDomain } from '../../bind/typing/domains.js';
import type { Catalog } from '../../catalog/catalog.js';
import { type Domain, isDomain } from '../../catalog/domain.js';
import { rewriteStored } from '../../catalog/stored.js';
import { containsType, type SqlType } from '../../types/index.js';
import { ref } from '../../ir/build.js';
import type * as ast from '../../syntax/ast/index.js';
import type { DataContext } from '../context.js';
import * as errors from './errors.js';
import { rowScope } from './expressions.js';
import { convertValues, tablesHolding, valuesOver } from './rows.js';
import { addDomainConstraint, checkLabel, hasDomainConstraint, requireType } from './types.js';

export function alterEnum(context: DataContext, { name, action, at }: ast.AlterEnum): void {
  const { catalog } = context;
  const type = requireType(catalog, name);
  if (!type.labels || type.base) throw errors.wrongKindOfType(type.name, 'an enum', name.at);
  const labels = [...type.labels];
  const positionOf = (label: string): number => {
    if (!labels.includes(label)) throw errors.badOption(`${type.name} has no label "${label}"`, at);
    return labels.indexOf(label);
  };
  const label = action.kind === 'AddLabel' ? action.label : action.to;
  checkLabel(label, at);
  if (action.kind === 'RenameLabel') positionOf(action.from);
  if (labels.includes(label)) {
    if (action.kind === 'AddLabel' && action.ifNotExists) return;
    throw errors.duplicateObject('label', label, at);
  }

  if (action.kind === 'RenameLabel') labels[positionOf(action.from)] = label;
  else if (action.before !== undefined) labels.splice(positionOf(action.before), 0, label);
  else labels.splice(action.after === undefined ? labels.length : positionOf(action.after) + 1, 0, label);
  catalog.journal.assign(type, 'labels', labels);
  if (action.kind === 'RenameLabel') convertValues(context, type, (value) => (value === action.from ? label : value));
  else if (type.pendingLabels) holdUntilCommit(catalog, type, label);
}

function holdUntilCommit(catalog: Catalog, type: SqlType, label: string): void {
  catalog.journal.assign(type, 'pendingLabels', [...type.pendingLabels!, label]);
  catalog.journal.onCommit(() => {
    type.pendingLabels = [];
    catalog.changed();
  });
}

export function requireDomain(catalog: Catalog, name: ast.Name): Domain {
  const type = requireType(catalog, name);
  if (!isDomain(type)) throw errors.wrongKindOfType(type.name, 'a domain', name.at);
  return type;
}

function checkStoredValues(context: DataContext, domain: Domain): void {
  for (const table of tablesHolding(context, domain)) {
    const { columns } = rowScope(context.catalog, table, 'a domain');
    for (const column of columns)
      if (containsType(column.type, domain)) valuesOver(context, table, columns, conform(ref(column)));
  }
}

/** Makes the conversions in views, defaults and checks follow a change to the domain's constraints. */
export function refreshDomain(catalog: Catalog, domain: Domain): void {
  rewriteStored(catalog, domain, { expr: (expr) => recheckDomain(expr, domain) });
}

export function alterDomain(context: DataContext, { name, action, at }: ast.AlterDomain): void {
  const { catalog } = context;
  const { journal } = catalog;
  const domain = requireDomain(catalog, name);
  const add = (constraint: ast.Constraint): void => {
    addDomainConstraint(catalog, domain, constraint);
    if (constraint.kind !== 'Check' || !constraint.notValid) checkStoredValues(context, domain);
  };
  switch (action.kind) {
    case 'SetDefault':
      if (action.value) return addDomainConstraint(catalog, domain, { kind: 'Default', value: action.value, at });
      return journal.assign(domain, 'default', undefined);
    case 'SetNotNull':
      if (action.notNull) add({ kind: 'NotNull', at });
      else journal.assign(domain, 'notNull', undefined);
      break;
    case 'AddConstraint':
      add(action.constraint);
      break;
    case 'ValidateConstraint':
    case 'DropConstraint': {
      if (!hasDomainConstraint(domain, action.name)) {
        if (action.kind === 'DropConstraint' && action.ifExists) return;
        throw errors.undefinedObject(`constraint on ${domain.name}`, action.name, at);
      }
      if (action.kind === 'ValidateConstraint') return checkStoredValues(context, domain);
      const kept = domain.checks.filter((check) => check.name !== action.name);
      journal.assign(domain, 'checks', kept);
      if (domain.notNull === action.name) journal.assign(domain, 'notNull', undefined);
    }
  }
  refreshDomain(catalog, domain);
}
