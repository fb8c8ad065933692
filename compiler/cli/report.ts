// How the CLI fails.
import type { SqlFile } from '../syntax/psql.js';
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { SqlError } from '../../runtime/errors.js';
import { describePlace, FileError, type Place } from '../../runtime/io/errors.js';
import { Block } from '../../runtime/io/text/blocks.js';
import { Decoder } from '../../runtime/io/text/decode.js';
import { painterFor, printable, STDERR, tell } from './terminal.js';
import { widthOf } from './width.js';

/** Ends the process with a message, and status 1. */
export class Failure extends Error {
  /** Where in the SQL it is, counted from 1. */
  place?: { file: string; line: number; column: number };
}

/** Ends it with status 2. */
export class UsageError extends Failure {}

export type { SqlFile };

const REASONS: Record<string, string | undefined> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
  ERR_STRING_TOO_LONG: 'it is too large',
};

export function fileFailure(action: string, path: string, error: unknown): Failure {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new Failure(`setof: cannot ${action} ${path}: ${REASONS[code] ?? message}`);
}

function placeIn({ name, text, origins }: SqlFile, at: number): Required<Place> {
  const origin = origins?.findLast((part) => part.at <= at);
  if (origin) return placeIn(origin.file, origin.offset + at - origin.at);
  return new Block(text, { file: name, line: 1, column: 1 }).placeOf(at);
}

const EXCERPT_CHARACTERS = 80;

function excerptLines([before, after]: [string, string]): string[] {
  const shown = printable(Array.from(before).slice(-EXCERPT_CHARACTERS).join(''));
  return [
    `  ${shown}${printable(Array.from(after).slice(0, EXCERPT_CHARACTERS).join(''))}`,
    `  ${' '.repeat(widthOf(shown))}^`,
  ];
}

const LONGEST_MESSAGE = 1000;

/** Messages quote values, which may be of any length and hold anything. */
function tidy(message: string): string {
  const half = LONGEST_MESSAGE / 2;
  const short = message.length > LONGEST_MESSAGE ? `${message.slice(0, half)}…${message.slice(-half)}` : message;
  return short.split('\n').map(printable).join('\n');
}

function failureAt(place: Place, { code, detail, hint }: SqlError, problem: string): Failure {
  const { file, line, column, excerpt } = place;
  const lines = [
    `${describePlace(place)}: error ${code}: ${tidy(problem)}`,
    ...(excerpt ? excerptLines(excerpt) : []),
    ...(detail ? [`detail: ${tidy(detail)}`] : []),
    ...(hint ? [`hint: ${tidy(hint)}`] : []),
  ];
  const failure = new Failure(lines.join('\n'));
  if (line && column) failure.place = { file, line, column };
  return failure;
}

/** A SQL error as a report; anything else as it is. `fallback` is where in `file` one without a place points. */
export function reported(error: unknown, file: SqlFile, fallback?: number): unknown {
  if (error instanceof FileError) return failureAt(error.place, error, error.problem);
  if (!(error instanceof SqlError)) return error;
  const at = error.at ?? fallback;
  return failureAt(at === undefined ? { file: file.name } : placeIn(file, at), error, error.message);
}

/** Runs `work` on a file, and turns its SQL errors into reports. */
export function reportingOn<T>(file: SqlFile, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw reported(error, file);
  }
}

function refuseNonSql(name: string, bytes: Buffer): void {
  const start = bytes.toString('latin1', 0, 8);
  if (start.startsWith('PGDMP') || start.startsWith('toc.dat\0'))
    throw new Failure(
      `${name}: error 0A000: this is a pg_dump archive in the custom or tar format, not SQL\nhint: pg_restore -f - ${name} writes it as SQL.`,
    );
  if (/^(PAR1|ARROW1)/.test(start) || /\.(csv|tsv|json|ndjson|jsonl|parquet|arrows?|feather)(\.gz)?$/i.test(name))
    throw new Failure(`${name}: this is a data file, not SQL\nhint: Read it with --table t=${name} -c "TABLE t".`);
}

const ENCODINGS: Record<string, string | undefined> = {
  LATIN1: 'windows-1252',
  LATIN2: 'iso-8859-2',
  LATIN9: 'iso-8859-15',
  KOI8R: 'koi8-r',
  SJIS: 'shift_jis',
  GBK: 'gbk',
  EUC_JP: 'euc-jp',
  EUC_KR: 'euc-kr',
};

/** A dump names its encoding among its first lines. One that has since been saved as UTF-8 still does. */
function encodingDeclaredIn(bytes: Buffer): string | undefined {
  const [, name] = /^SET client_encoding = '(\w+)';/m.exec(bytes.toString('latin1', 0, 2000)) ?? [];
  if (!name || isUtf8(bytes)) return undefined;
  return /^WIN125\d$/.test(name) ? `windows-${name.slice(3)}` : ENCODINGS[name];
}

export function readSqlFile(path: string): SqlFile {
  return readTextFile(path, refuseNonSql);
}

export function readTextFile(path: string, check?: typeof refuseNonSql): SqlFile {
  const name = path === '-' ? '<stdin>' : path;
  // --encoding is for data files, so what the decoder says of it is left out.
  const decoder = new Decoder(undefined, () =>
    tell(`notice: ${name}: the text is not UTF-8, and is read as Windows-1252`),
  );
  const fail = (text: string, error: Error): never => {
    throw reported(Object.assign(error, { hint: 'Save the file as UTF-8.' }), { name, text }, text.length);
  };
  try {
    const stored = readFileSync(path === '-' ? 0 : path);
    const bytes = stored[0] === 0x1f && stored[1] === 0x8b ? gunzipSync(stored) : stored;
    check?.(name, bytes);
    const declared = encodingDeclaredIn(bytes);
    return { name, text: (declared ? new Decoder(declared, tell) : decoder).decode(bytes, true, fail) };
  } catch (error) {
    throw error instanceof Failure ? error : fileFailure('read', name, error);
  }
}

export function printFailure({ message }: Failure): void {
  const paint = painterFor(STDERR);
  const painted = message
    .replace(
      /^(.*?): (error \w{5}):/,
      (_, place: string, label: string) => `${paint('bold', place)}: ${paint('red', label)}:`,
    )
    .replace(/(?<=^ +)\^$/m, (caret) => paint('red', caret));
  tell(painted);
}
