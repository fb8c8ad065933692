// Reads the names in a statement that has no AST, since the grammar knows it by its first words only.
import type { Access, NameKind } from '../../catalog/set-aside.js';
import { TokenReader } from './tokens.js';

const ADJECTIVES = ['or replace', 'unique', 'unlogged', 'temp', 'temporary', 'recursive', 'constraint'];
/** These are followed by one more word of the kind. */
const KIND_PREFIXES = ['materialized', 'foreign', 'event', 'text search'];

export const NAME_KINDS: Record<string, NameKind[] | undefined> = {
  table: ['relation', 'type'],
  view: ['relation', 'type'],
  'materialized view': ['relation', 'type'],
  'foreign table': ['relation', 'type'],
  sequence: ['relation'],
  type: ['type'],
  domain: ['type'],
  function: ['function'],
  procedure: ['function'],
  aggregate: ['function'],
};

export interface Outline {
  /** As in `trigger audit`. Absent if the statement neither creates nor alters. */
  what?: string;
  /** The name that it would have defined. */
  defines?: { parts: string[]; kinds: NameKind[] };
  /** The uses of other tables that it would have had a say in. */
  affects: { parts: string[]; accesses: Access[] }[];
}

interface Heading {
  verb: string;
  kind: string;
  isUnique: boolean;
  /** Empty for an index without a name. */
  parts: string[];
}

export function outlineOf(text: string): Outline {
  const reader = new TokenReader(text);
  const heading = readHeading(reader);
  if (!heading) return { affects: [] };
  const { verb, kind, parts } = heading;
  const kinds = verb === 'create' ? NAME_KINDS[kind] : undefined;
  return {
    what: `${verb === 'alter' ? 'a change to ' : ''}${kind} ${parts.join('.')}`.trimEnd(),
    defines: kinds && { parts, kinds },
    affects: readAffected(reader, heading).filter((table) => table.parts.length > 0),
  };
}

function readHeading(reader: TokenReader): Heading | undefined {
  const verb = reader.take('create', 'alter');
  if (!verb) return undefined;
  let isUnique = false;
  for (let word; (word = reader.take(...ADJECTIVES));) isUnique ||= word === 'unique';
  const kind = [reader.take(...KIND_PREFIXES), reader.word()].filter(Boolean).join(' ');
  if (kind === 'index') reader.take('concurrently');
  if (kind === 'index' && reader.take('on only', 'on')) return { verb, kind, isUnique, parts: [] };
  reader.take('if not exists', 'if exists');
  reader.take('only');
  const parts = reader.name();
  if (kind === 'index') reader.take('on only', 'on');
  return parts.length > 0 ? { verb, kind, isUnique, parts } : undefined;
}

function readAffected(reader: TokenReader, { verb, kind, isUnique, parts }: Heading): Outline['affects'] {
  if (kind === 'trigger') return reader.take('before', 'after') ? [readReaction(reader, 'on')] : [];
  if (kind === 'rule') return reader.take('as on') ? [readReaction(reader, 'to')] : [];
  if (isUnique) return [{ parts: reader.name(), accesses: ['insert', 'update'] }];
  // OR REPLACE has left an older query in place.
  if (kind === 'view') return verb === 'create' ? [{ parts, accesses: ['read'] }] : [];
  if (kind !== 'table') return [];

  const affects: Outline['affects'] = [];
  const clauses = verb === 'create' ? ['inherits ('] : ['inherit', 'add'];
  for (let clause; (clause = reader.find(...clauses));) {
    if (clause === 'add') affects.push({ parts, accesses: ['insert', 'update'] });
    else {
      // A table that others inherit from has their rows too.
      do affects.push({ parts: reader.name(), accesses: ['read', 'update', 'delete'] });
      while (verb === 'create' && reader.take(','));
    }
  }
  return affects;
}

/** Reads the events of a trigger or a rule, and the table that follows `preposition`. */
function readReaction(reader: TokenReader, preposition: string): Outline['affects'][number] {
  const accesses: Access[] = [];
  for (let word; (word = reader.find('insert', 'update', 'delete', 'truncate', preposition)) && word !== preposition;)
    accesses.push(word === 'truncate' ? 'delete' : (word as Access));
  return { parts: reader.name(), accesses };
}
