// Arrow IPC, as a file or a stream.
import { CompressionType, getCompressionCodec, setCompressionCodec, type Table, tableFromIPC } from '@uwdata/flechette';
import { type ArrowChunk, type ArrowType, arrowValues, typeOfArrow } from '../../columns/arrow.js';
import { notSupported } from '../../errors.js';
import { identity } from '../../values.js';
import { allBytes } from '../bytes.js';
import { damaged, emptyFile, inFile } from '../errors.js';
import { buildColumn, type Chunk, type DataFile, dataTypeOfSpec, requireColumn, rowLocator } from '../file.js';
import type { Input } from '../input.js';
import { fitted } from '../fit.js';
import { TextReader } from '../scan/text.js';
import { checkChunk } from './arrow-check.js';
import { ownColumn } from './arrow-columns.js';
import { checkMetadata } from './arrow-metadata.js';
import { expandLz4Frame } from './lz4.js';

/** flechette keeps its codecs for the whole process, so one that the caller gave it stays. */
function offerCodec(type: 0 | 1, decode: (bytes: Uint8Array, length: number) => Uint8Array): void {
  const encode = (): never => {
    throw notSupported('compressing Arrow data');
  };
  if (!getCompressionCodec(type)) setCompressionCodec(type, { decode, encode });
}

async function decode(bytes: Uint8Array): Promise<Table> {
  checkMetadata(bytes);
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

function guarded<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw damaged('Arrow', error);
  }
}

export async function openArrow(input: Input, file: string): Promise<DataFile> {
  const bytes = await allBytes(input.all());
  if (bytes.length === 0) throw emptyFile();
  const table = await decode(bytes).catch((error: unknown) => {
    throw damaged('Arrow', error);
  });
  if (table.schema.endianness) throw notSupported('big-endian Arrow data');
  const fields = guarded(() =>
    table.schema.fields.map(({ name, type }) => ({ name: name ?? '', type: typeOfArrow(type as ArrowType) })),
  );
  const texts = fields.map(() => new TextReader(String));
  const names = fields.map(({ name }) => name);
  const columns = table.children.map(({ data }) => data as unknown as ArrowChunk[]);

  function chunkAt(part: number, firstRow: number): Chunk {
    const chunk: Chunk = {
      length: columns[0][part].length,
      locate: rowLocator(file, firstRow),
      column(spec) {
        const index = requireColumn(file, names, spec.name);
        const own = columns[index][part];
        try {
          return guarded(() => {
            checkChunk(own);
            if (own.length !== chunk.length) throw new Error('its columns differ in length');
            const isOwnType = JSON.stringify(fields[index].type) === JSON.stringify(dataTypeOfSpec(spec));
            const column = isOwnType ? ownColumn(own, texts[index]) : undefined;
            return (column && fitted(column, own.length, spec)) ?? buildColumn(chunk, spec, arrowValues(own), identity);
          });
        } catch (error) {
          throw inFile(error, { file });
        }
      },
    };
    return chunk;
  }

  return {
    fields: async () => fields,
    async *chunks() {
      let firstRow = 0;
      for (const [part, { length }] of (columns[0] ?? []).entries()) {
        if (!(length >= 0 && length < 2 ** 31)) throw damaged('Arrow', new RangeError());
        yield chunkAt(part, firstRow);
        firstRow += length;
      }
    },
  };
}
