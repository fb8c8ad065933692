import { familyAction } from './families.js';
import type { AlterDomain, AlterEnum, AlterTable, TableAction } from '../ast/index.js';
import { UnsupportedSyntax } from '../errors.js';
import { optional, unhandled, type Syntax } from '../grammar/syntax.js';
import { constraint, deferralOf, hasAttribute, identity } from './constraints.js';
import { field } from './from.js';
import { cascades, collationIn, qualifiedName, relationName } from './names.js';
import { expression } from './operators.js';
import { columnDefinition } from './relations.js';
import { sequenceOptionsOf } from './sequences.js';
import { typeName } from './types.js';

function unsupportedAction(prefix: string, node: Syntax): UnsupportedSyntax {
  const words = node.value === 'of' ? [node.value] : node.values.slice(0, 2);
  return new UnsupportedSyntax(`${prefix} … ${words.join(' ').toUpperCase()}`, node.at);
}

function setType(node: Syntax, column: string, at: number): TableAction {
  const using = optional(node.after('using'), expression);
  const collation = collationIn(node);
  return { kind: 'SetType', at, column, type: typeName(node.get('typeName')), collation, using };
}

function dropPart(kind: 'DropColumn' | 'DropConstraint', node: Syntax): TableAction {
  const name = node.get('name').value;
  return { kind, at: node.at, name, ifExists: node.contains('ifExists'), cascade: cascades(node) };
}

function columnChange({ first: node }: Syntax, column: string, at: number): TableAction | undefined {
  switch (node.rule) {
    case 'columnChange_setDefault':
    case 'columnChange_dropDefault':
      return { kind: 'SetDefault', at, column, value: optional(node.find('expr'), expression) };
    case 'columnChange_notNull':
      return { kind: 'SetNotNull', at, column, notNull: node.has('set') };
    case 'columnChange_type':
      return setType(node, column, at);
    case 'columnChange_addIdentity':
      return { kind: 'AddIdentity', at, column, ...identity(node.first) };
    case 'columnChange_setIdentity': {
      const always = node.find('generation')?.has('always');
      return { kind: 'SetIdentity', at, column, always, options: sequenceOptionsOf(node) };
    }
    case 'columnChange_dropGeneration': {
      const kind = node.has('identity') ? 'DropIdentity' : 'DropExpression';
      return { kind, at, column, ifExists: node.contains('ifExists') };
    }
    case 'columnChange_setExpression':
      return { kind: 'SetExpression', at, column, value: expression(node.get('expr')) };
    case 'columnChange_unsupported':
      throw unsupportedAction('ALTER COLUMN', node);
    default:
      return undefined;
  }
}

function alterConstraint(node: Syntax): TableAction {
  const setsDeferral = node.values.some((word) => word === 'deferrable' || word === 'initially');
  return {
    kind: 'AlterConstraint',
    at: node.at,
    name: node.first.value,
    deferral: setsDeferral ? deferralOf(node) : undefined,
    enforced: node.values.includes('enforced') ? hasAttribute(node, 'enforced') : undefined,
  };
}

function switchTrigger(node: Syntax): TableAction {
  const which = node.isLeaf ? (node.has('all') ? 'all' : 'user') : { name: node.first.value };
  const role = (['always', 'replica'] as const).find((word) => node.has(word)) ?? 'origin';
  return { kind: 'SwitchTrigger', at: node.at, which, fires: node.has('disable') ? 'never' : role };
}

function tableAction({ first: node }: Syntax): TableAction | undefined {
  const { at } = node;
  switch (node.rule) {
    case 'tableAction_addConstraint':
      return { kind: 'AddConstraint', at, constraint: constraint(node.first) };
    case 'tableAction_addColumn': {
      const column = columnDefinition(node.get('columnDefinition'));
      return { kind: 'AddColumn', at, column, ifNotExists: node.contains('ifNotExists') };
    }
    case 'attributeAction_add':
      return {
        kind: 'AddColumn',
        at,
        column: { kind: 'Column', ...field(node.first), constraints: [] },
        ifNotExists: false,
      };
    case 'tableAction_dropConstraint':
      return dropPart('DropConstraint', node);
    case 'tableAction_dropColumn':
    case 'attributeAction_drop':
      return dropPart('DropColumn', node);
    case 'tableAction_alterColumn':
      return columnChange(node.get('columnChange'), node.first.value, at);
    case 'attributeAction_type':
      return setType(node, node.first.value, at);
    case 'tableAction_validate':
      return { kind: 'ValidateConstraint', at, name: node.first.value };
    case 'tableAction_alterConstraint':
      return alterConstraint(node);
    case 'tableAction_switchTrigger':
      return switchTrigger(node);
    case 'tableAction_attach':
    case 'tableAction_detach':
    case 'tableAction_inherit':
      return familyAction(node);
    case 'tableAction_inert':
      return undefined;
    case 'tableAction_unsupported':
      throw unsupportedAction('ALTER TABLE', node);
    default:
      return unhandled(node);
  }
}

/** ALTER TABLE, or ALTER TYPE on a composite type. */
export function alterTable(node: Syntax): AlterTable {
  const isTable = node.has('table');
  return {
    kind: 'AlterTable',
    at: node.at,
    object: isTable ? 'table' : 'type',
    name: isTable ? relationName(node.get('relation')) : qualifiedName(node.first),
    ifExists: node.contains('ifExists'),
    actions: node.all(isTable ? 'tableAction' : 'attributeAction').flatMap((action) => tableAction(action) ?? []),
  };
}

export function alterEnum({ first: node }: Syntax): AlterEnum {
  const [label, other] = node.all('string').map(({ value }) => value);
  const action: AlterEnum['action'] = node.has('rename')
    ? { kind: 'RenameLabel', from: label, to: other }
    : {
        kind: 'AddLabel',
        label,
        ifNotExists: node.contains('ifNotExists'),
        before: node.after('before')?.value,
        after: node.after('after')?.value,
      };
  return { kind: 'AlterEnum', at: node.at, name: qualifiedName(node.first), action };
}

function domainAction({ first: node }: Syntax): AlterDomain['action'] {
  switch (node.rule) {
    case 'domainAction_setDefault':
    case 'domainAction_dropDefault':
      return { kind: 'SetDefault', value: optional(node.find('expr'), expression) };
    case 'domainAction_notNull':
      return { kind: 'SetNotNull', notNull: node.has('set') };
    case 'domainAction_addConstraint': {
      const added = constraint(node.first);
      if (added.kind !== 'Check' && added.kind !== 'NotNull') throw node.first.get('columnRule').unexpected();
      return { kind: 'AddConstraint', constraint: added };
    }
    case 'domainAction_dropConstraint':
      return { kind: 'DropConstraint', name: node.get('name').value, ifExists: node.contains('ifExists') };
    case 'domainAction_validate':
      return { kind: 'ValidateConstraint', name: node.first.value };
    default:
      return unhandled(node);
  }
}

export function alterDomain(node: Syntax): AlterDomain {
  const action = domainAction(node.get('domainAction'));
  return { kind: 'AlterDomain', at: node.at, name: qualifiedName(node.first), action };
}
