// LZ4's frame format, which is how Feather files are compressed unless their writer says otherwise.
// A block may copy from those before it, so a decoder of single blocks would not do.

function expandBlock(block: Uint8Array, output: Uint8Array, start: number): number {
  let [read, written] = [0, start];
  const extended = (nibble: number): number => {
    let length = nibble;
    for (let more = nibble === 15; more; more = block[read++] === 255) length += block[read];
    return length;
  };
  while (read < block.length) {
    const token = block[read++];
    const literals = extended(token >> 4);
    output.set(block.subarray(read, (read += literals)), written);
    written += literals;
    if (read >= block.length) break;
    const distance = block[read++] | (block[read++] << 8);
    const end = written + extended(token & 15) + 4;
    if (distance > written || !(end <= output.length)) throw new Error('an LZ4 block is damaged');
    for (; written < end; written++) output[written] = output[written - distance];
  }
  return written;
}

const HAS_BLOCK_CHECKSUMS = 0x10;
const HAS_SIZE = 0x08;
const HAS_DICTIONARY = 0x01;

export function expandLz4Frame(frame: Uint8Array, length: number): Uint8Array {
  const view = new DataView(frame.buffer, frame.byteOffset, frame.byteLength);
  const output = new Uint8Array(length);
  const flags = frame[4];
  let at = 7 + (flags & HAS_SIZE ? 8 : 0) + (flags & HAS_DICTIONARY ? 4 : 0);
  for (let written = 0; written < length;) {
    const header = view.getInt32(at, true);
    const block = frame.subarray(at + 4, at + 4 + (header & 0x7fffffff));
    if (block.length === 0) throw new Error('an LZ4 frame is cut short');
    // The top bit marks a block that was stored as it is.
    if (header < 0) output.set(block, written);
    written = header < 0 ? written + block.length : expandBlock(block, output, written);
    at += 4 + block.length + (flags & HAS_BLOCK_CHECKSUMS ? 4 : 0);
  }
  return output;
}
