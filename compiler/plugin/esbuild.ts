// unplugin would read every module from disk, and hides import attributes, so esbuild is served directly.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { OnLoadResult, PartialMessage, PluginBuild } from 'esbuild';
import { Failure } from '../cli/report.js';
import { loadSql, type PluginOptions } from './load.js';

function load(path: string, options: PluginOptions): OnLoadResult {
  const watchFiles = [path];
  const warnings: PartialMessage[] = [];
  try {
    const { code, map } = loadSql(
      {
        path,
        text: readFileSync(path, 'utf8'),
        // esbuild reads it as a URL.
        sourceName: encodeURIComponent(basename(path)),
        watch: (name) => watchFiles.push(name),
        warn: (text) => warnings.push({ text }),
      },
      options,
    );
    const contents = `${code}//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString('base64')}`;
    return { contents, loader: 'js', watchFiles, warnings };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const { message, place } = error;
    return {
      errors: [{ text: message, location: place && { ...place, column: place.column - 1 } }],
      watchFiles,
      warnings,
    };
  }
}

export function setUpEsbuild(build: PluginBuild, options: PluginOptions): void {
  build.onLoad({ filter: /\.sql$/i, namespace: 'file' }, ({ path, suffix, with: { type } }) => {
    if (type === 'text') return { contents: readFileSync(path), loader: 'text' };
    // With a query after it, as in `a.sql?raw`, or another type, the import asks for something else.
    return suffix || type ? undefined : load(path, options);
  });
}
