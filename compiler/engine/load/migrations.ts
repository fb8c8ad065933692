// Migration tools keep a change and its undoing in one file, with a comment between them.
import { blanked } from '../../syntax/lexer/extents.js';
import { splitScript, type StatementSource } from '../../syntax/index.js';

/** Those of goose, sql-migrate, dbmate, node-pg-migrate and tern. */
const MARKER =
  /^[ \t]*--[ \t]*(?:(?:\+goose[ \t]+|\+migrate[ \t]+|migrate:)(up|down)\b|(up|down) migration[ \t]*$|-- create above \/ drop below ----).*/gim;

/** Whether a line is within a string, a comment or COPY's rows. A statement that only lacks its semicolon does not count. */
function isText(script: string, statements: StatementSource[], at: number): boolean {
  return statements.some(({ start, end, copyData }) => {
    if (copyData && at >= copyData.start && at < copyData.end) return true;
    return at > start && at < end && splitScript(`${script.slice(start, at)};_`).length === 1;
  });
}

/** What is kept stays at the same offsets. */
export function withoutDownParts(script: string): string {
  const found = [...script.matchAll(MARKER)];
  if (found.length === 0) return script;
  const statements = splitScript(script);
  const markers = found.filter(({ index }) => !isText(script, statements, index));
  const parts = markers.map(({ 0: line, 1: word, 2: otherWord, index }, i) => {
    const isUp = (word ?? otherWord)?.toLowerCase() === 'up';
    const body = script.slice(index + line.length, markers.at(i + 1)?.index);
    return ';'.padEnd(line.length) + (isUp ? body : blanked(body));
  });
  return script.slice(0, markers.at(0)?.index) + parts.join('');
}
