import { notSupported } from '../../../runtime/errors.js';
import { bindExpression } from '../../bind/expressions/index.js';
import { assignTo, targetColumns } from '../../bind/writes/columns.js';
import { rootScope } from '../../bind/scope.js';
import { resolveCollation } from '../../bind/typing/collation.js';
import type { Catalog } from '../../catalog/catalog.js';
import type { TableColumn, TableDefinition } from '../../catalog/table.js';
import type * as ast from '../../syntax/ast/index.js';
import * as errors from '../errors.js';

/** Changes only the definition. `own` is the column that the constraint is written on. */
export function addConstraint(
  catalog: Catalog,
  table: TableDefinition,
  constraint: ast.Constraint,
  own?: TableColumn,
): void {
  const named = (columns: ast.Identifier[] | undefined): TableColumn[] =>
    columns ? targetColumns(table, columns) : [own!];
  switch (constraint.kind) {
    case 'Null':
    case 'ForeignKey':
      return;
    case 'Collate':
      own!.collation = resolveCollation(constraint.collation, own!.type, constraint.at);
      return;
    case 'NotNull':
      for (const column of named(constraint.columns)) column.notNull = true;
      return;
    case 'PrimaryKey':
    case 'Unique':
      return addKey(table, named(constraint.columns), constraint);
    case 'Default':
      own!.default = assignTo(
        own!,
        bindExpression(constraint.value, rootScope({ catalog }, { name: 'DEFAULT', subqueries: false })),
      );
      return;
    default:
      throw notSupported(`${constraint.kind.toUpperCase()} on a column or table`, constraint.at);
  }
}

function addKey(
  table: TableDefinition,
  columns: TableColumn[],
  { kind, name, nullsNotDistinct = false, at }: ast.Constraint & { nullsNotDistinct?: boolean },
): void {
  const primary = kind === 'PrimaryKey';
  if (primary && table.keys.some((key) => key.primary)) throw errors.secondPrimaryKey(table.name, at);
  const incomparable = columns.find(({ type }) => !type.code.key);
  if (incomparable) throw errors.keyNotComparable(incomparable.type.name, at);
  if (primary) for (const column of columns) column.notNull = true;
  const suffix = primary ? 'pkey' : `${columns.map((column) => column.name).join('_')}_key`;
  const positions = columns.map((column) => table.columns.indexOf(column));
  table.keys.push({ name: name ?? `${table.name}_${suffix}`, columns: positions, primary, nullsNotDistinct });
}
