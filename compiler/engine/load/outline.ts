// Reads the names in a statement that has no AST, since the grammar knows it by its first words only.
import type { Access, NameKind } from '../../catalog/set-aside.js';
import { splitName } from '../session-catalog.js';

const PART = String.raw`(?:"(?:[^"]|"")+"|[\p{L}_][\p{L}\p{N}_$]*)`;
const NAME = String.raw`${PART}(?:\s*\.\s*${PART})?`;
const pattern = (source: string): RegExp => new RegExp(source.replaceAll(' ', String.raw`\s+`), 'isu');

const ADJECTIVES = '(?:(?:or replace|unique|unlogged|temp|temporary|recursive|constraint) )*';
const KINDS = String.raw`(?:materialized|foreign|event|text search) \w+|\w+`;
const HEADING = pattern(`^(create|alter) ${ADJECTIVES}(${KINDS}) (?:if (?:not )?exists )?(?:only )?(${NAME})`);
const TRIGGER = pattern(String.raw`\b(?:before|after) ((?:insert|update|delete|truncate)\b.*?) on (${NAME})`);
const RULE = pattern(String.raw`\bon (insert|update|delete) to (${NAME})`);
const INDEX = pattern(String.raw`^create unique .*?\bon (?:only )?(${NAME})`);
const PARENTS = pattern(String.raw`\binherits\s*\(([^)]*)\)|^alter .*\binherit (${NAME})`);

const NAME_KINDS: Record<string, NameKind[] | undefined> = {
  table: ['relation', 'type'],
  view: ['relation', 'type'],
  'materialized view': ['relation', 'type'],
  'foreign table': ['relation', 'type'],
  sequence: ['relation'],
  type: ['type'],
  domain: ['type'],
  function: ['function'],
  aggregate: ['function'],
};

const EVERY_ACCESS: Access[] = ['read', 'insert', 'update', 'delete'];

export interface Outline {
  /** As in `trigger audit`. Absent if the statement neither creates nor alters. */
  what?: string;
  /** The name that it would have defined. */
  defines?: { parts: string[]; kinds: NameKind[] };
  /** The uses of other tables that it would have had a say in. */
  affects: { parts: string[]; accesses: Access[] }[];
}

function accessesIn(events: string): Access[] {
  const words = events.toLowerCase().replace('truncate', 'delete').split(/\W+/);
  return EVERY_ACCESS.filter((access) => words.includes(access));
}

export function outlineOf(text: string): Outline {
  const heading = HEADING.exec(text);
  if (!heading) return { affects: [] };
  const [verb, kind] = heading.slice(1, 3).map((words) => words.toLowerCase().replace(/\s+/g, ' '));
  const parts = splitName(heading[3]);
  const affects: Outline['affects'] = [];
  const affect = (name: string, accesses: Access[]): unknown => affects.push({ parts: splitName(name), accesses });

  const reaction = kind === 'trigger' ? TRIGGER.exec(text) : kind === 'rule' ? RULE.exec(text) : null;
  if (reaction) affect(reaction[2], accessesIn(reaction[1]));
  const index = kind === 'index' ? INDEX.exec(text) : null;
  if (index) affect(index[1], ['insert', 'update']);
  // A table that others inherit from has their rows too.
  const parents = kind === 'table' ? PARENTS.exec(text) : null;
  for (const parent of (parents?.[1] ?? parents?.[2])?.split(',') ?? []) affect(parent, ['read', 'update', 'delete']);
  if (verb === 'alter' && kind === 'table' && pattern(String.raw`\badd\b`).test(text))
    affect(heading[3], ['insert', 'update']);
  // OR REPLACE has left an older query in place.
  if (verb === 'create' && kind === 'view') affect(heading[3], ['read']);

  const kinds = verb === 'create' ? NAME_KINDS[kind] : undefined;
  const what = `${verb === 'alter' ? 'a change to ' : ''}${kind} ${parts.join('.')}`;
  return { what, defines: kinds && { parts, kinds }, affects };
}
