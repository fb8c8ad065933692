// Where results go. Writes block, so a slow reader holds back the query and, through it, the input.
import { closeSync, openSync, realpathSync, renameSync, rmSync, statSync, writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { gzipSync } from 'node:zlib';
import { fileFailure } from './report.js';
import { clearProgress, type Paint, painterFor, STDOUT, unpainted } from './terminal.js';

export interface Output {
  paint: Paint;
  write(data: string | Uint8Array): void;
  /** Everything has been written. */
  finish(): void;
  abandon(): void;
}

function writeAll(descriptor: number, name: string, data: string | Uint8Array): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Whoever was reading has all they want.
      if (code === 'EPIPE' || code === 'ECONNRESET' || code === 'EOF') {
        clearProgress();
        process.exit(0);
      }
      if (code !== 'EAGAIN') throw fileFailure('write', name, error);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

export function standardOutput(): Output {
  const isTerminal = isatty(STDOUT);
  return {
    paint: painterFor(STDOUT),
    write(data) {
      if (!isTerminal) return writeAll(STDOUT, 'the output', data);
      if (data.length > 0) clearProgress(data.at(-1) !== '\n');
      process.stdout.write(data);
    },
    finish() {},
    abandon() {},
  };
}

const GZIP_MEMBER_BYTES = 1 << 22;

/** A gzip file may be a series of members, so each part is compressed and written by itself. */
export function gzipped(output: Output): Output {
  let [parts, size]: [Uint8Array[], number] = [[], 0];
  const flush = (): void => {
    output.write(gzipSync(Buffer.concat(parts)));
    [parts, size] = [[], 0];
  };
  return {
    ...output,
    write(data) {
      parts.push(Buffer.from(data));
      if ((size += data.length) >= GZIP_MEMBER_BYTES) flush();
    },
    finish() {
      flush();
      output.finish();
    },
  };
}

/** A file is replaced only by a complete one. A device or a pipe is written to as it is. */
export function fileOutput(path: string): Output {
  const attempt = <T>(work: () => T): T => {
    try {
      return work();
    } catch (error) {
      throw fileFailure('write', path, error);
    }
  };
  const old = attempt(() => statSync(path, { throwIfNoEntry: false }));
  // A descriptor's path may lead to a file, but whoever holds the descriptor would not see a new one.
  const isReplaced = !old || (old.isFile() && !/^\/(dev\/(fd\/|std)|proc\/)/.test(path));
  const target = old && isReplaced ? realpathSync(path) : path;
  const partial = isReplaced ? `${target}.${process.pid}.partial` : undefined;
  const descriptor = attempt(() => openSync(partial ?? target, 'w', old?.mode));
  let isOpen = true;
  const close = (): void => {
    if (isOpen) closeSync(descriptor);
    isOpen = false;
  };
  return {
    paint: unpainted,
    write: (data) => writeAll(descriptor, path, data),
    finish: () =>
      attempt(() => {
        close();
        if (partial) renameSync(partial, target);
      }),
    abandon() {
      close();
      if (partial) rmSync(partial, { force: true });
    },
  };
}

/** Without a path, to standard output. */
export async function writing(path: string | undefined, work: (output: Output) => Promise<void>): Promise<void> {
  const output =
    path === undefined ? standardOutput() : /\.gz$/i.test(path) ? gzipped(fileOutput(path)) : fileOutput(path);
  try {
    await work(output);
    output.finish();
  } catch (error) {
    output.abandon();
    throw error;
  }
}
