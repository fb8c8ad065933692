// A file's bytes, whose start can be sampled before they are read, even where they come only once.
import { concatBytes } from '../text/binary/bytea.js';
import type { ByteSource, Pieces } from './bytes.js';
import * as errors from './errors.js';

/** Ends a sample that is not the whole input, so that no reader takes its last half record for a whole one. */
class EndOfSample extends Error {}

/** Runs `work` on a sample, and tells whether the sample was the whole input. */
export async function sampling(work: () => Promise<void>): Promise<boolean> {
  try {
    await work();
    return true;
  } catch (error) {
    if (error instanceof EndOfSample) return false;
    throw error;
  }
}

// A stream that is fed slowly is sampled for only this long, once it has given a header and a row.
const PATIENCE_MS = 1000;
/** What arrives at this rate or faster has not been waited for. */
const BYTES_PER_MS = 1000;
const LINES_BEFORE_IMPATIENCE = 2;

export class Input {
  /** What samples have taken from a source that cannot be opened again. */
  private readonly kept: Uint8Array[] = [];
  private iterator?: AsyncIterator<Uint8Array>;
  private next?: Promise<IteratorResult<Uint8Array>>;
  private isSpent = false;
  private lines = 0;
  private waitedMs = 0;

  constructor(readonly source: ByteSource) {}

  /** The start of the input, which is still there to be read afterwards. */
  async *sample(limit: number): Pieces {
    let size = 0;
    for await (const piece of this.source.repeatable ? this.source.open() : this.keeping()) {
      yield piece;
      if ((size += piece.length) >= limit) throw new EndOfSample();
    }
  }

  async head(limit: number): Promise<Uint8Array> {
    const pieces: Uint8Array[] = [];
    await sampling(async () => {
      for await (const piece of this.sample(limit)) pieces.push(piece);
    });
    return concatBytes(pieces);
  }

  async *all(): Pieces {
    if (this.source.repeatable) return yield* this.source.open();
    if (this.isSpent) throw errors.alreadyRead();
    this.isSpent = true;
    try {
      while (this.kept.length > 0) yield this.kept.shift()!;
      for (let step = await this.read(); !step.done; step = await this.read()) {
        this.next = undefined;
        yield step.value;
      }
    } finally {
      this.close();
    }
  }

  /** It does not wait, as a read may be under way that never ends. */
  close(): void {
    this.iterator?.return?.().catch(() => {});
  }

  private read(): Promise<IteratorResult<Uint8Array>> {
    this.iterator ??= this.source.open()[Symbol.asyncIterator]();
    return (this.next ??= this.iterator.next());
  }

  private async *keeping(): Pieces {
    if (this.isSpent) throw errors.alreadyRead();
    yield* this.kept.slice();
    for (let step = await this.readPatiently(); !step.done; step = await this.readPatiently()) {
      const piece = step.value;
      this.next = undefined;
      this.kept.push(piece);
      if (this.lines < LINES_BEFORE_IMPATIENCE) this.lines += piece.filter((byte) => byte === 0x0a).length;
      yield piece;
    }
  }

  private async readPatiently(): Promise<IteratorResult<Uint8Array>> {
    if (this.lines < LINES_BEFORE_IMPATIENCE) return this.read();
    if (this.waitedMs >= PATIENCE_MS) throw new EndOfSample();
    const began = performance.now();
    const step = await within(PATIENCE_MS - this.waitedMs, this.read());
    const earned = (step?.value?.length ?? 0) / BYTES_PER_MS;
    this.waitedMs = step ? Math.max(this.waitedMs + performance.now() - began - earned, 0) : PATIENCE_MS;
    if (!step) throw new EndOfSample();
    return step;
  }
}

/** Undefined if the promise takes longer. */
export async function within<T>(milliseconds: number, promise: Promise<T>): Promise<T | undefined> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    return await Promise.race([
      promise,
      new Promise<undefined>((resolve) => (timer = setTimeout(() => resolve(undefined), milliseconds))),
    ]);
  } finally {
    clearTimeout(timer);
  }
}
