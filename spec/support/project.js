import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const CLI = join(ROOT, 'dist/compiler/cli/main.js');

/** A user's project in a temporary folder, with setof installed. */
export class Project {
  folder = realpathSync(mkdtempSync(join(tmpdir(), 'setof-')));

  constructor() {
    this.write({ 'package.json': '{ "type": "module" }' });
    mkdirSync(this.path('node_modules'));
    symlinkSync(ROOT, this.path('node_modules/setof'), 'junction');
  }

  path(name) {
    return join(this.folder, name);
  }

  write(files) {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), text);
    }
  }

  read(name) {
    return readFileSync(this.path(name), 'utf8');
  }

  load(name) {
    return import(pathToFileURL(this.path(name)));
  }

  node(...args) {
    return spawnSync(process.execPath, args, { cwd: this.folder, encoding: 'utf8' });
  }

  setof(...args) {
    return this.node(CLI, ...args);
  }

  start(...args) {
    return spawn(process.execPath, [CLI, ...args], { cwd: this.folder });
  }

  uninstall() {
    rmSync(this.path('node_modules'), { recursive: true });
  }

  remove() {
    rmSync(this.folder, { recursive: true });
  }
}
