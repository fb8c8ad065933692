// `setof run` and `setof explain`.
import { isatty } from 'node:tty';
import { WrongGuess } from '../../runtime/io/file.js';
import type { FileStatement } from '../aot/annotations.js';
import { printRelation } from '../ir/print.js';
import type { RunFlags } from './arguments.js';
import { fileSource } from './files.js';
import { BINARY_FORMATS, chooseFormat, FORMATS } from './formats/index.js';
import { monitored, startMonitor } from './monitor.js';
import { type Output, writing } from './output.js';
import { expandPath } from './paths.js';
import { asShownSql } from './psql.js';
import { Failure, readSqlFile, type SqlFile, UsageError } from './report.js';
import { chosenStatements, Runner, type Shown } from './runner.js';
import { parseTableArguments } from './tables.js';
import { STDOUT, tell } from './terminal.js';

const NO_SQL = 'give one SQL file, or SQL after -c';

/** Undefined where there is someone to prompt for it. */
function sqlOf(files: string[], { command, table = [], schema = [], load = [] }: RunFlags): SqlFile | undefined {
  const given = files.length + (command === undefined ? 0 : 1);
  const paths = [...files, ...schema, ...load, ...parseTableArguments(table).flatMap((given) => given.paths)];
  const usesOfInput = paths.filter((path) => path === '-').length;
  if (usesOfInput > 1) throw new UsageError('standard input can be read only once');
  if (given > 1 || (given === 0 && usesOfInput > 0)) throw new UsageError(NO_SQL);
  if (given === 1)
    return asShownSql(command === undefined ? readSqlFile(files[0]) : { name: '<command>', text: command });
  if (isatty(0)) return undefined;
  const piped = readSqlFile('-');
  if (piped.text.trim() === '') throw new UsageError(NO_SQL);
  return asShownSql(piped);
}

function outputPath({ out }: RunFlags): string | undefined {
  return out === '-' || out === '/dev/stdout' ? undefined : out;
}

/** Such a run guesses its files' types from their start, as it shows nothing before they are confirmed. */
function canRunAgain({ schema, load, table = [] }: RunFlags, statements: FileStatement[]): boolean {
  const isOneQuery = statements.every(({ statement, isQuery }, i) =>
    i === statements.length - 1 ? isQuery : statement.kind === 'Set',
  );
  return (
    isOneQuery &&
    !schema &&
    !load &&
    parseTableArguments(table).every(({ paths }) =>
      paths.flatMap(expandPath).every((path) => fileSource(path).repeatable),
    )
  );
}

export async function run(files: string[], flags: RunFlags): Promise<void> {
  const path = outputPath(flags);
  const format = chooseFormat(flags.format, path);
  const binary = BINARY_FORMATS[format];
  if (binary && path === undefined && isatty(STDOUT))
    throw new UsageError(`${binary} is not text: give -o FILE, or a pipe`);
  const runner = new Runner(flags);
  const file = sqlOf(files, flags);
  if (!file) {
    if (path !== undefined || flags.query !== undefined) throw new UsageError(NO_SQL);
    return (await import('./prompt.js')).prompt(runner, FORMATS[format]);
  }
  const statements = chosenStatements(file, flags.query);
  const runOn = async (chosen: Runner, output: Output, guesses: boolean): Promise<void> => {
    await chosen.openInputs(file, statements, guesses);
    let results = 0;
    const show = (shown: Shown): Promise<void> => {
      if (shown.copy?.path !== undefined) return chosen.print(shown, FORMATS[format], output);
      if (shown.copy && binary) throw new Failure(`setof: COPY writes text, and the output is ${binary}`);
      if (results++ > 0 && binary)
        throw new Failure(
          `setof: ${binary === 'Arrow' ? 'an' : 'a'} ${binary} file holds one result; choose a query with --query`,
        );
      return chosen.print(shown, FORMATS[format], output);
    };
    // Among rows that a program will read, a description would be taken for data.
    const describe = (text: string): void => (format === 'table' ? output.write(text) : tell(text.trimEnd()));
    await chosen.each(file, statements, { show, describe });
  };
  const mayGuess = canRunAgain(flags, statements) && !file.descriptions?.length;
  const runInto = async (output: Output): Promise<void> => {
    try {
      await runOn(runner, output, mayGuess).catch(async (error: unknown) => {
        // The error may be the fault of a guess.
        if (!(error instanceof WrongGuess)) await runner.tables.confirmTypes();
        throw error;
      });
    } catch (error) {
      if (!(error instanceof WrongGuess)) throw error;
      await runOn(new Runner(flags), output, false);
    }
  };
  await startMonitor();
  await monitored(() => writing(path, runInto));
}

export async function explain(files: string[], flags: RunFlags): Promise<void> {
  const runner = new Runner(flags);
  const file = sqlOf(files, flags);
  if (!file) throw new UsageError(NO_SQL);
  const statements = chosenStatements(file, flags.query);
  await writing(outputPath(flags), async (output) => {
    await runner.openInputs(file, statements);
    let separator = '';
    const show = ({ prepared, annotation }: Shown): void => {
      const { compiled } = prepared.compile().executable;
      if (!compiled) return;
      const title = annotation && flags.query === undefined ? `${flags.js ? '//' : '--'} ${annotation.name}\n` : '';
      const rules = `\nRules: ${compiled.plan.fired.join(', ') || 'none'}\n`;
      output.write(separator + title + (flags.js ? compiled.source : printRelation(compiled.plan) + rules));
      separator = '\n';
    };
    await runner.each(file, statements, { show });
  });
}
