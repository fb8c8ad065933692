import { bpchar, char, int4, name, text, varchar } from '../../types/index.js';
import { type Builtin, cast, TOTAL } from '../entry.js';
import { between } from '../never-fails.js';

const SAME = { ...TOTAL, meaning: 'same value' } as const;

export const textCasts: Builtin[] = [
  cast(text, varchar, 'implicit', '$1', SAME),
  cast(varchar, text, 'implicit', '$1', SAME),
  cast(name, text, 'implicit', '$1', SAME),
  cast(name, varchar, 'assignment', '$1', SAME),
  ...[text, varchar].flatMap((type) => [
    // Not `same value`: texts that differ only in trailing spaces become equal.
    cast(type, bpchar, 'implicit', '$1', TOTAL),
    cast(bpchar, type, 'implicit', 'trimPadding($1)', TOTAL),
    cast(type, name, 'implicit', 'parseName($1)', TOTAL),
  ]),
  cast(name, bpchar, 'assignment', '$1', TOTAL),
  cast(bpchar, name, 'implicit', 'trimPadding(parseName($1))', TOTAL),
  ...[text, varchar, bpchar].flatMap((type) => [
    cast(type, char, 'assignment', 'parseChar($1)', TOTAL),
    cast(char, type, type === text ? 'implicit' : 'assignment', 'formatChar($1)', TOTAL),
  ]),
  cast(char, int4, 'explicit', '($1.charCodeAt(0) << 24) >> 24', TOTAL),
  cast(int4, char, 'explicit', 'charFromInt4($1)', { neverFails: between(1, -128, 127) }),
];
