// Tells what kind of file some bytes are, and loads the reader for it.
import { type ByteSource, gunzipped } from './bytes.js';
import * as errors from './errors.js';
import type { DataFile } from './file.js';
import { Input } from './input.js';
import { checkOptions, type ReadOptions } from './options.js';
import { TextFile } from './text/file.js';

const SIGNATURE_BYTES = 8;

const FOREIGN = [
  ['PK\x03\x04', 'zip archives or .xlsx workbooks'],
  ['\xd0\xcf\x11\xe0', '.xls workbooks'],
  ['\x28\xb5\x2f\xfd', 'files compressed with zstd'],
  ['\xfd7zXZ', 'files compressed with xz'],
  ['SQLite f', 'SQLite databases'],
];

function formatOf(signature: string, name: string): ReadOptions['format'] {
  if (signature.startsWith('PAR1')) return 'parquet';
  if (signature.startsWith('ARROW1') || signature.startsWith('\xff\xff\xff\xff')) return 'arrow';
  for (const [start, kind] of FOREIGN) if (signature.startsWith(start)) throw errors.foreignFormat(kind);
  if (/\.parquet$/i.test(name)) return 'parquet';
  if (/\.(arrows?|feather)$/i.test(name)) return 'arrow';
  if (/\.(json|ndjson|jsonl)(\.gz)?$/i.test(name)) return 'json';
  return /\.(csv|tsv|tab)(\.gz)?$/i.test(name) ? 'csv' : undefined;
}

async function openInput(input: Input, name: string, options: ReadOptions): Promise<DataFile> {
  const signature = String.fromCharCode(...(await input.head(SIGNATURE_BYTES)).subarray(0, SIGNATURE_BYTES));
  if (signature.startsWith('\x1f\x8b')) {
    const { source } = input;
    return openInput(
      new Input({ repeatable: source.repeatable, open: () => gunzipped(input.all(), source) }),
      name,
      options,
    );
  }
  const format = options.format ?? formatOf(signature, name);
  if (format === 'arrow') return (await import('./binary/arrow.js')).openArrow(input, name);
  if (format === 'parquet') return (await import('./binary/parquet.js')).openParquet(input, name);
  return TextFile.open(input, name, { ...options, format });
}

/** Every SQL error that the file gives, now or later, names it. */
export async function openFile(source: ByteSource, options: ReadOptions): Promise<DataFile> {
  checkOptions(options);
  const { name = '<input>' } = options;
  const fail = (error: unknown): never => {
    throw errors.inFile(error, { file: name });
  };
  const input = new Input(source);
  const file = await openInput(input, name, options).catch((error: unknown) => {
    input.close();
    return fail(error);
  });
  return {
    fields: () => file.fields().catch(fail),
    hasOnlyNulls: (column) => file.hasOnlyNulls?.(column) ?? false,
    guess: async (watched) => {
      const guess = await file.guess?.(watched).catch(fail);
      return guess && { confirm: () => guess.confirm().catch(fail) };
    },
    async *chunks(wanted, bounds) {
      try {
        yield* file.chunks(wanted, bounds);
      } catch (error) {
        fail(error);
      }
    },
  };
}
