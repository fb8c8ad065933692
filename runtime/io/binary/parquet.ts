// Parquet, a row group at a time, and only the columns that are asked for.
import type { ColumnChunk, Compressors, FileMetaData, RowGroup } from 'hyparquet';
import { parquetMetadataAsync, parquetSchema } from 'hyparquet/src/metadata.js';
import type { Column } from '../../columns/column.js';
import type { DataField } from '../../columns/data-type.js';
import { timestampText } from '../../columns/exact.js';
import type { ColumnSpec } from '../../columns/spec.js';
import { allBytes, type ByteSource } from '../bytes.js';
import { damaged } from '../errors.js';
import {
  type Bound,
  buildColumn,
  type Chunk,
  type DataFile,
  dataTypeOfSpec,
  requireColumn,
  rowLocator,
} from '../file.js';
import { fitted } from '../fit.js';
import type { Input } from '../input.js';
import { type Leaf, leafOf, type Slicer, slicerOf, wrongLength } from './parquet-columns.js';
import { PageReader } from './parquet-pages.js';
import { type Reading, readingOf } from './parquet-types.js';

type Parts = NonNullable<ByteSource['parts']> | ArrayBuffer;

interface ParquetColumn {
  name: string;
  reading: Reading;
  leaf?: Leaf;
}

/** A column of a row group: as setof holds it, or as hyparquet's values. */
type Values = Slicer | unknown[];

/** A row group may have millions of rows. It is passed on in smaller chunks, as strings take more room than their bytes. */
const CHUNK_ROWS = 1 << 13;
const LIST_CHUNK_ROWS = 1 << 9;

function needsCodecs({ row_groups: groups }: FileMetaData): boolean {
  return groups.some(({ columns }) =>
    columns.some(({ meta_data: meta }) => !['UNCOMPRESSED', 'SNAPPY'].includes(meta?.codec ?? '')),
  );
}

function chunkIn(group: RowGroup, { name }: ParquetColumn): ColumnChunk | undefined {
  return group.columns.find(({ meta_data: meta }) => meta?.path_in_schema[0] === name);
}

function convert(
  chunk: Chunk,
  spec: ColumnSpec,
  { type, toJs, toSql, fromSql }: Reading,
  values: Column | unknown[],
): Column {
  const isOwnType = JSON.stringify(type) === JSON.stringify(dataTypeOfSpec(spec));
  if (Array.isArray(values))
    return toSql && type === spec.type
      ? buildColumn(chunk, { ...spec, fromJs: toSql }, values, (value) => value)
      : buildColumn(chunk, spec, values, toJs);
  const fitting = isOwnType && fitted(values, chunk.length, spec);
  if (fitting) return fitting;
  const held = Array.from({ length: chunk.length }, (_, row) => values.get(row));
  return buildColumn(chunk, spec, held, fromSql ?? toJs);
}

class ParquetFile implements DataFile {
  private readonly columns: ParquetColumn[];
  private readonly names: string[];

  constructor(
    private readonly name: string,
    private readonly file: Parts,
    private readonly metadata: FileMetaData,
    private readonly compressors: Compressors | undefined,
  ) {
    this.columns = parquetSchema(metadata).children.map((node) => {
      const reading = readingOf(node);
      return { name: node.element.name, reading, leaf: leafOf(node, reading) };
    });
    this.names = this.columns.map((column) => column.name);
  }

  async fields(): Promise<DataField[]> {
    return this.columns.map(({ name, reading }) => ({ name, type: reading.type }));
  }

  async *chunks(wanted: readonly string[] = this.names, bounds: readonly Bound[] = []): AsyncIterable<Chunk> {
    const columns = new Set(wanted.map((name) => this.columnNamed(name)));
    const step = [...columns].some(({ reading }) => reading.item) ? LIST_CHUNK_ROWS : CHUNK_ROWS;
    let firstRow = 0;
    for (const group of this.metadata.row_groups) {
      const length = Number(group.num_rows);
      const values = new Map<ParquetColumn, Values>();
      const isWanted = length !== 0 && bounds.every((bound) => this.mayMeet(group, bound));
      try {
        if (!(length >= 0)) throw wrongLength();
        for (const column of isWanted ? columns : [])
          values.set(
            column,
            (await this.readPages(group, column)) ?? (await this.readValues(column, firstRow, length)),
          );
      } catch (error) {
        throw damaged('Parquet', error);
      }
      for (let from = 0; isWanted && from < length; from += step)
        yield this.chunkOf(values, from, Math.min(from + step, length), firstRow + from);
      firstRow += length;
    }
  }

  private chunkOf(values: Map<ParquetColumn, Values>, from: number, to: number, firstRow: number): Chunk {
    const chunk: Chunk = {
      length: to - from,
      locate: rowLocator(this.name, firstRow),
      column: (spec) => {
        const column = this.columnNamed(spec.name);
        const own = values.get(column)!;
        return convert(chunk, spec, column.reading, Array.isArray(own) ? own.slice(from, to) : own(from, to));
      },
    };
    return chunk;
  }

  private columnNamed(name: string): ParquetColumn {
    return this.columns[requireColumn(this.name, this.names, name)];
  }

  /** Only the statistics of integers are used: how floats and strings are ordered has varied between writers. */
  private mayMeet(group: RowGroup, { column: name, type, low, high }: Bound): boolean {
    const column = this.columnNamed(name);
    const { leaf, reading } = column;
    const { min_value: least, max_value: most } = chunkIn(group, column)?.meta_data?.statistics ?? {};
    if (!leaf || reading.type !== type || !/^INT(32|64)$/.test(leaf.node.element.type!)) return true;
    const ends = Float64Array.from([least, most], (end) =>
      typeof end === 'bigint' || typeof end === 'number' ? Number(end) : NaN,
    );
    const range = ends.every(Number.isSafeInteger) ? reading.fromNumbers!(ends, null) : undefined;
    return !range || !((range.get(0) as number) > high || (range.get(1) as number) < low);
  }

  private async readPages(group: RowGroup, column: ParquetColumn): Promise<Slicer | undefined> {
    const { meta_data: meta, file_path: otherFile } = chunkIn(group, column) ?? {};
    if (!column.leaf || !meta || otherFile) return undefined;
    const start = Number(meta.dictionary_page_offset || meta.data_page_offset);
    const end = start + Number(meta.total_compressed_size);
    if (!(start >= 0 && end >= start && end <= this.file.byteLength)) throw new Error('a column lies outside the file');
    const bytes = new Uint8Array(await this.file.slice(start, end));
    return slicerOf(
      column.leaf,
      new PageReader(meta, column.leaf.levels, this.compressors),
      bytes,
      Number(group.num_rows),
    );
  }

  private async readValues({ name }: ParquetColumn, rowStart: number, length: number): Promise<unknown[]> {
    const { parquetRead } = await import('hyparquet');
    const { file, metadata, compressors } = this;
    const values: unknown[] = [];
    await parquetRead({
      ...{ file, metadata, compressors, columns: [name], rowStart, rowEnd: rowStart + length },
      utf8: false,
      parsers: { timestampFromNanoseconds: (nanoseconds) => timestampText(nanoseconds, false) },
      onChunk({ columnData, rowStart: first }) {
        for (let i = 0; i < columnData.length; i++) values[first - rowStart + i] = columnData[i];
      },
    });
    if (values.length < length) throw wrongLength();
    return values;
  }
}

export async function openParquet(input: Input, name: string): Promise<DataFile> {
  const file = input.source.parts ?? (await allBytes(input.all())).buffer;
  try {
    // Statistics are then the integers that the file holds.
    const parsers = {
      dateFromDays: Number,
      timestampFromMilliseconds: Number,
      timestampFromMicroseconds: Number,
      timestampFromNanoseconds: Number,
    };
    const metadata = await parquetMetadataAsync(file, { geoparquet: false, parsers });
    const compressors = needsCodecs(metadata) ? (await import('hyparquet-compressors')).compressors : undefined;
    return new ParquetFile(name, file, metadata, compressors);
  } catch (error) {
    throw damaged('Parquet', error);
  }
}
