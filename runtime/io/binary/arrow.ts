// Arrow IPC, as a file or a stream.
import { CompressionType, getCompressionCodec, setCompressionCodec, type Table, tableFromIPC } from '@uwdata/flechette';
import { type ArrowChunk, type ArrowType, arrowValues, sharedColumn, typeOfArrow } from '../../columns/arrow.js';
import { notSupported } from '../../errors.js';
import { identity } from '../../values.js';
import { allBytes } from '../bytes.js';
import { damaged, emptyFile } from '../errors.js';
import { buildColumn, type Chunk, type DataFile, requireColumn, rowLocator } from '../file.js';
import type { Input } from '../input.js';
import { expandLz4Frame } from './lz4.js';

/** flechette keeps its codecs for the whole process, so one that the caller gave it stays. */
function offerCodec(type: 0 | 1, decode: (bytes: Uint8Array, length: number) => Uint8Array): void {
  const encode = (): never => {
    throw notSupported('compressing Arrow data');
  };
  if (!getCompressionCodec(type)) setCompressionCodec(type, { decode, encode });
}

async function decode(bytes: Uint8Array): Promise<Table> {
  try {
    return tableFromIPC(bytes);
  } catch (error) {
    if (!/compression codec/.test((error as Error).message)) throw error;
    const { decompressZstd } = await import('hyparquet-compressors');
    offerCodec(CompressionType.LZ4_FRAME, expandLz4Frame);
    // The copy starts its own buffer, which typed arrays need for their alignment.
    offerCodec(CompressionType.ZSTD, (compressed) => decompressZstd(compressed).slice());
    return tableFromIPC(bytes);
  }
}

export async function openArrow(input: Input, file: string): Promise<DataFile> {
  const bytes = await allBytes(input.all());
  if (bytes.length === 0) throw emptyFile();
  const table = await decode(bytes).catch((error: unknown) => {
    throw damaged('Arrow', error);
  });
  const fields = table.schema.fields.map(({ name, type }) => ({ name, type: typeOfArrow(type as ArrowType) }));
  const names = fields.map(({ name }) => name);
  const columns = table.children.map(({ data }) => data as unknown as ArrowChunk[]);

  function chunkAt(part: number, firstRow: number): Chunk {
    const chunk: Chunk = {
      length: columns[0][part].length,
      locate: rowLocator(file, firstRow),
      column(spec) {
        const own = columns[requireColumn(file, names, spec.name)][part];
        return sharedColumn(own, spec.type) ?? buildColumn(chunk, spec, arrowValues(own), identity);
      },
    };
    return chunk;
  }

  return {
    fields: async () => fields,
    async *chunks() {
      let firstRow = 0;
      for (const [part, { length }] of (columns[0] ?? []).entries()) {
        yield chunkAt(part, firstRow);
        firstRow += length;
      }
    },
  };
}
