// `setof/io`: files and streams in, files out. Whatever is exported here must keep working in every later release.
export type { DataField, DataType } from '../columns/data-type.js';
export type { FileInput } from './bytes.js';
export type { ReadOptions } from './options.js';
export { type FileTable, openTable, readTable, type TableStream } from './read.js';
export { streamQuery } from './stream.js';
export { writeArrow } from './write/table.js';
export { type CsvOptions, writeCsv, writeJson, writeNdjson } from './write/rows.js';
