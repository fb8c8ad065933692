import type { Table } from '../../columns/table.js';
import { notResultTable } from '../errors.js';
import { dataTypeNamed } from '../file.js';
import { cellOf, jsonOf } from './rows.js';

/** A query's whole result as an Arrow IPC file. */
export async function writeArrow(table: Table<object>): Promise<Uint8Array> {
  if (!Array.isArray(table?.columns)) throw notResultTable();
  const { arrowFile, hasArrowType } = await import('./arrow.js');
  const rows = Array.from({ length: table.length }, (_, row) => row);
  const columns = table.fields.map(({ name, type }, i) => {
    const column = table.columns[i];
    if (hasArrowType(type.replace(/\[\]$/, '')))
      return { name, type: dataTypeNamed(type), values: rows.map((row) => column.get(row)) };
    // A Table has only the name of any other type, so those values go as their JavaScript form does into CSV.
    const write = type === 'jsonb' ? jsonOf : cellOf;
    const textAt = (row: number): string | null => write((table.at(row) as Record<string, unknown>)[name]);
    return { name, type: 'text', values: rows.map((row) => (column.get(row) === null ? null : textAt(row))) };
  });
  return arrowFile(columns);
}
