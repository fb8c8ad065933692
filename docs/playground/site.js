// Builds the page into docs/playground/dist, which any static host can serve, and serves it on loopback.
import { fileURLToPath } from 'node:url';
import { context } from 'esbuild';

/** Without a port, takes the first free one from 8000. */
export async function serveSite(port) {
  const site = await context({
    absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
    entryPoints: ['src/index.html', 'src/style.css', 'src/main.ts', 'src/worker.ts'],
    outdir: 'dist',
    loader: { '.html': 'copy', '.sql': 'text' },
    // Types come from the sources, but code from the build, which has the grammars.
    alias: { 'setof-internal': '../../dist' },
    tsconfigRaw: {},
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
  });
  await site.rebuild();
  const server = await site.serve({
    host: '127.0.0.1',
    port,
    servedir: fileURLToPath(new URL('dist', import.meta.url)),
  });
  return { url: `http://127.0.0.1:${server.port}/`, close: () => site.dispose() };
}
