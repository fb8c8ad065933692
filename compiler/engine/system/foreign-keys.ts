// A foreign key as the catalog's views show it.
import { notSupported } from '../../../runtime/errors.js';
import type { Catalog } from '../../catalog/catalog.js';
import type { ForeignKey } from '../../catalog/reactions.js';
import type * as ast from '../../syntax/ast/index.js';
import { quoteIdentifier } from '../../syntax/index.js';
import { qualified } from './indexes.js';

export const ACTION_CODES: Record<ast.ReferentialAction['kind'], string> = {
  'no action': 'a',
  restrict: 'r',
  cascade: 'c',
  'set null': 'n',
  'set default': 'd',
};

export function targetOf({ name, target }: ForeignKey): NonNullable<ForeignKey['target']> {
  if (!target) throw notSupported(`showing the foreign key "${name}", which refers to no key`);
  return target;
}

export function referencedPositions(key: ForeignKey): number[] {
  const { table, columns } = targetOf(key);
  return columns.map((column) => table.columns.indexOf(column) + 1);
}

export function columnList(columns: { name: string }[]): string {
  return `(${columns.map(({ name }) => quoteIdentifier(name)).join(', ')})`;
}

export function printDeferral({ deferrable, initiallyDeferred }: ast.Deferral): string {
  return `${deferrable ? ' DEFERRABLE' : ''}${initiallyDeferred ? ' INITIALLY DEFERRED' : ''}`;
}

export function printForeignKey(catalog: Catalog, key: ForeignKey): string {
  const { matchFull, onUpdate, onDelete } = key.declared;
  const { table, columns } = targetOf(key);
  const tableName = catalog.findRelation([table.name]) === table ? quoteIdentifier(table.name) : qualified(table);
  const action = (event: string, { kind }: ast.ReferentialAction): string =>
    kind === 'no action' ? '' : ` ON ${event} ${kind.toUpperCase()}`;
  return [
    `FOREIGN KEY ${columnList(key.columns)} REFERENCES ${tableName}${columnList(columns)}`,
    matchFull ? ' MATCH FULL' : '',
    action('UPDATE', onUpdate),
    action('DELETE', onDelete),
    onDelete.columns ? ` ${columnList(key.cleared)}` : '',
    printDeferral(key),
    key.enforced ? '' : ' NOT ENFORCED',
  ].join('');
}
