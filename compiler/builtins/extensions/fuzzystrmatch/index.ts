import { int4, text } from '../../../types/index.js';
import { NEVER_NULL, scalar, TOTAL } from '../../entry.js';
import type { ExtensionParts } from '../extension.js';

export function fuzzystrmatch(): ExtensionParts {
  return {
    entries: [
      scalar('levenshtein', [text, text], int4, 'editDistance($1, $2)', NEVER_NULL),
      scalar('levenshtein', [text, text, int4, int4, int4], int4, 'editDistance($1, $2, $3, $4, $5)', NEVER_NULL),
      ...['soundex', 'text_soundex'].map((name) => scalar(name, [text], text, 'soundex($1)', TOTAL)),
      scalar('difference', [text, text], int4, 'soundexAgreement(once(soundex($1)), once(soundex($2)))', TOTAL),
    ],
    unbuilt: /^(levenshtein_less_equal|d?metaphone(_alt)?|daitch_mokotoff)$/,
  };
}
