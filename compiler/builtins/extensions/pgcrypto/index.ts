import { hashName } from '../../../../runtime/extensions/pgcrypto/index.js';
import { bytea, int4, text, uuid } from '../../../types/index.js';
import { type CallSite, NEVER_NULL, scalar, TOTAL } from '../../entry.js';
import { totalWhere } from '../../never-fails.js';
import type { ExtensionParts } from '../extension.js';

/** The runtime's name for the hash that the last argument names, if that is a constant. A module then has no other. */
function knownHash({ constants, args }: CallSite): string | undefined {
  const written = constants[args.length - 1];
  const name = typeof written === 'string' ? hashName(written) : '';
  return /^(md5|ripemd160|sha(1|224|256|384|512))$/.test(name) ? `${name}Hash` : undefined;
}

function hashOf(site: CallSite): string {
  return knownHash(site) ?? `hashNamed($${site.args.length})`;
}

export function pgcrypto(): ExtensionParts {
  const options = totalWhere((site) => knownHash(site) !== undefined);
  const digests = [text, bytea].flatMap((type) => {
    const [message, key] = ['$1', '$2'].map((value) => (type === text ? `utf8Bytes(${value})` : value));
    return [
      scalar('digest', [type, text], bytea, (site) => `once(digester(${hashOf(site)}))(${message})`, options),
      scalar('hmac', [type, type, text], bytea, (site) => `hmacDigest(${hashOf(site)}, ${key}, ${message})`, options),
    ];
  });
  return {
    entries: [
      ...digests,
      scalar('gen_random_bytes', [int4], bytea, 'randomBytes($1)', { ...NEVER_NULL, volatility: 'volatile' }),
      scalar('gen_random_uuid', [], uuid, 'randomUuid()', { ...TOTAL, volatility: 'volatile' }),
    ],
    unbuilt: /^(pgp_\w+|(en|de)?crypt(_iv)?|gen_salt|(de)?armor|fips_mode)$/,
  };
}
