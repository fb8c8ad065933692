import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { expect } from 'chai';
import { Project, ROOT } from '../support/project.js';

export const CLI = join(ROOT, 'dist/compiler/cli/main.js');

/** Gives the suite a folder that holds `files`, and a way to run setof there. */
export function inProject(files = {}) {
  const context = {};
  before(() => (context.project = new Project()).write(files));
  after(() => context.project.remove());

  /** `input` is a string or an iterable of pieces, which the process need not read to the end. */
  context.setof = async (args, { input = '', node = [] } = {}) => {
    const child = spawn(process.execPath, [...node, CLI, ...args], { cwd: context.project.folder });
    pipeline(Readable.from(input), child.stdin).catch(() => {});
    const result = await ended(child);
    expect(result.stderr).not.to.match(/^\s+at |internal error/m);
    return result;
  };
  return context;
}

export async function ended(child) {
  const result = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (text) => (result[name] += text));
  [result.status] = await once(child, 'close');
  return result;
}

export function printed(stdout) {
  return { status: 0, stdout, stderr: '' };
}
