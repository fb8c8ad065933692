// Builds dist/, one module per source file so that bundlers can leave out whole files of the runtime.
// With --no-types it skips the declarations, which take most of the time.
import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { buildGrammars } from './build-grammars.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('dist', { recursive: true, force: true });

const sources = ['compiler', 'runtime']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
  .filter((file) => file.endsWith('.ts') && !file.endsWith('.d.ts'));
await build({ entryPoints: sources, outdir: 'dist', outbase: '.', format: 'esm', target: 'es2022' });
await buildGrammars();

const cli = 'dist/compiler/cli/main.js';
// Node takes longer to find and link hundreds of files than to run them, so each way in is joined into one.
// The runtime stays apart: compiled modules must share its classes.
for (const entry of [cli, 'dist/compiler/index.js']) {
  const settings = { bundle: true, packages: 'external', external: ['./dist/runtime/*'], format: 'esm' };
  await build({ entryPoints: [entry], outfile: entry, allowOverwrite: true, ...settings });
}
chmodSync(cli, 0o755);

if (!process.argv.includes('--no-types')) {
  const tsc = ['node_modules/typescript/bin/tsc', '--emitDeclarationOnly', '--noCheck'];
  execFileSync(process.execPath, tsc, { stdio: 'inherit' });
}
