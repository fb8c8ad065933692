// The files that a --table or a --schema names: one file, those in a folder, or those that a pattern matches.
import { existsSync, lstatSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Failure, fileFailure } from './report.js';

const DATA_FILE = /\.(csv|tsv|tab|json|ndjson|jsonl|parquet|arrows?|feather)(\.gz)?$/i;

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** In the order of their names, without the hidden ones. */
function namesIn(folder: string): string[] {
  try {
    const names = isFolder(folder) ? readdirSync(folder) : [];
    return names.filter((name) => !name.startsWith('.')).sort();
  } catch (error) {
    throw fileFailure('read', folder, error);
  }
}

function patternOf(part: string): RegExp {
  const source = part.replace(/\[!?[^\]\\]+\]|\{[^}]+\}|[^]/gu, (piece) => {
    if (piece.length > 2 && piece[0] === '[') return piece.replace('[!', '[^');
    if (piece.length > 2)
      return `(${piece
        .slice(1, -1)
        .split(',')
        .map((choice) => patternOf(choice).source.slice(1, -1))
        .join('|')})`;
    return piece === '*' ? '.*' : piece === '?' ? '.' : piece.replace(/[\\^$.+()[\]{}|]/, '\\$&');
  });
  return new RegExp(`^${source}$`, 's');
}

function matches(folder: string, [part, ...rest]: string[]): string[] {
  if (part === undefined) return existsSync(folder) && !isFolder(folder) ? [folder] : [];
  if (!/[*?[{]/.test(part)) return matches(join(folder, part), rest);
  const names = namesIn(folder);
  if (part === '**') {
    const deeper = names.flatMap((name) =>
      lstatSync(join(folder, name)).isDirectory() ? matches(join(folder, name), [part, ...rest]) : [],
    );
    return [...matches(folder, rest.length > 0 ? rest : ['*']), ...deeper];
  }
  const pattern = patternOf(part);
  return names.flatMap((name) => (pattern.test(name) ? matches(join(folder, name), rest) : []));
}

function isOneFile(path: string): boolean {
  return path === '-' || (existsSync(path) ? !isFolder(path) : !/[*?[{]/.test(path));
}

function matchesOf(pattern: string): string[] {
  return matches(pattern.startsWith('/') ? '/' : '.', pattern.split('/'));
}

export function expandPath(path: string): string[] {
  if (isOneFile(path)) return [path];
  const found = isFolder(path)
    ? matches(path, ['**']).filter((file) => DATA_FILE.test(file) && !/(^|[/\\])_/.test(file.slice(join(path).length)))
    : matchesOf(path);
  if (found.length === 0)
    throw new Failure(`setof: there is no data file ${isFolder(path) ? 'in' : 'that matches'} ${path}`);
  return found;
}

const DOWN_FILE = /\.down\.sql$/i;
/** As Diesel, yoyo and Flyway name theirs. */
const OTHER_DOWN_FILE = /^down\.sql$|\.rollback\.sql$|^U[\d._]+__/;

/** By name, with numbers by their value. Flyway's repeatable migrations come last. */
function inRunningOrder(paths: string[]): string[] {
  const { compare } = new Intl.Collator('en', { numeric: true });
  const rank = (path: string): number => Number(basename(path).startsWith('R__'));
  return paths.toSorted((a, b) => rank(a) - rank(b) || compare(a, b));
}

/** The SQL files that make a schema, without those that undo a migration. */
export function migrationsIn(path: string): string[] {
  if (isOneFile(path)) return DOWN_FILE.test(path) && existsSync(path) ? [] : [path];
  const files = isFolder(path) ? matches(path, ['**']).filter((file) => /\.sql$/i.test(file)) : matchesOf(path);
  const found = files.filter((file) => !DOWN_FILE.test(file) && !OTHER_DOWN_FILE.test(basename(file)));
  if (found.length === 0)
    throw new Failure(`setof: there is no SQL file ${isFolder(path) ? 'in' : 'that matches'} ${path}`);
  return inRunningOrder(found);
}

/** The folder in which a new migration would appear, unless `path` names one file. */
export function migrationFolder(path: string): string | undefined {
  if (isOneFile(path)) return undefined;
  return isFolder(path) ? path : dirname(path.replace(/[*?[{].*/s, '_'));
}
