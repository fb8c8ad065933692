// `setof run` and `setof explain`.
import type { Execution } from '../../runtime/query.js';
import { type Annotation, statementsOf } from '../aot/annotations.js';
import { Engine } from '../engine/engine.js';
import { inText } from '../engine/errors.js';
import { printRelation } from '../ir/print.js';
import { Statement } from '../jit/statement.js';
import { FORMATS, type TextRow } from './formats.js';
import { printAll } from './output.js';
import { Failure, readSqlFile, reportingOn, type SqlFile, UsageError } from './report.js';

export interface RunOptions {
  command?: string;
  load?: string[];
  schema?: string[];
  query?: string;
  param?: string[];
  format?: string;
  disable?: string[];
  js?: boolean;
}

export function createEngine({ disable, schema = [], load = [] }: RunOptions): Engine {
  const onNotice = ({ severity, message }: { severity: string; message: string }): void =>
    console.error(`${severity.toLowerCase()}: ${message}`);
  let engine: Engine;
  try {
    engine = new Engine({ onNotice, disabledRules: disable?.flatMap((names) => names.split(',')) });
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
  for (const file of schema.map(readSqlFile)) reportingOn(file, () => engine.load(file.text, { schemaOnly: true }));
  for (const file of load.map(readSqlFile)) reportingOn(file, () => engine.load(file.text));
  return engine;
}

function inputOf(files: string[], { command }: RunOptions): SqlFile {
  if (files.length + (command === undefined ? 0 : 1) !== 1) throw new UsageError('give one SQL file, or SQL after -c');
  return command === undefined ? readSqlFile(files[0]) : { name: '<command>', text: command };
}

/** `--param 1=x` serves `$1`, so positions become the indexes of an array-like object. */
function parametersOf({ param = [] }: RunOptions): Record<string, string> {
  return Object.fromEntries(
    param.map((pair) => {
      const [, name, value] = /^[@$]?([^=]+)=(.*)$/s.exec(pair) ?? [];
      if (name === undefined) throw new UsageError(`--param takes NAME=VALUE, not "${pair}"`);
      return [/^\d+$/.test(name) ? Number(name) - 1 : name, value];
    }),
  );
}

/** Runs the file's set-up, and hands each chosen statement that has a result to `show`. */
function eachQuery(
  files: string[],
  options: RunOptions,
  show: (statement: Statement, annotation?: Annotation) => void,
): void {
  const file = inputOf(files, options);
  const parameters = parametersOf(options);
  const engine = createEngine(options);
  const names: string[] = [];
  let current: number | undefined;
  reportingOn(
    file,
    () =>
      inText(file.text, () => {
        for (const { statement: node, annotation, isQuery } of statementsOf(file.text)) {
          if (annotation) names.push(annotation.name);
          if (isQuery && options.query !== undefined && annotation?.name !== options.query) continue;
          current = node.at;
          const statement = new Statement(engine, file.text, node, { parametersAsText: true });
          const hasResult =
            node.kind !== 'Query' && options.query === undefined && statement.compile().fields.length > 0;
          if (isQuery || hasResult) show(statement, annotation);
          else statement.result(parameters, 'text');
        }
      }),
    () => current,
  );
  if (options.query !== undefined && !names.includes(options.query)) {
    throw new Failure(
      `${file.name}: there is no query named "${options.query}"${names.length > 0 ? `; it has ${names.join(', ')}` : ''}`,
    );
  }
}

function* firstOf<T>(items: Iterable<T>): Iterable<T> {
  for (const item of items) return yield item;
}

export function run(files: string[], options: RunOptions): void {
  const format = FORMATS.get(options.format ?? 'table');
  if (!format) throw new UsageError(`--format takes one of ${[...FORMATS.keys()].join(', ')}`);
  const parameters = parametersOf(options);
  eachQuery(files, options, (statement, annotation) => {
    const { fields } = statement.compile().executable;
    statement.execute(parameters, 'text', (execution: Execution<TextRow>) => {
      const rows = execution.iterate();
      printAll(format(fields, annotation?.shape === 'one' ? firstOf(rows) : rows));
    });
  });
}

export function explain(files: string[], options: RunOptions): void {
  let separator = '';
  eachQuery(files, options, (statement, annotation) => {
    const { compiled } = statement.compile().executable;
    if (!compiled) return;
    const title = annotation && options.query === undefined ? `${options.js ? '//' : '--'} ${annotation.name}\n` : '';
    const rules = `\nRules: ${compiled.plan.fired.join(', ') || 'none'}\n`;
    printAll([separator, title, options.js ? compiled.source : printRelation(compiled.plan) + rules]);
    separator = '\n';
  });
}
