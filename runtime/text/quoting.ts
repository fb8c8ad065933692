import { lowerAscii } from './collation.js';
import { badIdentifier } from './errors.js';

export function quoteName(name: string, keywords: ReadonlySet<string>): string {
  return /^[a-z_][a-z\d_]*$/.test(name) && !keywords.has(name) ? name : `"${name.replaceAll('"', '""')}"`;
}

export function quoteText(text: string | null): string {
  if (text === null) return 'NULL';
  return `${text.includes('\\') ? 'E' : ''}'${text.replace(/['\\]/g, '$&$&')}'`;
}

/** Unless `strict`, whatever follows the last name is ignored. */
export function parseDottedName(text: string, strict: boolean): string[] {
  const part = /[ \t-\r]*(?:"((?:[^"]|"")+)"(?!")|([A-Za-z_\x80-\uffff][\w$\x80-\uffff]*))[ \t-\r]*(\.?)/y;
  const names: string[] = [];
  for (;;) {
    const match = part.exec(text);
    if (!match) throw badIdentifier(text);
    const [, quoted, plain, dot] = match;
    names.push(quoted?.replaceAll('""', '"') ?? lowerAscii(plain));
    if (dot) continue;
    if (strict && part.lastIndex < text.length) throw badIdentifier(text);
    return names;
  }
}
