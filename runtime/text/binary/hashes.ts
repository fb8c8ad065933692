// The platform's own digests are asynchronous, or belong to Node.
import type { CHash } from '@noble/hashes/utils.js';

export { hmac as hmacDigest } from '@noble/hashes/hmac.js';
export { md5 as md5Hash, ripemd160 as ripemd160Hash, sha1 as sha1Hash } from '@noble/hashes/legacy.js';
export {
  sha224 as sha224Hash,
  sha256 as sha256Hash,
  sha384 as sha384Hash,
  sha512 as sha512Hash,
} from '@noble/hashes/sha2.js';

/** The same as `hash`, with one state for all calls. For a short message, making a state costs more than hashing. */
export function digester(hash: CHash): (message: Uint8Array) => Uint8Array {
  const [fresh, state] = [hash.create(), hash.create()];
  return (message) => {
    const digest = new Uint8Array(hash.outputLen);
    fresh._cloneInto(state).update(message).digestInto(digest);
    return digest;
  };
}
