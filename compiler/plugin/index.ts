// `setof/plugin`: lets a bundler import a .sql file as the module that `setof compile` would write.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { createUnplugin, type SourceMapCompact, type UnpluginInstance } from 'unplugin';
import { compileFile } from '../cli/compile-file.js';
import { Failure } from '../cli/report.js';
import { Engine } from '../engine/engine.js';

export interface PluginOptions {
  /** Files that declare tables and types, as `--schema` does. Relative to the working directory. */
  schema?: string | readonly string[];
  /** Writes `a.sql.d.ts` beside each `a.sql`, where TypeScript finds it. */
  dts?: boolean;
}

/** Writing the same text again would wake every watcher. */
function update(path: string, text: string): void {
  if (!existsSync(path) || readFileSync(path, 'utf8') !== text) writeFileSync(path, text);
}

const plugin: UnpluginInstance<PluginOptions | undefined, false> = createUnplugin((options = {}) => {
  const schema = [options.schema ?? []].flat().map((path) => resolve(path));
  return {
    name: 'setof',
    enforce: 'pre',
    transform: {
      // With a query after it, as in `a.sql?raw`, the import asks for something else.
      filter: { id: /^[^?]*\.sql$/i },
      handler(text, id) {
        for (const path of schema) this.addWatchFile(path);
        const engine = new Engine({
          onNotice: ({ severity, message }) => severity === 'WARNING' && this.warn(message),
        });
        try {
          const { js, dts, map } = compileFile(
            engine,
            { name: id, text },
            { schema, folder: dirname(id), sourceName: id },
          );
          if (options.dts) update(`${id}.d.ts`, dts);
          return { code: js, map: JSON.parse(map!) as SourceMapCompact };
        } catch (error) {
          if (!(error instanceof Failure)) throw error;
          const { message, place } = error;
          // Bundlers count columns from 0.
          this.error({ message, id, loc: place && { ...place, column: place.column - 1 } });
          // Those that go on after an error must not read the SQL as JavaScript.
          return '\n';
        }
      },
    },
  };
});

export default plugin;
