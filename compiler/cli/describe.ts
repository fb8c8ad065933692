// psql's \d and \dt.
import type { Catalog } from '../catalog/catalog.js';
import { quoteIdentifier } from '../syntax/index.js';
import { printable } from './terminal.js';

/** As in psql, a name is folded unless it is in quotes, and `*` and `?` stand for any characters and for one. */
function matcherOf(pattern: string): RegExp {
  const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const source = pattern.replace(/"((?:[^"]|"")*)"|[^]/gu, (character, quoted: string | undefined) => {
    if (quoted !== undefined) return escaped(quoted.replaceAll('""', '"'));
    return character === '*' ? '.*' : character === '?' ? '.' : escaped(character.toLowerCase());
  });
  return new RegExp(`^${source}$`, 'su');
}

export function describeTables(catalog: Catalog, pattern: string): string {
  const matcher = matcherOf(pattern || '*');
  const lines = catalog
    .allRelations()
    .filter(({ schema, name }) => matcher.test(name) || matcher.test(`${schema}.${name}`))
    .map(({ name, columns }) => {
      const listed = columns.map((column) => `${quoteIdentifier(column.name)} ${column.type.name}`);
      return `${quoteIdentifier(name)} (${listed.join(', ')})`;
    });
  if (lines.length === 0) lines.push(pattern ? `There is no table ${pattern}.` : 'There are no tables.');
  return lines.map((line) => `${printable(line)}\n`).join('');
}
