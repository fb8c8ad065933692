import type { DataField } from '../columns/data-type.js';
import type { TableSource } from '../columns/input.js';
import { joinBatches, type TableSpec } from '../columns/spec.js';
import { allBytes, type ByteSource, byteSourceOf, type FileInput } from './bytes.js';
import { notStreamed } from './errors.js';
import type { Batches } from './feed.js';
import { batchesOf, batchMaker, type Chunk, type DataFile, foldName, respell } from './file.js';
import { openFile } from './open.js';
import type { ReadOptions } from './options.js';

/** A whole file in memory. Any query takes it as a table's data, and so does `db.table`. */
export interface FileTable extends TableSource {
  readonly length: number;
  /** The types that its columns have where no table is declared. Names are in lower case, as SQL folds them. */
  readonly fields: readonly DataField[];
}

function withName(input: FileInput, options: ReadOptions): ReadOptions {
  const { name, path } = Object(input) as { name?: unknown; path?: unknown };
  return { ...options, name: [options.name, name, path].find((given) => typeof given === 'string') };
}

function tableOfChunks(chunks: Chunk[]): TableSource {
  return {
    *scanBatches(spec, batchRows) {
      const makeBatch = batchMaker(spec);
      if (batchRows === Infinity || chunks.length === 0) yield joinBatches(chunks.map(makeBatch), spec);
      else for (const chunk of chunks) yield makeBatch(chunk);
    },
  };
}

/** Reads CSV, TSV, JSON, NDJSON, Arrow or Parquet, gzipped or not. A string is the file's text, never its path. */
export async function readTable(input: FileInput, options: ReadOptions = {}): Promise<FileTable> {
  let source = byteSourceOf(input, options.encoding);
  if (!source.repeatable) source = byteSourceOf(await allBytes(source.open()));
  const file = await openFile(source, withName(input, options));
  const fields = respell(await file.fields(), (name) => [foldName(name)]);
  const chunks: Chunk[] = [];
  for await (const chunk of file.chunks()) chunks.push(chunk);
  return { ...tableOfChunks(chunks), fields, length: chunks.reduce((sum, { length }) => sum + length, 0) };
}

/** A file that `streamQuery` reads as the query goes. */
export class TableStream implements TableSource {
  readonly #source: ByteSource;
  readonly #options: ReadOptions;
  #file?: Promise<DataFile>;

  /** @internal */
  constructor(source: ByteSource, options: ReadOptions) {
    this.#source = source;
    this.#options = options;
  }

  /** @internal */
  async *batches(spec: TableSpec): Batches {
    yield* batchesOf(await (this.#file ??= openFile(this.#source, this.#options)), spec);
  }

  scanBatches(): never {
    throw notStreamed();
  }
}

/** Like `readTable`, for `streamQuery`: nothing is read until the query asks for it. */
export function openTable(input: FileInput, options: ReadOptions = {}): TableStream {
  return new TableStream(byteSourceOf(input, options.encoding), withName(input, options));
}
