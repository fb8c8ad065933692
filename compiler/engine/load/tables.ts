// Builds a table a part at a time, so that one part that cannot be represented leaves the others usable.
import type { SqlError } from '../../../runtime/errors.js';
import { requireRelation } from '../../bind/queries/from.js';
import { wasSetAside } from '../../catalog/errors.js';
import { familyOf } from '../../catalog/family.js';
import type { TableColumn, TableDefinition } from '../../catalog/table.js';
import { type Field, opaqueType, type SqlType } from '../../types/index.js';
import { call } from '../../ir/build.js';
import { scalar } from '../../builtins/entry.js';
import type * as ast from '../../syntax/ast/index.js';
import { alterTable } from '../definitions/alter-table.js';
import { addConstraint } from '../definitions/constraints.js';
import { addColumnClauses, fieldOf } from '../definitions/create-table.js';
import { joinFamily, requireRelative, withInheritedFields } from '../definitions/families.js';
import { linkForeignKeys } from '../definitions/foreign-keys.js';
import { placeRelation } from '../definitions/names.js';
import { reshape } from '../definitions/rows.js';
import type { DataContext } from '../context.js';
import type { Omissions } from './omissions.js';
import { defineTable, requireColumn } from '../definitions/tables.js';

function isForeignKey({ kind }: ast.Constraint): boolean {
  return kind === 'ForeignKey';
}

export class TableSalvage {
  constructor(
    private readonly context: DataContext,
    private readonly omissions: Omissions,
  ) {}

  create(statement: ast.CreateTable): void {
    const { catalog } = this.context;
    const { schema, name } = placeRelation(catalog, statement)!;
    const definitions = statement.elements.filter((element) => element.kind === 'Column');
    const fields = definitions.map((definition) => this.field(name, definition));
    const parents = statement.parents?.map((parent) => requireRelative(catalog, parent)) ?? [];
    const inherited = (field: Field): Field =>
      parents.flatMap(({ columns }) => columns).find((column) => column.name === field.name && column.type.refusal) ??
      field;
    const table = defineTable(
      schema,
      name,
      withInheritedFields(parents, fields.map(inherited), statement.at),
      statement.at,
    );
    catalog.enterRelation(table);
    for (const definition of definitions)
      this.addClauses(table, requireColumn(table, definition.name, definition.at), definition);
    for (const element of statement.elements)
      if (element.kind !== 'Column' && element.kind !== 'Like' && !isForeignKey(element))
        this.constrain(table, element);
    joinFamily(this.context, table, statement);
    // These come last, as they may refer to the table's own keys.
    for (const { name: column, constraints, at } of definitions)
      for (const key of constraints.filter(isForeignKey)) this.constrain(table, key, requireColumn(table, column, at));
    for (const element of statement.elements) if (element.kind === 'ForeignKey') this.constrain(table, element);
  }

  alter(statement: ast.AlterTable): void {
    const { context } = this;
    const table = requireRelation(statement.name.parts, context.catalog, statement.at);
    for (const written of statement.actions) {
      // With no rows there is nothing to convert, so it does not matter that the old values cannot be read.
      const isEmpty = familyOf(table).every((member) => context.stores.of(member).length === 0);
      const action: ast.TableAction =
        written.kind === 'SetType' && isEmpty
          ? { ...written, using: { kind: 'Literal', form: 'null', text: '', at: written.at } }
          : written;
      const error = this.omissions.attempt(() => {
        alterTable(context, { ...statement, actions: [action] });
        linkForeignKeys(context);
      });
      // What those two name has been set aside itself.
      if (!error || action.kind === 'SwitchTrigger' || action.kind === 'AlterConstraint') continue;
      if (action.kind === 'AddConstraint') {
        this.omitConstraint(table, action.constraint, error);
      } else if (action.kind === 'SetDefault') {
        this.omitDefault(table, requireColumn(table, action.column, action.at), error);
      } else if (action.kind === 'AddColumn') {
        const type = this.opaque(table.name, action.column.name, error);
        for (const member of familyOf(table))
          reshape(context, member, [...member.columns, { name: action.column.name, type, notNull: false }]);
      } else if (['DropConstraint', 'ValidateConstraint', 'AlterConstraint', 'SwitchTrigger'].includes(action.kind)) {
        // It may name a constraint or trigger that was set aside.
        if (error.code !== '42704' || !context.catalog.setAside.isBarred(table)) throw error;
      } else if (action.kind !== 'SetType' && action.kind !== 'SetExpression') {
        throw error;
      } else {
        const omission = this.omissions.note(`a change to table ${table.name}`, error);
        context.catalog.setAside.bar(table, ['read', 'insert', 'update', 'delete'], omission);
      }
    }
  }

  private field(table: string, definition: ast.ColumnDefinition): Field {
    const { catalog } = this.context;
    const error = this.omissions.attempt(() => fieldOf(catalog, definition));
    const { name } = definition;
    return error ? { name, type: this.opaque(table, name, error) } : fieldOf(catalog, definition);
  }

  private opaque(table: string, column: string, error: SqlError): SqlType {
    const { what, reason } = this.omissions.note(`column ${table}.${column}`, error);
    return opaqueType('unsupported', (at) => wasSetAside(what, reason, at));
  }

  private addClauses(table: TableDefinition, column: TableColumn, definition: ast.ColumnDefinition): void {
    const { catalog } = this.context;
    addColumnClauses(catalog, table, column, { ...definition, constraints: [] });
    for (const constraint of definition.constraints) {
      const { kind } = constraint;
      if (kind === 'ForeignKey') continue;
      // Nothing can read such a column, so it does not matter what it would hold.
      if (column.type.refusal && !['Check', 'Unique', 'PrimaryKey'].includes(kind)) continue;
      const error = this.omissions.attempt(() => addConstraint(catalog, table, constraint, column));
      if (!error) continue;
      if (kind === 'Default') this.omitDefault(table, column, error);
      else if (kind !== 'Generated' && kind !== 'Collate') this.omitConstraint(table, constraint, error);
      else
        Object.assign(column, {
          type: this.opaque(table.name, column.name, error),
          modifiers: undefined,
          notNull: false,
        });
    }
  }

  private constrain(table: TableDefinition, constraint: ast.Constraint, own?: TableColumn): void {
    const error = this.omissions.attempt(() => {
      addConstraint(this.context.catalog, table, constraint, own);
      linkForeignKeys(this.context);
    });
    if (error) this.omitConstraint(table, constraint, error);
  }

  private omitConstraint(table: TableDefinition, { name }: ast.Constraint, error: SqlError): void {
    const omission = this.omissions.note(`${name ? `constraint ${name}` : 'a constraint'} on ${table.name}`, error);
    this.context.catalog.setAside.bar(table, ['insert', 'update'], omission);
  }

  private omitDefault(table: TableDefinition, column: TableColumn, error: SqlError): void {
    if (column.type.refusal) return;
    const { what, reason } = this.omissions.note(`the default of ${table.name}.${column.name}`, error);
    const refuse = (): never => {
      throw wasSetAside(what, reason);
    };
    const value = call(scalar('default', [], column.type, refuse, { volatility: 'volatile' }), []);
    this.context.catalog.journal.assign(column, 'default', value);
  }
}
