// The values of --format.
import { extname } from 'node:path';
import { csvLine, type Framing, jsonArray, jsonLines } from '../../../runtime/io/write/text.js';
import type { Datum, Value } from '../../../runtime/values.js';
import { evaluateCode } from '../../builtins/evaluate.js';
import { writer } from '../../builtins/json/writers.js';
import { dataTypeOf, json } from '../../types/index.js';
import { UsageError } from '../report.js';
import { arrowPreparer } from './arrow-values.js';
import type { Format } from './format.js';
import { table } from './table.js';

const csv: Format = (fields, { spreadsheetSafe }) => {
  let header = csvLine(
    fields.map(({ name }) => name),
    spreadsheetSafe,
  );
  return {
    add(_, rows) {
      let text = header;
      header = '';
      for (const row of rows()) text += csvLine(row, spreadsheetSafe);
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
const arrow: Format = (fields) => {
  const columns = fields.map(({ name, type }) => ({ name, type: dataTypeOf(type), values: [] as Value[] }));
  const prepares = fields.map(({ type }) => arrowPreparer(type));
  return {
    add(batch) {
      columns.forEach(({ values }, i) => {
        for (let row = 0; row < batch.length; row++) values.push(prepares[i](batch.columns[i].get(row)));
      });
      return '';
    },
    end: async () => (await import('../../../runtime/io/write/arrow.js')).arrowFile(columns),
  };
};

export const FORMATS = { table, csv, json: objects(jsonArray), ndjson: objects(jsonLines), arrow };

export type FormatName = keyof typeof FORMATS;

const BY_EXTENSION: Record<string, FormatName | undefined> = {
  '': 'table',
  '.txt': 'table',
  '.csv': 'csv',
  '.json': 'json',
  '.ndjson': 'ndjson',
  '.jsonl': 'ndjson',
  '.arrow': 'arrow',
  '.feather': 'arrow',
};

export function chooseFormat(given: string | undefined, path = ''): FormatName {
  const name = given ?? BY_EXTENSION[extname(path).toLowerCase()];
  if (name !== undefined && Object.hasOwn(FORMATS, name)) return name as FormatName;
  const choices = `--format takes one of ${Object.keys(FORMATS).join(', ')}`;
  throw new UsageError(given === undefined ? `no format is known by the extension of ${path}; ${choices}` : choices);
}
