// The files that a --table names: one file, those in a folder, or those that a pattern matches.
import { existsSync, lstatSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Failure, fileFailure } from './report.js';

const DATA_FILE = /\.(csv|tsv|tab|json|ndjson|jsonl|parquet|arrows?|feather)(\.gz)?$/i;

function isFolder(path: string): boolean {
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

export function expandPath(path: string): string[] {
  if (path === '-' || (existsSync(path) ? !isFolder(path) : !/[*?[{]/.test(path))) return [path];
  const found = isFolder(path)
    ? matches(path, ['**']).filter((file) => DATA_FILE.test(file) && !/(^|[/\\])_/.test(file.slice(join(path).length)))
    : matches(path.startsWith('/') ? '/' : '.', path.split('/'));
  if (found.length === 0)
    throw new Failure(`setof: there is no data file ${isFolder(path) ? 'in' : 'that matches'} ${path}`);
  return found;
}
