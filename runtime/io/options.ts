import type { Notice } from '../session.js';
import { badOption } from './errors.js';

/** Each of these is worked out from the file unless it is given. */
export interface ReadOptions {
  /** What messages call the file. Its extension hints at the format. */
  name?: string;
  /** `json` covers NDJSON, and `csv` any separator. */
  format?: 'csv' | 'json' | 'arrow' | 'parquet';
  /** A label that TextDecoder knows, such as `windows-1250` or `shift_jis`. */
  encoding?: string;
  /** One character. */
  delimiter?: string;
  /** One character, or `none`. */
  quote?: string;
  /** One character, which comes before a quote within quotes. Usually that is another quote. */
  escape?: string;
  /** How many lines come before the header. */
  skip?: number;
  /** The names of the columns of a file that has no header. */
  columns?: readonly string[];
  /** What stands for NULL, besides an empty field. */
  nulls?: readonly string[];
  /** Keeps the spaces around a field that has no quotes. */
  keepSpaces?: boolean;
  decimal?: '.' | ',';
  dateOrder?: 'dmy' | 'mdy';
  /** For JSON that is one object, the key under which it has its array of rows. */
  rowsKey?: string;
  /** Told of what was assumed about the file. */
  onNotice?: (notice: Notice) => void;
}

function isEncoding(label: string): boolean {
  try {
    return Boolean(new TextDecoder(label));
  } catch {
    return false;
  }
}

export function checkOptions(options: ReadOptions): void {
  const { encoding, delimiter, quote, escape, skip } = options;
  const choices = { format: ['csv', 'json', 'arrow', 'parquet'], decimal: ['.', ','], dateOrder: ['dmy', 'mdy'] };
  for (const [name, allowed] of Object.entries(choices) as [keyof typeof choices, string[]][]) {
    if (!allowed.includes(options[name] ?? allowed[0])) throw badOption(name, `one of "${allowed.join('", "')}"`);
  }
  if (encoding !== undefined && !isEncoding(encoding)) throw badOption('encoding', 'a name such as "windows-1250"');
  if (delimiter !== undefined && !/^[^\r\n"]$/.test(delimiter)) throw badOption('delimiter', 'one character');
  if (quote !== undefined && !/^(.|none)$/.test(quote)) throw badOption('quote', 'one character, or "none"');
  if (escape !== undefined && !/^.$/.test(escape)) throw badOption('escape', 'one character');
  if (skip !== undefined && !(Number.isInteger(skip) && skip >= 0)) throw badOption('skip', 'a number of lines');
}
