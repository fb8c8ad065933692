// Installs the package as its users would, from a tarball and from the last commit, and uses it there.
// It needs the npm registry, so it is no part of `npm test`.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'setof-package-'));

const FILES = {
  'list.csv': 'Entry\nn1\nadmin_centre\nw2\nouter\n',
  'list.sql': `CREATE TABLE list (entry text);

-- name: before :many
WITH numbered AS (SELECT row_number() OVER () AS row, entry FROM list)
SELECT a.entry FROM numbered a JOIN numbered b ON a.row = b.row - 1 AND b.entry = @role;
`,
  'use.ts': `import { Database } from 'setof';
import { SqlError as OldSqlError, type Table } from 'setof/runtime';
import { SqlError } from 'setof/runtime/2';
import { openTable, readTable, streamQuery, writeArrow } from 'setof/io';
import { before } from './out/list.js';

const csv = 'entry\\nw2\\nouter\\n';
const parameters = { role: 'outer' };
const found: (string | null)[] = [];
for await (const { entry } of streamQuery(before, { list: openTable(csv) }, parameters)) found.push(entry);
async function* rows() {
  yield* [{ entry: 'w2' }, { entry: 'outer' }];
}
for await (const { entry } of streamQuery(before, { list: rows() }, parameters)) found.push(entry);

if (OldSqlError !== SqlError) throw new Error('The versions of the runtime do not share their classes');
const result: Table<{ entry: string | null }> = before.columns({ list: await readTable(csv) }, parameters);
const db = new Database();
db.table('result', await readTable(await writeArrow(result)));
console.log(...found, db.query('SELECT entry FROM result').rows[0].entry);
`,
};

function run(cwd, command, ...args) {
  const shell = process.platform === 'win32' && command !== process.execPath;
  try {
    return execFileSync(command, args, { cwd, encoding: 'utf8', shell, stdio: ['ignore', 'pipe', 'inherit'] });
  } catch (error) {
    console.error(error.stdout);
    throw new Error(`${[command, ...args].join(' ')} failed`);
  }
}

function installed(name, ...packages) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', '--loglevel=error', ...packages);
  return folder;
}

function checkUse(name, specifier) {
  const folder = installed(name, specifier);
  for (const [file, text] of Object.entries(FILES)) writeFileSync(join(folder, file), text);
  const setof = (...args) => run(folder, 'npx', '--no', 'setof', ...args);
  assert.equal(
    setof('run', 'list.sql', '--table', 'list.csv', '--param', 'role=outer', '--format', 'csv'),
    'entry\nw2\n',
  );
  setof('compile', 'list.sql', '-o', 'out');
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  run(folder, process.execPath, tsc, '--strict', '--module', 'nodenext', '--target', 'es2022', 'use.ts');
  assert.equal(run(folder, process.execPath, 'use.js'), 'w2 w2 w2\n');
  console.log(`ok: installed from ${name}, it compiles and runs a query`);
}

try {
  run(root, 'npm', 'pack', '--silent', '--pack-destination', scratch);
  const tarball = join(scratch, readdirSync(scratch)[0]);
  checkUse('tarball', tarball);

  const linters = installed('linters', 'publint', '@arethetypeswrong/cli');
  run(linters, 'npx', '--no', 'publint', 'run', tarball, '--strict');
  run(linters, 'npx', '--no', 'attw', tarball, '--profile', 'esm-only');
  console.log('ok: publint and attw find nothing');

  checkUse('git', `git+${pathToFileURL(root).href.replace(/\/$/, '')}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
