import { type ArrowTable, arrowChunks } from './arrow.js';
import type { Batch } from './column.js';
import * as errors from './errors.js';
import { addValues, buildColumn, joinBatches, type TableSpec } from './spec.js';

/** A batch for each record batch, so that their buffers can be shared. */
export function* fromArrow(table: ArrowTable, spec: TableSpec): Generator<Batch> {
  const chunks = spec.columns.map(({ name }) => {
    const found = arrowChunks(table, name);
    if (!found) throw errors.badTableData(spec.name, `has no column "${name}"`);
    return found;
  });
  const lengths = chunks[0]?.map(({ length }) => length) ?? [table.numRows];
  // flechette lets each column have batches of its own.
  if (chunks.some((own) => own.length !== lengths.length || own.some(({ length }, i) => length !== lengths[i]))) {
    const alone = spec.columns.map((column) => ({ ...spec, columns: [column] }));
    yield {
      length: table.numRows,
      columns: alone.map((one) => joinBatches([...fromArrow(table, one)], one).columns[0]),
    };
    return;
  }
  if (table.numRows === 0) yield joinBatches([], spec);
  let firstRow = 0;
  for (const [part, length] of lengths.entries()) {
    if (length === 0) continue;
    const columns = spec.columns.map((column, i) => {
      const decoded = column.fromArrow!(chunks[i][part], column.type);
      return Array.isArray(decoded)
        ? buildColumn(column, spec.name, firstRow, (builder) => addValues(builder, column, decoded))
        : decoded;
    });
    yield { length, columns };
    firstRow += length;
  }
}
