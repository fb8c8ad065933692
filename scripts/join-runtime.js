// Joins the runtime, apart from io/ and legacy/, into one module. Each of its files stays, and only hands on what it used to
// define, so that there is one copy of every class whichever way it is imported.
import { readFileSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { runInThisContext } from 'node:vm';
import { build } from 'esbuild';

export const JOINED_RUNTIME = 'dist/runtime/joined.js';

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

/** esbuild turns each top-level `const` into `var`, whose value V8 has to load again in every round of a loop. */
function restoreConstants(code, files) {
  const variables = new Set(
    files.flatMap((file) => [...readFileSync(file, 'utf8').matchAll(/^let (\w+?)\d*\b/gm)].map(([, name]) => name)),
  );
  return code.replace(/^var (?=(\w+?)\d* = )/gm, (keyword, name) => (variables.has(name) ? keyword : 'const '));
}

/** A bundler keeps an unused `2 ** 30`, since it cannot tell that arithmetic has no effects, but drops a number. */
function foldNumbers(code) {
  const numbers = new Map();
  return code.replace(/^const (\w+) = ([-+*/<>()\w. ]+);$/gm, (declaration, name, expression) => {
    const arithmetic = expression.replace(/\b[a-z_]\w*/gi, (word) =>
      numbers.has(word) ? `(${numbers.get(word)})` : '?',
    );
    if (/[?n]/.test(arithmetic)) return declaration;
    numbers.set(name, runInThisContext(arithmetic));
    return `const ${name} = ${inspect(numbers.get(name))};`;
  });
}

/** V8 loads and checks an exported name at each use. The module exports copies, so that its own uses are constants. */
function exportCopies(code) {
  const start = code.lastIndexOf('export {');
  const specifiers = code.slice(start + 'export {'.length, code.lastIndexOf('}')).split(',');
  const names = specifiers.map((specifier) => specifier.trim().split(' as '));
  const copies = names.map(([own, name = own]) => `const ${name}$ = ${own};\n`);
  const exports = names.map(([own, name = own]) => `  ${name}$ as ${name},\n`);
  return `${code.slice(0, start)}${copies.join('')}export {\n${exports.join('')}};\n`;
}

export async function joinRuntime(files) {
  const { entry, specifiers } = await nameExports(files);
  const stdin = { contents: entry, resolveDir: '.' };
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false });
  writeFileSync(JOINED_RUNTIME, exportCopies(foldNumbers(restoreConstants(outputFiles[0].text, files))));
  for (const [file, list] of specifiers) {
    const path = posix.relative(posix.dirname(file), JOINED_RUNTIME);
    writeFileSync(file, `export { ${list.join(', ')} } from './${path}';\n`);
  }
}
