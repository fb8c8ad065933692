import { decodeArrow } from '../../runtime/columns/arrow.js';
import type { Builder } from '../../runtime/columns/builders.js';
import type { TableSpec } from '../../runtime/columns/spec.js';
import { evaluateCode } from '../builtins/evaluate.js';
import type { TableDefinition } from '../catalog/table.js';
import { dataTypeOf, type SqlType } from '../types/index.js';
import { fromJsCode } from '../emit/inputs/row-readers.js';
import { builderCode } from '../emit/values/columns.js';
import { memoize } from '../ir/memoize.js';

export function newBuilder(type: SqlType): Builder {
  return builderMakerOf(type)();
}

const builderMakerOf = memoize((type: SqlType) => evaluateCode<() => Builder>(`() => ${builderCode(type)}`));

/** For a stored column, which shares a dictionary among its texts. */
export function storedBuilderMaker(type: SqlType): () => Builder {
  return evaluateCode(`() => ${builderCode(type, { dictionary: true })}`);
}

/** How the runtime is to read and check whole rows of a table. */
export function specOf({ name, columns }: TableDefinition): TableSpec {
  return {
    name,
    columns: columns.map((column) => ({
      name: column.name,
      holds: dataTypeOf(column.type),
      notNull: column.notNull,
      builder: evaluateCode(`() => ${builderCode(column.type)}`),
      fromArrow: decodeArrow,
      fromJs: evaluateCode(`($1) => ${fromJsCode(column)}`),
    })),
  };
}
