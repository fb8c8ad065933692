// Builds the page into docs/playground/dist, which any static host can serve, and serves it on loopback.
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build, context } from 'esbuild';

const outdir = fileURLToPath(new URL('dist', import.meta.url));

export async function buildSite() {
  rmSync(outdir, { recursive: true, force: true });
  await build({
    absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
    entryPoints: ['src/index.html', 'src/style.css', 'src/main.ts', 'src/worker.ts'],
    outdir,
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
}

/** Without a port, takes the first free one from 8000. */
export async function serveSite(port) {
  // A context with nothing to build only serves files. The site's own would build again for each request.
  const files = await context({});
  const server = await files.serve({ host: '127.0.0.1', port, servedir: outdir });
  return { url: `http://127.0.0.1:${server.port}/`, close: () => files.dispose() };
}
