import { text } from './text.js';
import type { SqlType } from './type.js';

const readType = '((name) => sessionCatalog().typeName(textFromJs(name)))';
const readRelation = '((name) => sessionCatalog().relationNumber(textFromJs(name)))';
const nameRelation = '((relation) => sessionCatalog().relationName(relation))';

/** A type's name, as pg_typeof gives it. */
export const regtype: SqlType = {
  ...text,
  name: 'regtype',
  catalogName: 'regtype',
  category: 'other',
  preferred: false,
  code: { ...text.code, parse: readType, fromJs: readType },
};

/** A relation's number. A literal is looked up as it is bound, so it follows the relation through a rename. */
export const regclass: SqlType = {
  name: 'regclass',
  catalogName: 'regclass',
  category: 'other',
  layout: 'int32',
  nativeOrder: true,
  code: {
    parse: readRelation,
    format: nameRelation,
    compare: 'compareNative',
    key: 'identity',
    fromJs: readRelation,
    toJs: nameRelation,
  },
  typescript: text.typescript,
};

const readSchema = '((name) => sessionCatalog().schemaName(textFromJs(name)))';

/** A schema's name. */
export const regnamespace: SqlType = {
  ...regtype,
  name: 'regnamespace',
  catalogName: 'regnamespace',
  code: { ...text.code, parse: readSchema, fromJs: readSchema },
};

function functionName(name: string, withTypes: boolean): SqlType {
  const read = `((name) => sessionCatalog().functionName(textFromJs(name), ${withTypes}))`;
  return { ...regtype, name, catalogName: name, code: { ...text.code, parse: read, fromJs: read } };
}

/** A function's name, and its name with its argument types. */
export const regproc = functionName('regproc', false);
export const regprocedure = functionName('regprocedure', true);

/** An unsigned integer of 32 bits, without arithmetic. */
export const oid: SqlType = {
  name: 'oid',
  catalogName: 'oid',
  category: 'numeric',
  layout: 'float64',
  nativeOrder: true,
  code: {
    parse: 'parseOid',
    format: 'String',
    compare: 'compareNative',
    key: 'identity',
    fromJs: 'oidFromJs',
    toJs: 'identity',
  },
  typescript: { input: 'number', output: 'number' },
};
