// Builds the harness into bench/dist and starts it. setof stays outside the bundle: what is timed is the built package.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

await build({
  absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
  entryPoints: { cli: 'cli.ts', worker: 'worker.ts', probe: 'costs/probe.ts', 'fresh-database': 'fresh-database.ts' },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  external: ['setof', 'esbuild'],
  platform: 'node',
  format: 'esm',
  target: 'node20',
});
await import(process.argv[2] === 'fresh-database' ? './dist/fresh-database.js' : './dist/cli.js');
