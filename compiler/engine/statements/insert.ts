import { bindInsert } from '../../bind/insert.js';
import type * as ast from '../../syntax/ast/index.js';
import type { Engine } from '../engine.js';
import type { Executable } from '../executable.js';
import { compileQuery, withParameters } from '../query.js';

export function prepareInsert(engine: Engine, statement: ast.Insert): Executable {
  const { table, rows, parameters } = withParameters(engine.catalog, (scope) => bindInsert(statement, scope));
  const query = compileQuery(engine, { ...rows, names: table.columns.map(({ name }) => name), parameters });
  return {
    command: 'INSERT',
    parameters,
    fields: [],
    compiled: query.compiled,
    start(values) {
      const batch = query.batch(values);
      engine.storeOf(table).append(batch);
      return { count: batch.length };
    },
  };
}
