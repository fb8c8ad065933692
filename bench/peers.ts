// Other engines are installed on first use, each from its own folder in bench/peers.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { benchPath } from './paths.js';

export type Peer = 'duckdb' | 'postgres' | 'pglite' | 'alasql' | 'arquero';

const INSTALL_TIMEOUT_MS = 300_000;

function manifest(path: string): { version?: string; dependencies?: Record<string, string> } {
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
}

export function peerPath(peer: Peer, relative: string): string {
  return benchPath(`peers/${peer}/node_modules/${relative}`);
}

export function packageVersion(peer: Peer, name: string): string | undefined {
  return manifest(peerPath(peer, `${name}/package.json`)).version;
}

function isInstalled(peer: Peer): boolean {
  const { dependencies = {} } = manifest(benchPath(`peers/${peer}/package.json`));
  return Object.entries(dependencies).every(([name, version]) => packageVersion(peer, name) === version);
}

/** Whether the peer can be used, after installing it if need be. */
export function ensurePeer(peer: Peer): boolean {
  if (isInstalled(peer)) return true;
  console.error(`Installing ${peer} into bench/peers/${peer}`);
  spawnSync('npm install --ignore-scripts --no-package-lock --no-audit --no-fund --loglevel=error', {
    cwd: benchPath(`peers/${peer}`),
    shell: true,
    stdio: ['ignore', 'ignore', 'inherit'],
    timeout: INSTALL_TIMEOUT_MS,
  });
  return isInstalled(peer);
}

/** The caller declares the part of the package that it uses, so the harness type-checks with no peer installed. */
export function requirePeer<Api>(peer: Peer, name: string): Api {
  return createRequire(benchPath(`peers/${peer}/package.json`))(name) as Api;
}
