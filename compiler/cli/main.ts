#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { parseArgs, type ParseArgsConfig } from 'node:util';
import { compileFiles } from './compile.js';
import { Failure, UsageError } from './report.js';
import { explain, run } from './run.js';

const HELP = `setof compiles PostgreSQL's SQL to JavaScript.

Usage
  setof compile FILE.sql… [-o DIR] [--schema FILE.sql]… [--bundle] [--minify] [--sourcemap] [--watch]
  setof run     (FILE.sql | -c SQL) [--load DUMP.sql]… [--query NAME] [--param NAME=VALUE]…
                [--format table|csv|json|ndjson]
  setof explain (the inputs of run) [--js]

  --schema FILE    declares tables without loading their rows; it may be a whole pg_dump
  --load FILE      runs a script or pg_dump first
  --bundle         puts the runtime inside the module, so that it imports nothing
  --sourcemap      also writes FILE.js.map, which leads from the module back to the SQL
  --watch          compiles again whenever a file or a schema changes
  --js             shows the generated JavaScript instead of the plan
  --disable RULE   switches off a rule of the optimiser

Examples
  setof run -c "SELECT * FROM unnest(ARRAY['a', 'b']) WITH ORDINALITY"
  setof run queries.sql --load dump.sql --query before --param role=outer --format csv
  setof compile queries.sql --schema dump.sql -o generated
`;

const many = { type: 'string', multiple: true } as const;
const flag = { type: 'boolean' } as const;
const COMMON = { schema: many, disable: many };
const INPUTS = {
  ...COMMON,
  command: { type: 'string', short: 'c' },
  load: many,
  query: { type: 'string' },
  param: many,
  format: { type: 'string' },
} as const;

function parse<T extends ParseArgsConfig['options']>(
  args: string[],
  options: T,
): ReturnType<typeof parseArgs<{ options: T; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message.split('. ')[0]);
  }
}

async function main([command, ...args]: string[]): Promise<void> {
  if ([command, ...args].some((arg) => arg === '--help' || arg === '-h') || command === 'help') {
    process.stdout.write(HELP);
  } else if (command === '--version') {
    console.log(
      (JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url), 'utf8')) as { version: string })
        .version,
    );
  } else if (command === 'compile') {
    const { positionals, values } = parse(args, {
      ...COMMON,
      out: { type: 'string', short: 'o' },
      bundle: flag,
      minify: flag,
      sourcemap: flag,
      watch: flag,
    });
    await compileFiles(positionals, values);
  } else if (command === 'run') {
    const { positionals, values } = parse(args, INPUTS);
    run(positionals, values);
  } else if (command === 'explain') {
    const { positionals, values } = parse(args, { ...INPUTS, js: flag });
    explain(positionals, values);
  } else {
    throw new UsageError(
      command === undefined ? 'give a command: compile, run or explain' : `there is no command "${command}"`,
    );
  }
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof Failure)) throw error;
  console.error(error instanceof UsageError ? `setof: ${error.message}\nSee setof --help.` : error.message);
  process.exitCode = error instanceof UsageError ? 2 : 1;
}
