// The platform's own digests are asynchronous, or belong to Node.
export { hmac as hmacDigest } from '@noble/hashes/hmac.js';
export { md5 as md5Hash, ripemd160 as ripemd160Hash, sha1 as sha1Hash } from '@noble/hashes/legacy.js';
export {
  sha224 as sha224Hash,
  sha256 as sha256Hash,
  sha384 as sha384Hash,
  sha512 as sha512Hash,
} from '@noble/hashes/sha2.js';
