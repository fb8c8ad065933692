// Builds the harness into bench/dist and starts it. setof stays outside the bundle: what is timed is the built package.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

await build({
  absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
  entryPoints: { cli: 'cli.ts', worker: 'worker.ts', probe: 'costs/probe.ts' },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  external: ['setof', 'esbuild'],
  platform: 'node',
  format: 'esm',
  target: 'node20',
});
await import('./dist/cli.js');
