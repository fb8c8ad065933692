import { lowerText } from '../../../runtime/text/case.js';
import { likeEscape, type LikePattern, parseLike } from '../../../runtime/text/like.js';
import { bool, bpchar, bytea, text } from '../../types/index.js';
import { type Builtin, type CallSite, NEVER_NULL, operator, scalar } from '../entry.js';
import { readable, totalWhere } from '../never-fails.js';

/** A pattern with one run of literal text needs only a method of String. */
function simpleTest(subject: string, { segments, dangling }: LikePattern): string | undefined {
  const pieces = segments.flat();
  if (dangling || pieces.length > 1 || pieces[0] === null) return undefined;
  const literal = JSON.stringify(pieces[0] ?? '');
  if (segments.length === 1) return `${subject} === ${literal}`;
  const method = segments[0].length > 0 ? 'startsWith' : segments.at(-1)!.length > 0 ? 'endsWith' : 'includes';
  return `${subject}.${method}(${literal})`;
}

function likeCode({ args, constants: [, pattern] }: CallSite, ignoreCase: boolean): string {
  if (args[0] === bytea) return 'matchesLike(byteString($1), once(likePattern(byteString($2), false)))';
  const subject = ignoreCase ? 'lowerText($1)' : '$1';
  if (typeof pattern !== 'string') return `matchesLike(${subject}, likePattern($2, ${ignoreCase}))`;
  const parsed = parseLike(ignoreCase ? lowerText(pattern) : pattern);
  return simpleTest(subject, parsed) ?? `matchesLike(${subject}, once(${JSON.stringify(parsed)}))`;
}

const options = totalWhere(readable(2, (pattern) => !parseLike(pattern).dangling));

const like = (site: CallSite): string => likeCode(site, false);
const notLike = (site: CallSite): string => `!(${like(site)})`;
const ilike = (site: CallSite): string => likeCode(site, true);
const notIlike = (site: CallSite): string => `!(${ilike(site)})`;

export const likeFunctions: Builtin[] = [
  // char(n) has entries of its own because its padding counts in a match.
  ...[text, bpchar].flatMap((type) => [
    operator('~~', [type, text], bool, like, options),
    operator('!~~', [type, text], bool, notLike, options),
    operator('~~*', [type, text], bool, ilike, options),
    operator('!~~*', [type, text], bool, notIlike, options),
  ]),
  operator('~~', [bytea, bytea], bool, like, options),
  operator('!~~', [bytea, bytea], bool, notLike, options),
  ...[text, bytea].flatMap((type) => [
    scalar('like', [type, type], bool, like, options),
    scalar('notlike', [type, type], bool, notLike, options),
  ]),
  scalar(
    'like_escape',
    [text, text],
    text,
    'likeEscape($1, $2)',
    totalWhere(readable(2, (escape) => likeEscape('', escape))),
  ),
  scalar(
    'like_escape',
    [bytea, bytea],
    bytea,
    'bytesOfByteString(likeEscape(byteString($1), byteString($2)))',
    NEVER_NULL,
  ),
  scalar('similar_to_escape', [text], text, 'similarToRegex($1, "\\\\")', NEVER_NULL),
  scalar('similar_to_escape', [text, text], text, 'similarToRegex($1, $2)', NEVER_NULL),
];
