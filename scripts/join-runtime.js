// Joins the runtime, apart from io/, jsonpath/ and legacy/, into one module. Each of its files stays, and only hands on what it used to
// define, so that there is one copy of every class whichever way it is imported.
import { readFileSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { tuneModule } from './tune-module.js';

export const JOINED_RUNTIME = 'dist/runtime/joined.js';
const HASHES = 'node_modules/@noble/hashes';

/** Gives each exported value one name in the joined module, and lists each file's exports under those names. */
async function nameExports(files) {
  const owners = new Map();
  const [entry, specifiers] = [[], new Map()];
  for (const file of files) {
    const list = [];
    for (const [name, value] of Object.entries(await import(pathToFileURL(file)))) {
      let joined = name;
      for (let count = 2; owners.has(joined) && !Object.is(owners.get(joined), value); count++) joined = name + count;
      if (!owners.has(joined)) entry.push(`export { ${name} as ${joined} } from './${file}';`);
      owners.set(joined, value);
      list.push(joined === name ? name : `${joined} as ${name}`);
    }
    specifiers.set(file, list);
  }
  return { entry: entry.join('\n'), specifiers };
}

export async function joinRuntime(files) {
  const { entry, specifiers } = await nameExports(files);
  const stdin = { contents: entry, resolveDir: '.' };
  // Packages stay imports, so that a user's bundler can leave out those that no query calls.
  // The digests are the exception: every program would wait while Node finds and links their six files.
  const alias = { '@noble/hashes': `./${HASHES}` };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    packages: 'external',
    alias,
    format: 'esm',
    write: false,
  });
  const notice = `/* This module includes @noble/hashes.\n\n${readFileSync(`${HASHES}/LICENSE`, 'utf8')}\n*/\n`;
  writeFileSync(JOINED_RUNTIME, notice + tuneModule(outputFiles[0].text));
  for (const [file, list] of specifiers) {
    const path = posix.relative(posix.dirname(file), JOINED_RUNTIME);
    writeFileSync(file, `export { ${list.join(', ')} } from './${path}';\n`);
  }
}
