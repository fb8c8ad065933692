// The package's main entry. Whatever is exported here must keep working in every later release.
export type { ResultField, Table } from '../runtime/columns/table.js';
export { SqlError } from '../runtime/errors.js';
export type { Notice } from '../runtime/session.js';
export { compile, type CompileOptions } from './aot/compile.js';
export { Database, type DatabaseOptions } from './jit/database.js';
export { type Fragment, sql } from './jit/fragments.js';
export type { PreparedQuery, QueryOptions, QueryResult } from './jit/prepared-query.js';
