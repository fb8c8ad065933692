import { blankEnd } from 'setof-internal/compiler/syntax/lexer/extents.js';
import { spellingAt } from 'setof-internal/compiler/syntax/lexer/tokens.js';
import { SqlError } from 'setof-internal/runtime/errors.js';
import { withPageOptions } from '../file-options.js';
import type { Failure } from '../messages.js';

/** The token at `at`, with the rest of a name such as `t.name`. At the end of the text, the last character. */
function spanAt(sql: string, at: number): Failure['span'] {
  const from = Math.max(0, Math.min(at, sql.trimEnd().length - 1));
  const endOfToken = (start: number): number => blankEnd(sql, start) + spellingAt(sql, start).length;
  try {
    let to = endOfToken(from);
    while (spellingAt(sql, to) === '.') to = endOfToken(endOfToken(to));
    return { from, to: Math.min(to, sql.length) };
  } catch {
    // The token itself is at fault, as a string that never ends is.
    return { from, to: Math.min(from + 1, sql.length) };
  }
}

/** `sql` is the text that the error's place is in, if it has one. */
export function failureOf(error: unknown, sql?: string): Failure {
  if (!(error instanceof SqlError)) return { message: String(error) };
  const { message, code, detail, hint, at } = error;
  const span = sql === undefined || at === undefined ? undefined : spanAt(sql, at);
  return { message: withPageOptions(message), code, detail, hint: hint && withPageOptions(hint), span };
}
