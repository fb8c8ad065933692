// MD5 (RFC 1321) and the CRCs. The platform's own digests are asynchronous, or belong to Node.

/** The message, a one bit, zeros up to a whole number of blocks, and the length in bits. */
export function paddedWords(message: Uint8Array, blockWords: number, littleEndian: boolean): Int32Array {
  const { length } = message;
  const words = new Int32Array(Math.ceil((length + 1 + blockWords / 2) / (4 * blockWords)) * blockWords);
  const flip = littleEndian ? 0 : 24;
  for (let i = 0; i < length; i++) words[i >> 2] |= message[i] << (((i & 3) << 3) ^ flip);
  words[length >> 2] |= 0x80 << (((length & 3) << 3) ^ flip);
  words[words.length - (littleEndian ? 2 : 1)] = length << 3;
  words[words.length - (littleEndian ? 1 : 2)] = length >>> 29;
  return words;
}

export function bytesOfWords(words: ArrayLike<number>, length: number, littleEndian: boolean): Uint8Array {
  const bytes = new Uint8Array(length);
  const flip = littleEndian ? 0 : 24;
  for (let i = 0; i < length; i++) bytes[i] = words[i >> 2] >> (((i & 3) << 3) ^ flip);
  return bytes;
}

const MD5_ROTATIONS = [7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21];
let md5Sines: Int32Array | undefined;

export function md5Digest(message: Uint8Array): Uint8Array {
  const sines = (md5Sines ??= Int32Array.from({ length: 64 }, (_, i) => Math.abs(Math.sin(i + 1)) * 2 ** 32));
  const words = paddedWords(message, 16, true);
  const state = Int32Array.of(0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476);
  for (let block = 0; block < words.length; block += 16) {
    let a = state[0];
    let b = state[1];
    let c = state[2];
    let d = state[3];
    for (let step = 0; step < 64; step++) {
      let sum = a + sines[step];
      if (step < 16) sum += ((b & c) | (~b & d)) + words[block + step];
      else if (step < 32) sum += ((b & d) | (c & ~d)) + words[block + ((5 * step + 1) & 15)];
      else if (step < 48) sum += (b ^ c ^ d) + words[block + ((3 * step + 5) & 15)];
      else sum += (c ^ (b | ~d)) + words[block + ((7 * step) & 15)];
      const rotation = MD5_ROTATIONS[((step >> 4) << 2) | (step & 3)];
      a = d;
      d = c;
      c = b;
      b = (b + ((sum << rotation) | (sum >>> (32 - rotation)))) | 0;
    }
    state[0] += a;
    state[1] += b;
    state[2] += c;
    state[3] += d;
  }
  return bytesOfWords(state, 16, true);
}

/** `polynomial` has its bits reversed. */
export function crcTable(polynomial: number): Int32Array {
  return Int32Array.from({ length: 256 }, (_, byte) => {
    let remainder = byte;
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? polynomial : 0);
    return remainder;
  });
}

export function crcOfBytes(bytes: Uint8Array, table: Int32Array): number {
  let remainder = -1;
  for (let i = 0; i < bytes.length; i++) remainder = (remainder >>> 8) ^ table[(remainder ^ bytes[i]) & 255];
  return ~remainder >>> 0;
}
