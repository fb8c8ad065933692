// Parquet, a row group at a time, and only the columns that are asked for.
import { type FileMetaData, parquetMetadataAsync, parquetRead, parquetSchema } from 'hyparquet';
import { timestampText } from '../../columns/exact.js';
import { identity } from '../../values.js';
import { allBytes } from '../bytes.js';
import { damaged } from '../errors.js';
import { buildColumn, type Chunk, type DataFile, requireColumn, rowLocator } from '../file.js';
import type { Input } from '../input.js';
import { readingOf } from './parquet-types.js';

/** A row group may have millions of rows. It is passed on in smaller chunks, as the converted values take more room. */
const CHUNK_ROWS = 1 << 16;

function fail(error: unknown): never {
  throw damaged('Parquet', error);
}

function needsCodecs({ row_groups: groups }: FileMetaData): boolean {
  return groups.some(({ columns }) =>
    columns.some(({ meta_data: meta }) => !['UNCOMPRESSED', 'SNAPPY'].includes(meta?.codec ?? '')),
  );
}

export async function openParquet(input: Input, name: string): Promise<DataFile> {
  const file = input.source.parts ?? (await allBytes(input.all())).buffer;
  const metadata = await parquetMetadataAsync(file, { geoparquet: false }).catch(fail);
  const compressors = needsCodecs(metadata) ? (await import('hyparquet-compressors')).compressors : undefined;
  const { children } = parquetSchema(metadata);
  const names = children.map(({ element }) => element.name);
  const readings = children.map(readingOf);

  async function readGroup(columns: string[], rowStart: number, rowEnd: number): Promise<Map<string, unknown[]>> {
    const values = new Map(columns.map((column) => [column, Array.from({ length: rowEnd - rowStart })]));
    if (columns.length === 0) return values;
    await parquetRead({
      ...{ file, metadata, compressors, columns, rowStart, rowEnd },
      utf8: false,
      parsers: { timestampFromNanoseconds: timestampText },
      onChunk({ columnName, columnData, rowStart: first }) {
        const own = values.get(columnName)!;
        for (let i = 0; i < columnData.length; i++) own[first - rowStart + i] = columnData[i];
      },
    }).catch(fail);
    return values;
  }

  function chunkOf(values: Map<string, unknown[]>, from: number, to: number, firstRow: number): Chunk {
    const chunk: Chunk = {
      length: to - from,
      locate: rowLocator(name, firstRow),
      column(spec) {
        const index = requireColumn(name, names, spec.name);
        const { type, toJs, toSql } = readings[index];
        const own = values.get(names[index])!.slice(from, to);
        if (!toSql || type !== spec.type) return buildColumn(chunk, spec, own, toJs);
        return buildColumn(chunk, { ...spec, fromJs: toSql }, own, identity);
      },
    };
    return chunk;
  }

  return {
    fields: async () => names.map((column, i) => ({ name: column, type: readings[i].type })),
    async *chunks(wanted = names) {
      const columns = [...new Set(wanted.map((column) => names[requireColumn(name, names, column)]))];
      let firstRow = 0;
      for (const group of metadata.row_groups) {
        const length = Number(group.num_rows);
        const values = await readGroup(columns, firstRow, firstRow + length);
        for (let from = 0; from < length; from += CHUNK_ROWS)
          yield chunkOf(values, from, Math.min(from + CHUNK_ROWS, length), firstRow + from);
        firstRow += length;
      }
    },
  };
}
