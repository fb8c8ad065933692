// `setof/plugin`: lets a bundler import a .sql file as the module that `setof compile` would write.
import { fileURLToPath } from 'node:url';
import { createUnplugin, type SourceMapCompact, type UnpluginInstance, type UnpluginOptions } from 'unplugin';
import { Failure } from '../cli/report.js';
import { setUpEsbuild } from './esbuild.js';
import { loadSql, type PluginOptions } from './load.js';

export type { PluginOptions };

function transformer(options: PluginOptions): UnpluginOptions['transform'] {
  return {
    // With a query after it, as in `a.sql?raw`, the import asks for something else.
    filter: { id: /^[^?]*\.sql$/i },
    handler(text, id) {
      try {
        const { code, map } = loadSql(
          { path: id, text, watch: (path) => this.addWatchFile(path), warn: (message) => this.warn(message) },
          options,
        );
        return { code, map: JSON.parse(map) as SourceMapCompact };
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        const { message, place } = error;
        // Bundlers count columns from 0.
        this.error({ message, id, loc: place && { ...place, column: place.column - 1 } });
        // Those that go on after an error must not read the SQL as JavaScript.
        return '\n';
      }
    },
  };
}

type Plugin = UnpluginInstance<PluginOptions | undefined, false>;

const plugin: Plugin = createUnplugin((options = {}, { framework }): UnpluginOptions => {
  const name = 'setof';
  if (framework === 'esbuild') return { name, esbuild: { setup: (build) => setUpEsbuild(build, options) } };
  if (framework !== 'webpack') return { name, enforce: 'pre', transform: transformer(options) };
  const loader = fileURLToPath(new URL('webpack-loader.js', import.meta.url));
  const rule = { test: /\.sql$/i, enforce: 'pre' as const, use: [{ loader, options }] };
  return { name, webpack: (compiler) => void compiler.options.module.rules.unshift(rule) };
});

export default plugin;

// `require('setof/plugin')` gives the named exports, and not the default one.
export const esbuild: Plugin['esbuild'] = plugin.esbuild;
export const rollup: Plugin['rollup'] = plugin.rollup;
export const vite: Plugin['vite'] = plugin.vite;
export const webpack: Plugin['webpack'] = plugin.webpack;
