// Whatever the caller has, as a sequence of bytes.
import { isArrayBuffer, isBytes } from '../kinds.js';
import { concatBytes } from '../text/binary/bytea.js';
import * as errors from './errors.js';

interface ByteStream {
  getReader(): { read(): Promise<{ done: boolean; value?: Uint8Array | string }>; cancel(): Promise<void> };
}

/** A file's text or bytes, a Blob or File, a web stream, or any async iterable of pieces, as Node's streams are. */
export type FileInput =
  string | Uint8Array | ArrayBuffer | { stream(): ByteStream } | ByteStream | AsyncIterable<Uint8Array | string>;

export type Pieces = AsyncIterable<Uint8Array>;

export interface ByteSource {
  open(): Pieces;
  /** Whether `open` may be called again. */
  repeatable: boolean;
  /** Present where any part can be read without the rest. */
  parts?: { byteLength: number; slice(start: number, end?: number): Promise<ArrayBuffer> };
  /** Stands in for DecompressionStream. */
  gunzip?(pieces: Pieces): Pieces;
}

// Small enough to stay in the processor's cache while it is scanned and converted.
export const PIECE_BYTES = 1 << 18;

async function* piecesOf(source: Iterable<unknown> | AsyncIterable<unknown>): Pieces {
  for await (const bytes of source) {
    if (!isBytes(bytes)) throw errors.unreadableInput();
    for (let at = 0; at < bytes.length; at += PIECE_BYTES) yield bytes.subarray(at, at + PIECE_BYTES);
  }
}

/**
 * The caller's pieces, with text as UTF-8 and bytes copied, since a stream may fill one buffer again and again.
 * With `marksText`, text begins with a byte order mark, which overrules an `encoding` that is meant for bytes.
 */
async function* ownedBytes(
  source: Iterable<unknown> | AsyncIterable<unknown>,
  marksText: boolean,
): AsyncIterable<unknown> {
  const encoder = new TextEncoder();
  let needsMark = marksText;
  let halfPair = '';
  for await (const given of source) {
    if (typeof given !== 'string') {
      if (halfPair) yield encoder.encode(halfPair);
      [halfPair, needsMark] = ['', false];
      yield isBytes(given) ? new Uint8Array(given) : given;
    } else if (given !== '') {
      const text = (needsMark && given[0] !== '\uFEFF' ? '\uFEFF' : halfPair) + given;
      [halfPair, needsMark] = [/[\uD800-\uDBFF]/.test(text.slice(-1)) ? text.slice(-1) : '', false];
      yield encoder.encode(text.slice(0, text.length - halfPair.length));
    }
  }
  if (halfPair) yield encoder.encode(halfPair);
}

/** Not every browser's streams are iterable. */
async function* readStream(stream: ByteStream): AsyncIterable<unknown> {
  const reader = stream.getReader();
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value;
  } finally {
    reader.cancel().catch(() => {});
  }
}

export function byteSourceOf(input: FileInput, encoding?: string): ByteSource {
  const owned = (source: Iterable<unknown> | AsyncIterable<unknown>): Pieces =>
    piecesOf(ownedBytes(source, encoding !== undefined));
  if (typeof input === 'string') return { repeatable: true, open: () => owned([input]) };
  if (isBytes(input)) return { repeatable: true, open: () => piecesOf([input]) };
  if (isArrayBuffer(input)) return byteSourceOf(new Uint8Array(input));
  if (input instanceof Blob) {
    const parts = {
      byteLength: input.size,
      slice: (start: number, end?: number) => input.slice(start, end).arrayBuffer(),
    };
    return { repeatable: true, open: () => piecesOf(readStream(input.stream())), parts };
  }
  if (typeof input === 'object' && input !== null) {
    if ('getReader' in input) return { repeatable: false, open: () => owned(readStream(input)) };
    if (Symbol.asyncIterator in input) return { repeatable: false, open: () => owned(input) };
  }
  throw errors.unreadableInput();
}

export async function allBytes(pieces: Pieces): Promise<Uint8Array<ArrayBuffer>> {
  const list: Uint8Array[] = [];
  for await (const piece of pieces) list.push(piece);
  return concatBytes(list);
}

function decompress(pieces: Pieces): AsyncIterable<unknown> {
  const iterator = pieces[Symbol.asyncIterator]();
  const compressed = new ReadableStream({
    async pull(controller) {
      const { done, value } = await iterator.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: () => void iterator.return?.(),
  });
  return readStream(compressed.pipeThrough(new DecompressionStream('gzip')));
}

export async function* gunzipped(pieces: Pieces, { gunzip }: ByteSource): Pieces {
  try {
    yield* piecesOf((gunzip ?? decompress)(pieces));
  } catch (error) {
    throw errors.damaged('gzip', error);
  }
}
