#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { COMPILE, EXPLAIN, parseFlags, RUN } from './arguments.js';
import { HELP } from './help.js';
import { standardOutput } from './output.js';
import { Failure, printFailure, reported, UsageError } from './report.js';
import { clearProgress, tell } from './terminal.js';

function print(text: string): void {
  standardOutput().write(text);
}

function version(): string {
  const manifest = readFileSync(new URL('../../../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

// Each command loads the compiler only once its flags have been accepted.
async function main([command, ...args]: string[]): Promise<void> {
  if (['help', '--help', '-h'].includes(command)) return print(HELP);
  if (command === '--version' || command === '-v') return print(`${version()}\n`);
  if (command === 'compile') {
    const { positionals, values } = parseFlags(args, COMPILE);
    return values.help ? print(HELP) : (await import('./compile.js')).compileFiles(positionals, values);
  }
  if (command === 'run' || command === 'explain') {
    const { positionals, values } = parseFlags(args, command === 'run' ? RUN : EXPLAIN);
    return values.help ? print(HELP) : (await import('./run.js'))[command](positionals, values);
  }
  throw new UsageError(
    command === undefined ? 'give a command: compile, run or explain' : `there is no command "${command}"`,
  );
}

function fail(thrown: unknown): void {
  const error = reported(thrown, { name: 'setof', text: '' });
  if (error instanceof UsageError) tell(`setof: ${error.message}\nSee setof --help.`);
  else if (error instanceof Failure) printFailure(error);
  else
    tell(`setof: internal error: ${process.env.SETOF_DEBUG && error instanceof Error ? error.stack : String(error)}`);
  process.exitCode = error instanceof UsageError ? 2 : 1;
}

process.on('uncaughtException', (error) => {
  fail(error);
  process.exit();
});

const args = process.argv.slice(2);
await main(args).catch(fail);
clearProgress();
// A query that stopped early leaves its input open. Standard error is drained first, as it may be a pipe.
if (args[0] !== 'compile') process.stderr.write('', () => process.exit());
