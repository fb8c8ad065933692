// Statements that are known by their first words, and need no grammar.
import type { Inert, Setting, Unsupported } from '../ast/index.js';
import { codeOf } from '../lexer/alphabet.js';
import type { Tokens } from '../lexer/tokens.js';

const LONGEST_HEADING = 6;

const oneOf = (phrases: string): string => `(?:${phrases.trim().split(/,\s*/).join('|')})`;
const heading = (...forms: string[]): RegExp => new RegExp(`^(?:${forms.join('|')})(?= |$)`);

const INERT = heading(
  oneOf('analyze, analyse, vacuum, cluster, reindex, checkpoint, lock, comment, security label'),
  oneOf('grant, revoke, reassign owned, alter default privileges'),
  `(?:create|alter|drop) ${oneOf('statistics, policy, role, user(?! mapping), group, tablespace')}`,
  `set(?: local| session)? ${oneOf('role, session authorization, transaction, session characteristics')}`,
  'reset (?:role|session authorization)',
  'discard plans',
  // LISTEN is refused, so nobody is there to hear it.
  'notify',
);

const OTHER_OBJECTS = oneOf(`
  access method, cast, collation, conversion, database, event trigger, foreign data wrapper, foreign table,
  language, large object, operator class, operator family, operator, owned,
  publication, rule, server, subscription, system, text search \\w+, transform, user mapping`);

const UNSUPPORTED = heading(
  oneOf('discard, listen, load, unlisten'),
  oneOf('prepare transaction, commit prepared, rollback prepared'),
  oneOf('import foreign schema, alter extension'),
  `(?:create|alter|drop)(?: ${oneOf('or replace, constraint, default, trusted, procedural, unlogged')})* ${OTHER_OBJECTS}`,
);

const [IDENTIFIER, STRING, COMMA, OPEN, CLOSE] = ['<identifier>', '<string>', ',', '(', ')'].map(codeOf);
const [ALTER, OWNER, TO, RENAME] = ['alter', 'owner', 'to', 'rename'].map(codeOf);

/** ALTER … OWNER TO, with no other action. Dumps say it of every kind of object, supported or not. */
function onlyChangesOwner(codes: number[]): boolean {
  if (codes[0] !== ALTER || codes.at(-3) !== OWNER || codes.at(-2) !== TO || codes.includes(RENAME)) return false;
  let depth = 0;
  for (const code of codes) {
    if (code === OPEN) depth++;
    else if (code === CLOSE) depth--;
    else if (code === COMMA && depth === 0) return false;
  }
  return true;
}

/** Of a transaction's modes only READ ONLY and READ WRITE matter, and each stands for a setting. */
function accessMode(command: string, words: string[], at: number): Setting | undefined {
  const local = command.endsWith(' transaction');
  const mode = words.findLast((word) => word === 'only' || word === 'write');
  if (!mode || !(local || command.endsWith(' characteristics'))) return undefined;
  const name = local ? 'transaction_read_only' : 'default_transaction_read_only';
  return { kind: 'Set', at, name, values: [mode === 'only' ? 'on' : 'off'], local };
}

export function recognizeByOutline({ codes, values, starts }: Tokens): Inert | Setting | Unsupported | undefined {
  const at = starts[0];
  const words = values
    .slice(0, LONGEST_HEADING)
    .map((value, index) => (codes[index] === IDENTIFIER || codes[index] === STRING ? '_' : value))
    .join(' ');
  // Old dumps create the language that every database now has.
  if (/^create (or replace )?(procedural )?language plpgsql$/.test(values.slice(0, LONGEST_HEADING + 1).join(' ')))
    return { kind: 'Inert', at, command: 'CREATE LANGUAGE' };
  const inert = onlyChangesOwner(codes) ? `alter ${values[1]}` : INERT.exec(words)?.[0];
  const access = inert && accessMode(inert, values, at);
  if (access) return access;
  if (inert) return { kind: 'Inert', at, command: inert.toUpperCase() };
  const unsupported = UNSUPPORTED.exec(words)?.[0];
  return unsupported
    ? { kind: 'Unsupported', at, command: unsupported.replace(' or replace', '').toUpperCase() }
    : undefined;
}
