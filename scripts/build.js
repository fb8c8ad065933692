// Builds dist/: one module per source file, and then the joined modules that users load.
// With --no-types it skips the declarations, which take most of the time.
import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, readdirSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { buildGrammars } from './build-grammars.js';
import { JOINED_RUNTIME, joinRuntime } from './join-runtime.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('dist', { recursive: true, force: true });

const sources = ['compiler', 'runtime']
  .flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file.replaceAll('\\', '/')}`),
  )
  .filter((file) => file.endsWith('.ts') && !file.endsWith('.d.ts'));
await build({ entryPoints: sources, outdir: 'dist', outbase: '.', format: 'esm', target: 'es2022' });
await buildGrammars();

// Node takes longer to find and link hundreds of files than to run them, so each way in is joined into one.
// The runtime is joined apart: compiled modules must share its classes.
const runtime = sources.filter((file) => /^runtime\/(?!io\/|jsonpath\/|legacy\/)/.test(file));
await joinRuntime(runtime.map((file) => `dist/${file.replace(/ts$/, 'js')}`));

const [cli, main] = ['dist/compiler/cli/main.js', 'dist/compiler/index.js'];
const external = [`./${JOINED_RUNTIME}`, './dist/runtime/index.js', './dist/runtime/io/*', '#ohm'];
// On Node, `#ohm` is ohm's one CommonJS file, which loads in half the time of its dozens of ES modules.
copyFileSync('compiler/syntax/grammar/ohm.cjs', 'dist/compiler/syntax/grammar/ohm.cjs');
const settings = { bundle: true, packages: 'external', external, alias: { 'ohm-js': '#ohm' }, format: 'esm' };
await Promise.all(
  [cli, main].map((entry) => build({ entryPoints: [entry], outfile: entry, allowOverwrite: true, ...settings })),
);
chmodSync(cli, 0o755);

if (!process.argv.includes('--no-types')) {
  const tsc = ['node_modules/typescript/bin/tsc', '--emitDeclarationOnly', '--noCheck'];
  execFileSync(process.execPath, tsc, { stdio: 'inherit' });
}
