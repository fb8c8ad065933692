// The functions that go with the catalog's views.
import { notSupported, SqlError } from '../../../runtime/errors.js';
import type { Value } from '../../../runtime/values.js';
import { type Builtin, scalar } from '../../builtins/entry.js';
import type { Catalog } from '../../catalog/catalog.js';
import { undefinedSchema } from '../../catalog/errors.js';
import { bool, int4, name, oid, regnamespace, type SqlType, text } from '../../types/index.js';
import { quoteIdentifier } from '../../syntax/index.js';
import { splitName } from '../session-catalog.js';
import { allConstraints } from './constraints.js';
import { allDescriptions } from './descriptions.js';
import { indexNumbered, qualified } from './indexes.js';
import { allClasses, allSchemas, typeNumbered } from './objects.js';
import { formatType } from './type-facts.js';
import { DATABASE, OWNER, readingCatalog } from './view.js';

function entry<Args extends unknown[]>(
  called: string,
  args: SqlType[],
  returns: SqlType,
  work: (...values: Args) => Value | undefined,
  options: { strict?: boolean; defaults?: string[] } = {},
): Builtin {
  const code = `$external(${args.map((_, i) => `$${i + 1}`).join(', ')}) ?? null`;
  return scalar(called, args, returns, code, { ...readingCatalog(work), ...options });
}

function printing(catalog: Catalog): Builtin[] {
  const format = (number: number | null, modifier: number | null): string | null => {
    if (number === null) return null;
    const type = typeNumbered(catalog, number);
    return type ? formatType(type, modifier) : number === 0 ? '-' : '???';
  };
  const constraint = (number: number, pretty: boolean): string | undefined =>
    allConstraints(catalog)
      .find(({ identity }) => identity === catalog.oids.objectOf(number))
      ?.definition(pretty);
  const index = (number: number, position: number, pretty: boolean): string | undefined => {
    const found = indexNumbered(catalog, number);
    if (!found || position > 0) return found && (found.keyTexts(pretty)[position - 1] ?? '');
    const { table } = found;
    const isShort = pretty && catalog.findRelation([table.name]) === table;
    return found.definition(isShort ? quoteIdentifier(table.name) : qualified(table), pretty);
  };
  // The catalog holds an expression as its text, which has all its parentheses.
  const expression = (source: string, _: number, pretty: boolean): string => {
    if (pretty && /(^|[( ])\(/.test(source)) throw notSupported("pg_get_expr's pretty form of this expression");
    return source;
  };
  const plainly = { defaults: ['false'] };
  return [
    entry('format_type', [oid, int4], text, format, { strict: false }),
    entry('pg_get_expr', [text, oid, bool], text, expression, plainly),
    entry('pg_get_constraintdef', [oid, bool], text, constraint, plainly),
    entry('pg_get_indexdef', [oid, int4, bool], text, index, { defaults: ['0', 'false'] }),
  ];
}

function describing(catalog: Catalog): Builtin[] {
  const find = (number: number, position: number, listedIn?: string): string | undefined =>
    allDescriptions(catalog).find(
      (each) => each.oid === number && each.position === position && each.listedIn === (listedIn ?? each.listedIn),
    )?.text;
  return [
    entry('obj_description', [oid], text, (number: number) => find(number, 0)),
    entry('obj_description', [oid, name], text, (number: number, listedIn: string) => find(number, 0, listedIn)),
    entry('col_description', [oid, int4], text, (number: number, position: number) =>
      find(number, position, 'pg_class'),
    ),
  ];
}

function lookingUp(catalog: Catalog): Builtin[] {
  const hasSchema = (wanted: string): boolean => allSchemas(catalog).some((schema) => schema.name === wanted);
  const isClassVisible = (number: number): boolean | undefined => {
    const found = allClasses(catalog).find((each) => each.oid === number);
    return (
      found &&
      (found.index ? catalog.findIndex([found.name])?.table : catalog.findRelation([found.name])) === found.table
    );
  };
  const isTypeVisible = (number: number): boolean | undefined => {
    const type = typeNumbered(catalog, number);
    return type && (catalog.findType([type.catalogName]) ?? (type.carried && type)) === type;
  };
  // The one role owns everything.
  const mayUseSchema = (schema: string, privileges: string): boolean => {
    if (!hasSchema(schema)) throw undefinedSchema(schema, undefined);
    if (privileges.split(',').every((each) => /^\s*(usage|create)( with grant option)?\s*$/i.test(each))) return true;
    throw new SqlError('22023', `"${privileges}" is not a privilege on a schema`);
  };
  return [
    ...['current_database', 'current_catalog'].map((called) => entry(called, [], name, () => DATABASE)),
    ...['current_user', 'current_role', 'session_user', 'user'].map((called) =>
      entry(called, [], name, () => OWNER.name),
    ),
    entry('pg_table_is_visible', [oid], bool, isClassVisible),
    entry('pg_type_is_visible', [oid], bool, isTypeVisible),
    entry('has_schema_privilege', [text, text], bool, mayUseSchema),
    entry('pg_get_userbyid', [oid], name, (role: number) =>
      role === OWNER.oid ? OWNER.name : `unknown (OID=${role})`,
    ),
    entry('to_regnamespace', [text], regnamespace, (given: string) => {
      const [schema] = splitName(given);
      return hasSchema(schema) ? quoteIdentifier(schema) : null;
    }),
  ];
}

export function systemFunctions(catalog: Catalog): Builtin[] {
  return [printing, describing, lookingUp].flatMap((entriesFor) => entriesFor(catalog));
}
