import type { CHash } from '@noble/hashes/utils.js';
import { invalidArgument, notSupported, SqlError } from '../../errors.js';
import * as hashes from '../../text/binary/hashes.js';

const MOST_RANDOM_BYTES = 1024;

/** One spelling for `SHA-256`, `sha2-256` and `sha256`. */
export function hashName(written: string): string {
  return written
    .toLowerCase()
    .replace(/^sha2?-/, 'sha')
    .replace('ripemd-', 'ripemd');
}

export function hashNamed(written: string): CHash {
  const name = hashName(written);
  const hash = new Map<string, CHash>([
    ['md5', hashes.md5Hash],
    ['ripemd160', hashes.ripemd160Hash],
    ['sha1', hashes.sha1Hash],
    ['sha224', hashes.sha224Hash],
    ['sha256', hashes.sha256Hash],
    ['sha384', hashes.sha384Hash],
    ['sha512', hashes.sha512Hash],
  ]).get(name);
  if (hash) return hash;
  throw /^(sha3-|sha512-|shake|blake2|sm3$)/.test(name)
    ? notSupported(`the digest ${name}`)
    : invalidArgument(`there is no digest named "${written}"`);
}

export function randomBytes(count: number): Uint8Array {
  if (count < 1 || count > MOST_RANDOM_BYTES)
    throw new SqlError('39000', `random bytes come from 1 to ${MOST_RANDOM_BYTES} at a time`);
  return crypto.getRandomValues(new Uint8Array(count));
}
