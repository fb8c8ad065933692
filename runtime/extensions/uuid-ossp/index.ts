import { concatBytes } from '../../text/binary/bytea.js';
import { utf8Bytes } from '../../text/binary/charsets.js';
import { decodeBytes, hexOfBytes } from '../../text/binary/encodings.js';
import { hyphenate, MILLISECONDS_FROM_1582_TO_1970, randomUuid } from '../../text/binary/uuid.js';

/** Version 3 with MD5, or 5 with SHA-1. */
export function uuidOfName(
  space: string,
  name: string,
  version: number,
  hash: (bytes: Uint8Array) => Uint8Array,
): string {
  const bytes = hash(concatBytes([decodeBytes(space.replaceAll('-', ''), 'hex'), utf8Bytes(name)])).slice(0, 16);
  bytes[6] = (bytes[6] & 0x0f) | (version << 4);
  bytes[8] = (bytes[8] & 0x3f) | 0x80;
  return hyphenate(hexOfBytes(bytes));
}

let lastTicks = 0n;

/** Version 1. In place of the machine's address it has a random multicast one, as RFC 9562 allows. */
export function uuidOfClock(): string {
  const now = (BigInt(Date.now()) + MILLISECONDS_FROM_1582_TO_1970) * 10_000n;
  lastTicks = now > lastTicks ? now : lastTicks + 1n;
  const time = lastTicks.toString(16).padStart(15, '0');
  const random = randomUuid();
  return `${time.slice(7)}-${time.slice(3, 7)}-1${time.slice(0, 3)}-${random.slice(19, 25)}3${random.slice(26)}`;
}
