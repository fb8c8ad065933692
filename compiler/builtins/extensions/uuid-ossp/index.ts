import { text, uuid } from '../../../types/index.js';
import { scalar, TOTAL } from '../../entry.js';
import type { ExtensionParts } from '../extension.js';

/** The last digit of the first group of each name space in RFC 9562. */
const NAME_SPACES = { dns: 0, url: 1, oid: 2, x500: 4 };

export function uuidOssp(): ExtensionParts {
  const fresh = { ...TOTAL, volatility: 'volatile' } as const;
  const named = { ...TOTAL, names: ['namespace', 'name'] };
  return {
    entries: [
      scalar('uuid_nil', [], uuid, '"00000000-0000-0000-0000-000000000000"', TOTAL),
      ...Object.entries(NAME_SPACES).map(([name, digit]) =>
        scalar(`uuid_ns_${name}`, [], uuid, `"6ba7b81${digit}-9dad-11d1-80b4-00c04fd430c8"`, TOTAL),
      ),
      scalar('uuid_generate_v1', [], uuid, 'uuidOfClock()', fresh),
      scalar('uuid_generate_v1mc', [], uuid, 'uuidOfClock()', fresh),
      scalar('uuid_generate_v3', [uuid, text], uuid, 'uuidOfName($1, $2, 3, once(digester(md5Hash)))', named),
      scalar('uuid_generate_v4', [], uuid, 'randomUuid()', fresh),
      scalar('uuid_generate_v5', [uuid, text], uuid, 'uuidOfName($1, $2, 5, once(digester(sha1Hash)))', named),
    ],
  };
}
