// Files and standard input as sources of bytes: all of the reading that needs Node.
import { closeSync, createReadStream, openSync, readSync, statSync } from 'node:fs';
import { Socket } from 'node:net';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { type ByteSource, PIECE_BYTES, type Pieces } from '../../runtime/io/bytes.js';
import { fileFailure } from './report.js';
import { showProgress } from './terminal.js';

export interface FileSource extends ByteSource {
  name: string;
  /** Absent for a pipe. */
  size?: number;
}

function reportProgress(name: string, read: number, size: number | undefined): void {
  showProgress(
    () =>
      `reading ${name}: ${(read / 1e6).toFixed(0)} MB${size ? `, ${Math.min(Math.floor((100 * read) / size), 100)}%` : ''}`,
  );
}

async function* watched(name: string, size: number | undefined, openStream: () => Pieces): Pieces {
  let read = 0;
  try {
    for await (const piece of openStream()) {
      reportProgress(name, (read += piece.length), size);
      yield piece;
    }
  } catch (error) {
    throw fileFailure('read', name, error);
  }
}

/** Node 20's DecompressionStream runs far ahead of its reader. */
function gunzip(pieces: Pieces): Pieces {
  // An error also ends the stream that is returned, and is met there.
  return pipeline(pieces, createGunzip({ chunkSize: PIECE_BYTES }), () => {});
}

/** Waiting for a thread to read each piece would take longer than reading it. */
async function* piecesOfFile(path: string): Pieces {
  const descriptor = openSync(path, 'r');
  try {
    for (;;) {
      const piece = Buffer.allocUnsafeSlow(PIECE_BYTES);
      const size = readSync(descriptor, piece);
      if (size === 0) return;
      yield new Uint8Array(piece.buffer, 0, size);
    }
  } finally {
    closeSync(descriptor);
  }
}

function partsOf(path: string, byteLength: number): ByteSource['parts'] {
  let read = 0;
  return {
    byteLength,
    async slice(start, end = byteLength) {
      const bytes = new Uint8Array(end - start);
      const descriptor = openSync(path, 'r');
      try {
        readSync(descriptor, bytes, 0, bytes.length, start);
      } finally {
        closeSync(descriptor);
      }
      reportProgress(path, (read += bytes.length), undefined);
      return bytes.buffer;
    },
  };
}

export function fileSource(path: string): FileSource {
  if (path === '-')
    return {
      name: '<stdin>',
      repeatable: false,
      gunzip,
      open: () => watched('<stdin>', undefined, () => process.stdin),
    };
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR' });
    const size = stats.isFile() ? stats.size : undefined;
    // A blocked read of a named pipe would keep the process from ending, which a socket's does not.
    const openStream = (): Pieces =>
      stats.isFile()
        ? piecesOfFile(path)
        : stats.isFIFO()
          ? new Socket({ fd: openSync(path, 'r'), writable: false })
          : createReadStream(path, { highWaterMark: PIECE_BYTES });
    const parts = size === undefined ? undefined : partsOf(path, size);
    return { name: path, size, repeatable: stats.isFile(), parts, gunzip, open: () => watched(path, size, openStream) };
  } catch (error) {
    throw fileFailure('read', path, error);
  }
}
