// The formats that are written a row at a time. The playground uses them too, so they import nothing of Node's.
import { csvLine, type Framing, jsonArray, jsonLines, tsvLine } from '../../../runtime/io/write/text.js';
import type { Datum } from '../../../runtime/values.js';
import { evaluateCode } from '../../builtins/evaluate.js';
import { writer } from '../../builtins/json/writers.js';
import { dataTypeOf, json } from '../../types/index.js';
import type { Format } from './format.js';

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

export const TEXT_FORMATS = {
  csv: separated(csvLine),
  tsv: separated(tsvLine),
  json: objects(jsonArray),
  ndjson: objects(jsonLines),
};
