// `setof run` without a query, on a terminal.
import { createInterface } from 'node:readline';
import type { Catalog } from '../catalog/catalog.js';
import { quoteIdentifier, splitScript } from '../syntax/index.js';
import { describeTables } from './describe.js';
import { expanded } from './formats/expanded.js';
import type { Format } from './formats/format.js';
import { canReadKeys, interrupt, isInterrupted, monitored, startMonitor } from './monitor.js';
import { standardOutput } from './output.js';
import { asShownSql } from './psql.js';
import { Failure, printFailure } from './report.js';
import { chosenStatements, type Runner } from './runner.js';
import { clearProgress, printable } from './terminal.js';

const HELP =
  'End each statement with a semicolon. \\d lists the tables, \\d NAME shows one, and \\q leaves.\n' +
  '\\timing shows how long statements take, and \\x puts each value on its own line.\n';

/** The names of tables and columns that begin with the word being typed. */
function completions(catalog: Catalog, line: string): [string[], string] {
  const [word] = /"?[\p{L}\p{N}_]*$/u.exec(line)!;
  const names = catalog.allRelations().flatMap(({ name, columns }) => [name, ...columns.map((column) => column.name)]);
  const written = [...new Set(names)].filter((name) => printable(name) === name).map(quoteIdentifier);
  return [word === '' ? [] : written.filter((name) => name.startsWith(word)).sort(), word];
}

/** Whether every statement has its semicolon, and COPY its data. */
function isComplete(text: string): boolean {
  const last = splitScript(text).at(-1);
  return !last || Math.max(last.end, last.copyData?.end ?? 0) < text.length;
}

export async function prompt(runner: Runner, format: Format): Promise<void> {
  await runner.openInputs(undefined);
  await runner.tables.loadAll();
  clearProgress();
  const output = standardOutput();
  const { stdin, stdout } = process;
  const switches = new Map([
    ['\\timing', false],
    ['\\x', false],
  ]);

  async function execute(text: string): Promise<void> {
    // Then the terminal itself turns Ctrl-C into a signal, which a running query could not do.
    if (stdin.isRaw && !canCancel) stdin.setRawMode(false);
    const began = performance.now();
    isRunning = true;
    try {
      const file = text.startsWith('\\') ? asShownSql({ name: '<prompt>', text }) : { name: '<prompt>', text };
      await monitored(() =>
        runner.each(file, chosenStatements(file, undefined), {
          show: (shown) => runner.print(shown, switches.get('\\x') ? expanded : format, output),
          onCommand: (command) => output.write(`${command}\n`),
        }),
      );
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      printFailure(error);
    }
    isRunning = false;
    if (switches.get('\\timing')) output.write(`Time: ${(performance.now() - began).toFixed(1)} ms\n`);
    if (lines.terminal) stdin.setRawMode(true);
  }

  let pending = '';
  let isClosed = false;
  let isRunning = false;
  const lines = createInterface({
    input: stdin,
    output: stdout,
    historySize: 1000,
    completer: (line: string) => completions(runner.engine.catalog, line),
  });
  const canCancel = lines.terminal && canReadKeys();
  if (canCancel) runner.engine.options.isCancelled = isInterrupted;
  void startMonitor(canCancel ? (keys) => stdin.emit('data', Buffer.from(keys)) : undefined);
  const ask = (): void => {
    if (isClosed) return;
    lines.setPrompt(pending ? '    -> ' : 'setof> ');
    lines.prompt();
  };
  lines.on('close', () => (isClosed = true));
  lines.on('SIGINT', () => {
    if (isRunning) return interrupt();
    pending = '';
    lines.write('', { ctrl: true, name: 'e' });
    lines.write('', { ctrl: true, name: 'u' });
    output.write('\n');
    ask();
  });

  output.write(HELP);
  ask();
  for await (const line of lines) {
    const [word, ...others] = pending ? [''] : line.trim().replace(/;$/, '').split(/\s+/);
    const argument = others.join(' ');
    if (['\\q', 'quit', 'exit'].includes(word)) break;
    if (word === '\\d' || word === '\\dt') output.write(describeTables(runner.engine.catalog, argument));
    else if (word === '\\copy') await execute(line.trim());
    else if (switches.has(word)) {
      switches.set(word, argument === 'on' || (argument !== 'off' && !switches.get(word)));
      output.write(`${word} is ${switches.get(word) ? 'on' : 'off'}.\n`);
    } else if (word.startsWith('\\') || word === 'help') output.write(HELP);
    else if (isComplete((pending += `${line}\n`))) {
      await execute(pending);
      pending = '';
    }
    ask();
  }
  lines.close();
}
