// ALTER COLUMN, for all but a change of type.
import type { Catalog } from '../../catalog/catalog.js';
import type { TableColumn, TableDefinition } from '../../catalog/table.js';
import type * as ast from '../../syntax/ast/index.js';
import type { DataContext } from '../context.js';
import { addGenerated } from './constraints.js';
import { dropObjects } from './drop.js';
import * as errors from './errors.js';
import { bindDefault } from './expressions.js';
import { setColumnValues, valuesOver } from './rows.js';
import { addIdentity, changeSequence, sequencesOwnedBy } from './sequences.js';

type ColumnAction = Exclude<Extract<ast.TableAction, { column: string }>, { kind: 'SetType' }>;

export function dropNotNull(catalog: Catalog, table: TableDefinition, column: TableColumn, at: number): void {
  const position = table.columns.indexOf(column);
  if (column.identity) throw errors.badDefinition(`the identity column "${column.name}" must be NOT NULL`, at);
  if (table.keys.some(({ primary, columns }) => primary && columns.includes(position)))
    throw errors.badTableDefinition(`"${column.name}" is in the primary key, so it must be NOT NULL`, at);
  catalog.journal.assign(column, 'notNull', false);
  catalog.journal.assign(column, 'notNullName', undefined);
}

export function alterColumn(
  context: DataContext,
  table: TableDefinition,
  column: TableColumn,
  action: ColumnAction,
): void {
  const { catalog } = context;
  const { journal } = catalog;
  const { at } = action;
  const isNot = (kind: string): Error => errors.wrongState(`"${column.name}" is not ${kind} column`, at);
  switch (action.kind) {
    case 'SetDefault':
      if (column.identity || column.generated)
        throw errors.badDefinition(`"${column.name}" is generated, so its default cannot be changed`, at);
      return journal.assign(column, 'default', action.value && bindDefault(catalog, action.value, column));
    case 'SetNotNull':
      return action.notNull ? journal.assign(column, 'notNull', true) : dropNotNull(catalog, table, column, at);
    case 'AddIdentity':
      if (!column.notNull || column.default || column.generated)
        throw errors.wrongState(`to become an identity, "${column.name}" must be NOT NULL and have no default`, at);
      return addIdentity(catalog, table, column, action, at);
    case 'SetIdentity':
      if (!column.identity) throw isNot('an identity');
      if (action.always !== undefined) journal.assign(column, 'identity', action.always ? 'always' : 'by default');
      return changeSequence(catalog, sequencesOwnedBy(catalog, [column])[0], action.options, at);
    case 'DropIdentity':
      if (column.identity) dropObjects(context, [column.default!, ...sequencesOwnedBy(catalog, [column])], false, at);
      else if (!action.ifExists) throw isNot('an identity');
      return;
    case 'DropExpression':
      if (!column.generated && !action.ifExists) throw isNot('a generated');
      return journal.assign(column, 'generated', undefined);
    case 'SetExpression': {
      if (!column.generated) throw isNot('a generated');
      addGenerated(catalog, table, column, action.value);
      const { columns, value } = column.generated;
      return setColumnValues(context, table, table.columns.indexOf(column), valuesOver(context, table, columns, value));
    }
  }
}
