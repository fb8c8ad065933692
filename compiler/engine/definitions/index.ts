import { settleRows } from './partition-rows.js';
import { createMaterializedView, refresh } from './materialized-views.js';
import { bindAggregateDefinition } from '../../bind/routines/aggregate.js';
import type * as ast from '../../syntax/ast/index.js';
import type { StatementContext } from '../context.js';
import { command, type Executable } from '../executable.js';
import { alterTable } from './alter-table.js';
import { alterDomain, alterEnum } from './alter-type.js';
import { comment } from './comments.js';
import { createTable, createTableAs } from './create-table.js';
import { drop } from './drop.js';
import { createExtension } from './extensions.js';
import { linkForeignKeys } from './foreign-keys.js';
import { addFunction, createFunction } from './functions.js';
import { createIndex } from './indexes.js';
import { createRange } from './ranges.js';
import { rename } from './rename.js';
import { createSchema } from './schemas.js';
import { alterSequence, createSequence } from './sequences.js';
import { createTrigger, dropTrigger, renameTrigger } from './triggers.js';
import { createComposite, createDomain, createEnum } from './types.js';
import { createView } from './views.js';

/** Undefined for a statement that is not about the schema. */
export function prepareDefinition(context: StatementContext, statement: ast.Statement): Executable | undefined {
  const { catalog } = context;
  const defining = (name: string, run: () => number | void): Executable =>
    command(name, () => {
      context.transactions.checkWritable();
      catalog.changed();
      const count = run();
      linkForeignKeys(context);
      return count;
    });
  switch (statement.kind) {
    case 'CreateTable':
      return defining('CREATE TABLE', () => createTable(context, statement));
    case 'CreateTableAs':
      return defining('SELECT', () =>
        (statement.materialized ? createMaterializedView : createTableAs)(context, statement),
      );
    case 'Refresh':
      return defining('REFRESH MATERIALIZED VIEW', () => refresh(context, statement));
    case 'CreateView':
      return defining('CREATE VIEW', () => createView(catalog, statement));
    case 'CreateIndex':
      return defining('CREATE INDEX', () => createIndex(context, statement));
    case 'CreateSchema':
      return defining('CREATE SCHEMA', () =>
        createSchema(catalog, statement, (element) => prepareDefinition(context, element)!.start([], 1)),
      );
    case 'CreateComposite':
      return defining('CREATE TYPE', () => createComposite(catalog, statement));
    case 'CreateEnum':
      return defining('CREATE TYPE', () => createEnum(catalog, statement));
    case 'CreateRange':
      return defining('CREATE TYPE', () => createRange(catalog, statement));
    case 'CreateExtension':
      return defining('CREATE EXTENSION', () => createExtension(context, statement));
    case 'CreateDomain':
      return defining('CREATE DOMAIN', () => createDomain(catalog, statement));
    case 'CreateSequence':
      return defining('CREATE SEQUENCE', () => createSequence(catalog, statement));
    case 'CreateFunction':
      return defining(
        statement.isProcedure ? 'CREATE PROCEDURE' : 'CREATE FUNCTION',
        () => void createFunction(context, statement),
      );
    case 'CreateAggregate':
      return defining('CREATE AGGREGATE', () => {
        addFunction(catalog, bindAggregateDefinition(statement, catalog), statement.replace, statement.at);
      });
    case 'CreateTrigger':
      return defining('CREATE TRIGGER', () => {
        createTrigger(catalog, statement);
        settleRows(context, catalog.findRelation(statement.table.parts)!);
      });
    case 'RenameTrigger':
      return defining('ALTER TRIGGER', () => renameTrigger(catalog, statement));
    case 'DropTrigger':
      return defining('DROP TRIGGER', () => dropTrigger(catalog, statement));
    case 'AlterTable':
      return defining(`ALTER ${statement.object.toUpperCase()}`, () => alterTable(context, statement));
    case 'AlterEnum':
      return defining('ALTER TYPE', () => alterEnum(context, statement));
    case 'AlterDomain':
      return defining('ALTER DOMAIN', () => alterDomain(context, statement));
    case 'AlterSequence':
      return defining('ALTER SEQUENCE', () => alterSequence(catalog, statement));
    case 'Comment':
      return defining('COMMENT', () => comment(catalog, statement));
    case 'Rename':
      return defining(`ALTER ${statement.object.toUpperCase()}`, () => rename(context, statement));
    case 'Drop':
      return defining(`DROP ${statement.object.toUpperCase()}`, () => drop(context, statement));
    default:
      return undefined;
  }
}
