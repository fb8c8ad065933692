// The views of pg_catalog about schemas, types, functions and extensions.
import type { Builtin } from '../../builtins/entry.js';
import { isDomain } from '../../catalog/domain.js';
import { postgresRelationOid, SYSTEM_SCHEMA } from '../../catalog/postgres.js';
import { isCatalogFunction } from '../../catalog/routine.js';
import {
  arrayOf,
  bool,
  type Category,
  char,
  float4,
  int2,
  int4,
  isPseudoType,
  name,
  oid,
  type SqlType,
  text,
} from '../../types/index.js';
import { allDescriptions } from './descriptions.js';
import { allFunctions, allSchemas, allTypes, hasArrayType, isArrayType, schemaOfType, schemaOid } from './objects.js';
import { typeModifier, typeSize } from './type-facts.js';
import { fixed, OWNER, view, type Views } from './view.js';

const CATEGORIES: Record<Category, string> = {
  array: 'A',
  bits: 'V',
  boolean: 'B',
  composite: 'C',
  datetime: 'D',
  enum: 'E',
  network: 'I',
  numeric: 'N',
  pseudo: 'P',
  range: 'R',
  string: 'S',
  timespan: 'T',
  unknown: 'X',
  other: 'U',
};

function kindOfType(type: SqlType): string {
  if (type.base) return 'd';
  if (isPseudoType(type)) return 'p';
  if (type.family) return type.family.range === type ? 'r' : 'm';
  return type.labels ? 'e' : type.fields ? 'c' : 'b';
}

function kindOfFunction(fn: Builtin): string {
  if (isCatalogFunction(fn) && fn.routine.isProcedure) return 'p';
  return fn.kind === 'aggregate' ? 'a' : fn.kind === 'window' ? 'w' : 'f';
}

export const objectViews: Views = {
  pg_namespace: (catalog) =>
    view(() => allSchemas(catalog), {
      oid: [oid, (schema) => schemaOid(catalog, schema.name)],
      nspname: [name, (schema) => schema.name],
      nspowner: [oid, () => OWNER.oid],
    }),

  pg_type: (catalog) => {
    const oidOf = (type: SqlType | false | undefined): number => (type ? catalog.oids.ofType(type) : 0);
    const relationOf = (type: SqlType): number => {
      const relation = type.schema && catalog.schema(type.schema).relations.get(type.catalogName);
      return relation && relation.rowType === type ? catalog.numberOf(relation) : 0;
    };
    return view(() => allTypes(catalog), {
      oid: [oid, oidOf],
      typname: [name, ({ catalogName }) => catalogName],
      typnamespace: [oid, (type) => schemaOid(catalog, schemaOfType(type))],
      typowner: [oid, () => OWNER.oid],
      typlen: [int2, typeSize],
      typtype: [char, kindOfType],
      typcategory: [char, ({ category }) => CATEGORIES[category]],
      typisdefined: [bool, () => true],
      typdelim: [char, () => ','],
      typrelid: [oid, relationOf],
      typelem: [oid, (type) => oidOf(isArrayType(type) && type.element)],
      typarray: [oid, (type) => oidOf(hasArrayType(type) && arrayOf(type))],
      typnotnull: [bool, (type) => isDomain(type) && type.notNull !== undefined],
      typbasetype: [oid, ({ base }) => oidOf(base)],
      typtypmod: [int4, (type) => (isDomain(type) ? typeModifier(type.base, type.baseModifiers) : -1)],
    });
  },

  pg_enum: (catalog) => {
    const labels = (): { type: SqlType; label: string; position: number }[] =>
      catalog
        .userTypes()
        .flatMap((type) =>
          type.base ? [] : (type.labels ?? []).map((label, i) => ({ type, label, position: i + 1 })),
        );
    return view(labels, {
      enumtypid: [oid, ({ type }) => catalog.oids.ofType(type)],
      enumsortorder: [float4, ({ position }) => position],
      enumlabel: [name, ({ label }) => label],
    });
  },

  pg_proc: (catalog) =>
    view(() => allFunctions(catalog), {
      oid: [oid, ({ fn }) => catalog.oids.of(fn)],
      proname: [name, ({ fn }) => fn.name],
      pronamespace: [oid, ({ schema }) => schemaOid(catalog, schema)],
      proowner: [oid, () => OWNER.oid],
      prokind: [char, ({ fn }) => kindOfFunction(fn)],
      proisstrict: [bool, ({ fn }) => fn.strict !== false],
      proretset: [bool, ({ fn }) => fn.kind === 'set'],
      provolatile: [char, ({ fn }) => (fn.volatility ?? 'immutable')[0]],
      pronargs: [int2, ({ fn }) => fn.args.length],
      prorettype: [oid, ({ fn }) => catalog.oids.ofType(fn.returns)],
      proargnames: [
        arrayOf(text),
        ({ fn }) => {
          const names = isCatalogFunction(fn)
            ? fn.routine.parameters.map((parameter) => parameter.name ?? '')
            : fn.names;
          return names?.some(Boolean) ? names : null;
        },
      ],
    }),

  pg_description: (catalog) =>
    view(() => allDescriptions(catalog), {
      objoid: [oid, (row) => row.oid],
      classoid: [oid, ({ listedIn }) => postgresRelationOid(SYSTEM_SCHEMA, listedIn)],
      objsubid: [int4, ({ position }) => position],
      description: [text, (row) => row.text],
    }),

  pg_roles: () =>
    view(() => [OWNER], {
      rolname: [name, (role) => role.name],
      ...fixed(bool, true, 'rolsuper rolinherit rolcreaterole rolcreatedb rolcanlogin rolbypassrls'),
      oid: [oid, (role) => role.oid],
    }),

  pg_extension: (catalog) =>
    view(() => [{ name: 'plpgsql', schema: catalog.schema(SYSTEM_SCHEMA) }, ...catalog.extensions.created.values()], {
      extname: [name, (extension) => extension.name],
      extowner: [oid, () => OWNER.oid],
      extnamespace: [oid, ({ schema }) => schemaOid(catalog, schema.name)],
    }),
};
