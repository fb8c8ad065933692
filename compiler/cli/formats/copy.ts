// What COPY … TO writes. Its own options decide the format, whatever --format says.
import { notSupported, SqlError } from '../../../runtime/errors.js';
import { defused } from '../../../runtime/io/write/text.js';
import type { Catalog } from '../../catalog/catalog.js';
import { type CopyFormat, copyFormatOf } from '../../engine/statements/copy-format.js';
import type * as ast from '../../syntax/ast/index.js';
import type { Format, TextRow } from './format.js';

const LETTERS: Record<string, string | undefined> = {
  '\b': 'b',
  '\f': 'f',
  '\n': 'n',
  '\r': 'r',
  '\t': 't',
  '\v': 'v',
};

function anyOf(characters: string): RegExp {
  return new RegExp(`[${characters.replace(/[\\\]^-]/g, '\\$&')}]`, 'g');
}

type FieldWriter = (text: string, isForced: boolean) => string;

function textWriter({ delimiter }: CopyFormat): FieldWriter {
  const special = anyOf(`\\${delimiter}${Object.keys(LETTERS).join('')}`);
  return (text) => text.replace(special, (character) => `\\${LETTERS[character] ?? character}`);
}

function csvWriter({ delimiter, quote, escape, nullText }: CopyFormat, width: number): FieldWriter {
  const [special, escaped] = [anyOf(`${delimiter}${quote}\r\n`), anyOf(quote + escape)];
  return (text, isForced) => {
    // Alone on a line, \. would end the data.
    const isQuoted = isForced || text === nullText || text.search(special) >= 0 || (width === 1 && text === '\\.');
    return isQuoted ? quote + text.replace(escaped, (character) => escape + character) + quote : text;
  };
}

/** Why the output could not be read back, or an option would have no effect. */
function problemWith(format: CopyFormat, options: Map<string, string>): string | undefined {
  const { isCsv, delimiter, quote, escape, nullText, header } = format;
  const ofInput = ['force_null', 'force_not_null', 'freeze'].find((name) => options.has(name));
  const ofCsv = ['quote', 'escape', 'force_quote'].find((name) => options.has(name));
  if (ofInput || header === 'match') return `${ofInput ?? 'header match'} is only for COPY … FROM`;
  if (ofCsv && !isCsv) return `${ofCsv} is only for CSV`;
  if (quote.length !== 1 || escape.length !== 1) return 'the quote and the escape must each be one character';
  if (/[\r\n]/.test(delimiter + nullText)) return 'neither the delimiter nor the text for NULL can hold a line break';
  if (isCsv ? delimiter === quote : /[\\.a-z\d]/.test(delimiter)) return `"${delimiter}" cannot be the delimiter`;
  if (nullText.includes(delimiter) || (isCsv && nullText.includes(quote)))
    return 'the text for NULL cannot hold the delimiter or the quote';
  return undefined;
}

function checkedFormat({ options, at }: ast.CopyTo, names: string[]): CopyFormat {
  if (!/^utf-?8$/i.test(options.get('encoding') ?? 'utf8')) throw notSupported('COPY … TO in other than UTF-8', at);
  const format = copyFormatOf(new Map([...options].filter(([name]) => name !== 'force_quote')), names, at);
  const problem = problemWith(format, options);
  if (problem) throw new SqlError('22023', problem, { at });
  return format;
}

function forcedColumns({ options, at }: ast.CopyTo, names: string[]): boolean[] {
  const listed = options.get('force_quote');
  const forced = listed === '*' ? names : (listed?.split(',') ?? []);
  const missing = forced.find((name) => !names.includes(name));
  if (missing !== undefined) throw new SqlError('42703', `force_quote names "${missing}", which is not copied`, { at });
  return names.map((name) => forced.includes(name));
}

export function copyOutput(statement: ast.CopyTo, catalog: Catalog): Format {
  return (fields, { spreadsheetSafe }) => {
    if (fields.length === 0 && !statement.wholeTable)
      throw notSupported('COPY of a statement that gives no columns', statement.at);
    // A whole table is copied without its generated columns, as COPY … FROM expects it.
    const table = statement.wholeTable && catalog.findRelation(statement.wholeTable.parts);
    const positions = [...fields.keys()].filter((i) => table?.kind !== 'table' || !table.columns[i].generated);
    const names = positions.map((i) => fields[i].name);
    const format = checkedFormat(statement, names);
    const forced = forcedColumns(statement, names);
    const write = format.isCsv ? csvWriter(format, names.length) : textWriter(format);
    const lineOf = (cells: TextRow, isForced: boolean[]): string => {
      const written = (spreadsheetSafe ? cells.map(defused) : cells).map((cell, i) =>
        cell === null ? format.nullText : write(cell, isForced[i]),
      );
      return `${written.join(format.delimiter)}\n`;
    };
    let header = format.header ? lineOf(names, []) : '';
    return {
      add(_, rows) {
        let text = header;
        header = '';
        for (const row of rows())
          text += lineOf(
            positions.map((i) => row[i]),
            forced,
          );
        return text;
      },
      end: () => header,
    };
  };
}
