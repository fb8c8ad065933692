// The values of --format.
import { extname } from 'node:path';
import { csvLine, type Framing, jsonArray, jsonLines, tsvLine } from '../../../runtime/io/write/text.js';
import type { Datum, Value } from '../../../runtime/values.js';
import { evaluateCode } from '../../builtins/evaluate.js';
import { writer } from '../../builtins/json/writers.js';
import { dataTypeOf, type Field, json } from '../../types/index.js';
import { UsageError } from '../report.js';
import { arrowPreparer } from './arrow-values.js';
import type { Format } from './format.js';
import { parquetFile } from './parquet.js';
import { table } from './table.js';

const separated =
  (lineOf: typeof csvLine): Format =>
  (fields, { spreadsheetSafe }) => {
    let header = lineOf(
      fields.map(({ name }) => name),
      spreadsheetSafe,
    );
    return {
      add(_, rows) {
        let text = header;
        header = '';
        for (const row of rows()) text += lineOf(row, spreadsheetSafe);
        return text;
      },
      end: () => header,
    };
  };

/** Each value is written as `to_json` writes it. */
function objects(newFraming: () => Framing): Format {
  return (fields) => {
    const framing = newFraming();
    const keys = fields.map(({ name }, i) => `${i > 0 ? ',' : ''}${JSON.stringify(name)}:`);
    const writers = fields.map(({ type }) => {
      const write = evaluateCode<(value: Datum) => string>(writer(json, type));
      // A json value keeps the line breaks that it was written with.
      return JSON.stringify(dataTypeOf(type)).includes('"json"')
        ? (value: Datum) => write(value).replace(/[\r\n]+/g, ' ')
        : write;
    });
    return {
      add({ length, columns }) {
        let text = '';
        for (let row = 0; row < length; row++) {
          let members = '';
          for (let i = 0; i < keys.length; i++) {
            const value = columns[i].get(row);
            members += keys[i] + (value === null ? 'null' : writers[i](value));
          }
          text += framing.row(`{${members}}`);
        }
        return text;
      },
      end: framing.end,
    };
  };
}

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
  csv: separated(csvLine),
  tsv: separated(tsvLine),
  json: objects(jsonArray),
  ndjson: objects(jsonLines),
  arrow,
  parquet,
};

/** These are not text, and hold one result. */
export const BINARY_FORMATS: Partial<Record<FormatName, string>> = { arrow: 'Arrow', parquet: 'Parquet' };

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
  '.feather': 'arrow',
};

export function chooseFormat(given: string | undefined, path = ''): FormatName {
  const name = given ?? BY_EXTENSION[extname(path.replace(/\.gz$/i, '')).toLowerCase()];
  if (name !== undefined && Object.hasOwn(FORMATS, name)) return name as FormatName;
  const choices = `--format takes one of ${Object.keys(FORMATS).join(', ')}`;
  throw new UsageError(given === undefined ? `no format is known by the extension of ${path}; ${choices}` : choices);
}
