// The values of --format.
import { extname } from 'node:path';
import type { Value } from '../../../runtime/values.js';
import { dataTypeOf, type Field } from '../../types/index.js';
import { UsageError } from '../report.js';
import { arrowStream } from './arrow-stream.js';
import { arrowPreparer } from './arrow-values.js';
import type { Format } from './format.js';
import { parquetFile } from './parquet.js';
import { table } from './table.js';
import { TEXT_FORMATS } from './text.js';

/** The whole result is held, since a decimal column's scale depends on all its values. */
function held(write: (fields: Field[], columns: Value[][]) => Promise<Uint8Array>): Format {
  return (fields) => {
    const columns = fields.map((): Value[] => []);
    return {
      add(batch) {
        columns.forEach((values, i) => {
          for (let row = 0; row < batch.length; row++) values.push(batch.columns[i].get(row));
        });
        return '';
      },
      end: () => write(fields, columns),
    };
  };
}

const arrow = held(async (fields, columns) => {
  const { arrowFile } = await import('../../../runtime/io/write/arrow.js');
  return arrowFile(
    fields.map(({ name, type }, i) => ({ name, type: dataTypeOf(type), values: columns[i].map(arrowPreparer(type)) })),
  );
});

const parquet = held(async (fields, columns) => parquetFile(await import('hyparquet-writer'), fields, columns));

export const FORMATS = {
  table,
  ...TEXT_FORMATS,
  arrow,
  arrows: arrowStream,
  parquet,
};

/** These are not text, and hold one result. */
export const BINARY_FORMATS: Partial<Record<FormatName, string>> = {
  arrow: 'Arrow',
  arrows: 'Arrow',
  parquet: 'Parquet',
};

export type FormatName = keyof typeof FORMATS;

const BY_EXTENSION: Record<string, FormatName | undefined> = {
  '': 'table',
  '.txt': 'table',
  '.csv': 'csv',
  '.tsv': 'tsv',
  '.parquet': 'parquet',
  '.json': 'json',
  '.ndjson': 'ndjson',
  '.jsonl': 'ndjson',
  '.arrow': 'arrow',
  '.arrows': 'arrows',
  '.feather': 'arrow',
};

export function chooseFormat(given: string | undefined, path = ''): FormatName {
  const name = given ?? BY_EXTENSION[extname(path.replace(/\.gz$/i, '')).toLowerCase()];
  if (name !== undefined && Object.hasOwn(FORMATS, name)) return name as FormatName;
  const choices = `--format takes one of ${Object.keys(FORMATS).join(', ')}`;
  throw new UsageError(given === undefined ? `no format is known by the extension of ${path}; ${choices}` : choices);
}
