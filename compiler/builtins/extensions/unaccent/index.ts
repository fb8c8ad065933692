import { carriedSystemType, text } from '../../../types/index.js';
import { NEVER_NULL, scalar, TOTAL } from '../../entry.js';
import type { ExtensionParts } from '../extension.js';

export function unaccent(): ExtensionParts {
  return {
    entries: [
      scalar('unaccent', [text], text, 'removeAccents($1)', TOTAL),
      // The form with the dictionary's name is how people make an immutable function of it.
      scalar('unaccent', [carriedSystemType('regdictionary')!, text], text, 'once(accentRemover($1))($2)', NEVER_NULL),
    ],
  };
}
