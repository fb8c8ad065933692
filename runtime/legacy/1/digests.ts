import { digester, md5Hash, sha224Hash, sha256Hash, sha384Hash, sha512Hash } from '../../text/binary/hashes.js';

let md5: ReturnType<typeof digester> | undefined;

export function md5Digest(message: Uint8Array): Uint8Array {
  return (md5 ??= digester(md5Hash))(message);
}

export function sha256Digest(message: Uint8Array, bits: 224 | 256): Uint8Array {
  return bits === 224 ? sha224Hash(message) : sha256Hash(message);
}

export function sha512Digest(message: Uint8Array, bits: 384 | 512): Uint8Array {
  return bits === 384 ? sha384Hash(message) : sha512Hash(message);
}
