// The pages of one Parquet column in a row group, as typed arrays. hyparquet would make an object of each value.
import type { ColumnMetaData, Compressors, PageHeader } from 'hyparquet';
import { parquetHeader } from 'hyparquet/src/column.js';
import { decompressPage } from 'hyparquet/src/datapage.js';

export interface Levels {
  /** The highest of each kind. A value is present where its definition level is the highest. */
  definition: number;
  repetition: number;
}

export type Page =
  | { kind: 'dictionary' | 'plain'; bytes: Uint8Array; count: number }
  | { kind: 'codes'; codes: Int32Array; count: number }
  | { kind: 'other' };

function check(isSound: boolean): void {
  if (!isSound) throw new Error('a page does not hold what its header says');
}

export function viewOf({ buffer, byteOffset, byteLength }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, byteLength);
}

/** Fills `output` from runs of one repeated value, and runs of values packed in `width` bits. */
function readRuns(bytes: Uint8Array, width: number, output: Int32Array | Uint8Array): void {
  check(width <= 32);
  const mask = width === 32 ? -1 : (1 << width) - 1;
  let at = 0;
  for (let filled = 0; filled < output.length && width > 0;) {
    let header = 0;
    for (let shift = 0, more = true; more; shift += 7) {
      check(at < bytes.length && shift < 32);
      more = bytes[at] >= 0x80;
      header |= (bytes[at++] & 0x7f) << shift;
    }
    const end = Math.min(filled + (header >>> 1) * (header & 1 ? 8 : 1), output.length);
    if (header & 1) {
      check(at + ((end - filled) * width) / 8 <= bytes.length);
      unpack(bytes, at, width, mask, output, filled, end);
      at += (header >>> 1) * width;
    } else {
      let value = 0;
      for (let shift = 0; shift < width; shift += 8) value |= bytes[at++] << shift;
      output.fill(value, filled, end);
    }
    filled = end;
  }
}

function unpack(
  bytes: Uint8Array,
  start: number,
  width: number,
  mask: number,
  output: Int32Array | Uint8Array,
  from: number,
  to: number,
): void {
  for (let i = from, at = start, held = 0, bits = 0; i < to; i++) {
    let value = held;
    let last = held;
    let lastBits = bits;
    for (; bits < width; bits += 8, lastBits = 8) value |= (last = bytes[at++]) << bits;
    output[i] = value & mask;
    bits -= width;
    held = last >> (lastBits - bits);
  }
}

function widthOf(highest: number): number {
  return 32 - Math.clz32(highest);
}

function countOf(levels: Uint8Array, level: number): number {
  // Most pages have no NULLs, which the engine's own search shows faster than a loop.
  if (level === 1 && !levels.includes(0)) return levels.length;
  let count = 0;
  for (let i = 0; i < levels.length; i++) if (levels[i] === level) count++;
  return count;
}

export class PageReader {
  /** For each value or NULL of the column. They are filled as the pages are read, and empty if the highest is 0. */
  readonly definitions: Uint8Array;
  readonly repetitions: Uint8Array;
  readonly length: number;
  presentCount = 0;
  private done = 0;

  constructor(
    private readonly meta: ColumnMetaData,
    private readonly levels: Levels,
    private readonly compressors: Compressors | undefined,
  ) {
    this.length = Number(meta.num_values);
    this.definitions = new Uint8Array(levels.definition > 0 ? this.length : 0);
    this.repetitions = new Uint8Array(levels.repetition > 0 ? this.length : 0);
  }

  *pages(bytes: Uint8Array): Generator<Page> {
    const reader = { view: viewOf(bytes), offset: 0 };
    while (this.done < this.length) {
      const header = parquetHeader(reader);
      check(header.compressed_page_size >= 0 && reader.offset + header.compressed_page_size <= bytes.length);
      yield this.page(header, bytes.subarray(reader.offset, (reader.offset += header.compressed_page_size)));
    }
  }

  private expand(bytes: Uint8Array, size: number): Uint8Array {
    return size === 0 ? new Uint8Array() : decompressPage(bytes, size, this.meta.codec, this.compressors);
  }

  private page(header: PageHeader, stored: Uint8Array): Page {
    const { data_page_header: first, data_page_header_v2: second, uncompressed_page_size: size } = header;
    if (header.dictionary_page_header)
      return { kind: 'dictionary', bytes: this.expand(stored, size), count: header.dictionary_page_header.num_values };
    if (second) {
      const middle = second.repetition_levels_byte_length;
      const end = middle + second.definition_levels_byte_length;
      const values = second.is_compressed ? this.expand(stored.subarray(end), size - end) : stored.subarray(end);
      return this.data(second, stored.subarray(0, middle), stored.subarray(middle, end), values);
    }
    const { definition, repetition } = this.levels;
    const isRuns = (highest: number, encoding: string): boolean => highest === 0 || encoding === 'RLE';
    if (
      !first ||
      !isRuns(definition, first.definition_level_encoding) ||
      !isRuns(repetition, first.repetition_level_encoding)
    )
      return { kind: 'other' };
    let rest = this.expand(stored, size);
    const [repetitions, definitions] = [repetition, definition].map((highest) => {
      if (highest === 0) return rest;
      const runs = rest.subarray(4, 4 + viewOf(rest).getUint32(0, true));
      rest = rest.subarray(4 + runs.length);
      return runs;
    });
    return this.data(first, repetitions, definitions, rest);
  }

  private data(
    header: { num_values: number; encoding: string },
    repetitions: Uint8Array,
    definitions: Uint8Array,
    bytes: Uint8Array,
  ): Page {
    const { definition, repetition } = this.levels;
    const [from, to] = [this.done, (this.done += header.num_values)];
    check(to >= from && to <= this.length);
    readRuns(repetitions, widthOf(repetition), this.repetitions.subarray(from, to));
    readRuns(definitions, widthOf(definition), this.definitions.subarray(from, to));
    const count = definition > 0 ? countOf(this.definitions.subarray(from, to), definition) : to - from;
    this.presentCount += count;
    if (header.encoding === 'PLAIN') return { kind: 'plain', bytes, count };
    if (!header.encoding.endsWith('_DICTIONARY')) return { kind: 'other' };
    const codes = new Int32Array(count);
    if (count > 0) readRuns(bytes.subarray(1), bytes[0], codes);
    return { kind: 'codes', codes, count };
  }
}
