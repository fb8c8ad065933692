import type { Comment } from '../ast/index.js';
import type { Syntax } from '../grammar/syntax.js';
import { codeOf } from '../lexer/alphabet.js';
import type { Tokens } from '../lexer/tokens.js';
import { qualifiedName } from './names.js';
import { routineName } from './objects.js';

const [COMMENT, DOMAIN] = ['comment', 'domain'].map(codeOf);

/** By the word after COMMENT ON. */
const OBJECTS = new Map<string, Comment['object']>([
  ...['table', 'view', 'materialized', 'sequence'].map((word) => [word, 'relation'] as const),
  ...['function', 'procedure', 'routine', 'aggregate'].map((word) => [word, 'routine'] as const),
  ...(['column', 'index', 'schema', 'type', 'constraint'] as const).map((word) => [word, word] as const),
  ['domain', 'type'],
]);

/** Whether it is a comment that is kept. One on a domain's constraint is not. */
export function isKeptComment({ codes, values }: Tokens): boolean {
  return codes[0] === COMMENT && OBJECTS.has(values[2]) && !(values[2] === 'constraint' && codes[5] === DOMAIN);
}

export function commentOn(node: Syntax): Comment {
  const target = node.get('commented').first;
  const object = OBJECTS.get(target.values[0])!;
  return {
    kind: 'Comment',
    at: node.at,
    object,
    name: object === 'routine' ? routineName(target.get('routineName')) : qualifiedName(target.get('qualifiedName')),
    constraint: target.find('name')?.value,
    text: node.find('string')?.value,
  };
}
