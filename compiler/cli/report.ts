// How the CLI fails.
import { readFileSync } from 'node:fs';
import { SqlError } from '../../runtime/errors.js';

/** Ends the process with a message, and status 1. */
export class Failure extends Error {
  /** Where in the SQL it is, counted from 1. */
  place?: { file: string; line: number; column: number };
}

/** Ends it with status 2. */
export class UsageError extends Failure {}

export interface SqlFile {
  name: string;
  text: string;
}

const REASONS: Record<string, string | undefined> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

export function fileFailure(action: string, path: string, error: unknown): Failure {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new Failure(`setof: cannot ${action} ${path}: ${REASONS[code] ?? message}`);
}

export function readSqlFile(name: string): SqlFile {
  try {
    return { name, text: readFileSync(name === '-' ? 0 : name, 'utf8') };
  } catch (error) {
    throw fileFailure('read', name, error);
  }
}

const WIDEST_EXCERPT = 160;

function excerpt(text: string, at: number): { line: number; column: number; lines: string[] } {
  const before = text.slice(0, at).split('\n');
  const leading = Array.from(before.at(-1)!.replace(/^\uFEFF/, ''));
  const shown = leading.slice(-WIDEST_EXCERPT / 2);
  const rest = text.slice(at, at + WIDEST_EXCERPT).split(/\r?\n/)[0];
  const indent = shown.map((character) => (character === '\t' ? '\t' : ' ')).join('');
  return { line: before.length, column: leading.length + 1, lines: [`  ${shown.join('')}${rest}`, `  ${indent}^`] };
}

/** Runs `work` on a file, and turns its SQL errors into reports. `fallback` is where one without a place points. */
export function reportingOn<T>({ name, text }: SqlFile, work: () => T, fallback?: () => number | undefined): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof SqlError)) throw error;
    const at = error.at ?? fallback?.();
    const place = at === undefined ? undefined : excerpt(text, at);
    const lines = [
      `${name}${place ? `:${place.line}:${place.column}` : ''}: error ${error.code}: ${error.message}`,
      ...(place?.lines ?? []),
      ...(error.detail ? [`detail: ${error.detail}`] : []),
      ...(error.hint ? [`hint: ${error.hint}`] : []),
    ];
    const failure = new Failure(lines.join('\n'));
    failure.place = place && { file: name, line: place.line, column: place.column };
    throw failure;
  }
}
