// The flags of each command.
import { parseArgs } from 'node:util';
import type { SqlError } from '../../runtime/errors.js';
import { checkOptions, type ReadOptions } from '../../runtime/io/options.js';
import { UsageError } from './report.js';

const one = { type: 'string' } as const;
const many = { type: 'string', multiple: true } as const;
const flag = { type: 'boolean' } as const;

const COMMON = { schema: many, disable: many, help: { type: 'boolean', short: 'h' } } as const;
const OUT = { out: { type: 'string', short: 'o' } } as const;
const READING = {
  'input-format': one,
  encoding: one,
  delimiter: one,
  quote: one,
  escape: one,
  skip: one,
  columns: one,
  null: many,
  'keep-spaces': flag,
  decimal: one,
  'date-order': one,
  'rows-key': one,
};

export const COMPILE = {
  ...COMMON,
  ...OUT,
  bundle: flag,
  minify: flag,
  sourcemap: flag,
  watch: flag,
  type: many,
  'json-type': many,
  'declarations-only': flag,
};
export const RUN = {
  ...COMMON,
  ...OUT,
  ...READING,
  command: { type: 'string', short: 'c' },
  table: many,
  'table-option': many,
  load: many,
  query: one,
  param: many,
  format: one,
  'spreadsheet-safe': flag,
  'memory-limit': one,
} as const;
export const EXPLAIN = { ...RUN, js: flag };

type Flags = Record<string, { type: 'string' | 'boolean'; short?: string; multiple?: boolean }>;
type Parsed<T extends Flags> = ReturnType<typeof parseArgs<{ options: T; allowPositionals: true }>>;

export type RunFlags = Parsed<typeof EXPLAIN>['values'];

/** Checked here rather than by Node, which would refuse SQL that starts with a comment for looking like a flag. */
export function parseFlags<T extends Flags>(args: string[], options: T): Parsed<T> {
  const parsed = parseArgs({ args, options: options as Flags, strict: false, tokens: true });
  const seen = new Set<string>();
  for (const token of parsed.tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value } = token;
    if (!Object.hasOwn(options, name)) throw new UsageError(`this command has no flag ${rawName}`);
    const takesValue = options[name].type === 'string';
    if (takesValue !== (value !== undefined))
      throw new UsageError(`${rawName} ${takesValue ? 'needs a' : 'takes no'} value`);
    if (takesValue && seen.has(name) && !options[name].multiple) throw new UsageError(`${rawName} is given twice`);
    seen.add(name);
  }
  return parsed as unknown as Parsed<T>;
}

function readOptionsOf(flags: RunFlags): ReadOptions {
  const { encoding, delimiter, quote, escape, skip, decimal } = flags;
  const format = flags['input-format'];
  const options = {
    format: format === 'ndjson' ? 'json' : format === 'tsv' ? 'csv' : format,
    encoding,
    delimiter: delimiter?.replace(/^(tab|\\t)$/, '\t') ?? (format === 'tsv' ? '\t' : undefined),
    quote,
    escape,
    rowsKey: flags['rows-key'],
    skip: skip === undefined ? undefined : Number(skip),
    columns: flags.columns?.split(','),
    nulls: flags.null,
    keepSpaces: flags['keep-spaces'],
    decimal,
    dateOrder: flags['date-order'],
  } as ReadOptions;
  try {
    checkOptions(options);
  } catch (error) {
    throw new UsageError((error as SqlError).message.replace(/ \(the option \S+\)/, ''));
  }
  return options;
}

/** `--table-option sales.delimiter=;` is `--delimiter ";"` for one table. */
export function readOptionsByTable(flags: RunFlags, tables: string[]): Map<string, ReadOptions> {
  readOptionsOf(flags);
  const own = new Map(tables.map((table): [string, string[]] => [table, []]));
  for (const given of flags['table-option'] ?? []) {
    const [, table, option] = /^([^=]+)\.([a-z-]+(?:=.*)?)$/s.exec(given) ?? [];
    if (!own.has(table))
      throw new UsageError(`--table-option takes TABLE.FLAG=VALUE for a table of --table, not "${given}"`);
    own.get(table)!.push(`--${option}`);
  }
  return new Map(
    [...own].map(([table, args]) => [table, readOptionsOf({ ...flags, ...parseFlags(args, READING).values })]),
  );
}

/** `--param 1=x` serves `$1`, so positions become the indexes of an array-like object. */
export function parametersOf({ param = [] }: RunFlags): Record<string, string> {
  return Object.fromEntries(
    param.map((pair) => {
      const [, name, value] = /^[@$]?([^=]+)=(.*)$/s.exec(pair) ?? [];
      if (name === undefined) throw new UsageError(`--param takes NAME=VALUE, not "${pair}"`);
      return [/^\d+$/.test(name) ? Number(name) - 1 : name, value];
    }),
  );
}
