// What a page has to download.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { benchPath } from '../paths.js';
import { peerPath } from '../peers.js';
import { builtInWorkloads } from '../workloads.js';
import { SCHEMA } from './example.js';

export interface Size {
  bytes: number;
  gzipped: number;
}

function sizeOf(...files: Uint8Array[]): Size {
  return {
    bytes: files.reduce((sum, file) => sum + file.length, 0),
    gzipped: files.reduce((sum, file) => sum + gzipSync(file, { level: 9 }).length, 0),
  };
}

export function moduleSize(): Size {
  const { sql } = builtInWorkloads(1).find(({ name }) => name === 'admin_centres')!;
  const { bin } = JSON.parse(readFileSync(benchPath('../package.json'), 'utf8'));
  const folder = mkdtempSync(join(tmpdir(), 'setof-bench-'));
  try {
    writeFileSync(join(folder, 'query.sql'), `${SCHEMA}\n${sql};`);
    const command = [benchPath(`../${bin.setof}`), 'compile', 'query.sql', '--bundle', '--minify'];
    execFileSync(process.execPath, command, { cwd: folder });
    return sizeOf(readFileSync(join(folder, 'query.js')));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function jitSize(): Size {
  const { outputFiles } = buildSync({
    stdin: { contents: "export { Database } from 'setof';", resolveDir: benchPath('..') },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    platform: 'browser',
    format: 'esm',
    write: false,
  });
  return sizeOf(outputFiles[0].contents);
}

/** Its WebAssembly and the files that it unpacks at start, without its JavaScript. */
export function pgliteSize(): Size {
  const files = ['pglite.wasm', 'pglite.data', 'initdb.wasm'];
  return sizeOf(...files.map((file) => readFileSync(peerPath('pglite', `@electric-sql/pglite/dist/${file}`))));
}
