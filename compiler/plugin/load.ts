// What the plugin does with one SQL file, whichever bundler asks.
import { migrationsIn } from '../cli/paths.js';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { TypeOptions } from '../aot/value-types.js';
import { compileFile } from '../cli/compile-file.js';
import { readSqlFile } from '../cli/report.js';
import { Engine } from '../engine/engine.js';

export interface PluginOptions extends TypeOptions {
  /** Files that declare tables and types, as `--schema` does. Relative to the working directory. */
  schema?: string | readonly string[];
  /** Writes `a.sql.d.ts` beside each `a.sql`, where TypeScript finds it. */
  dts?: boolean;
}

export interface SqlImport {
  path: string;
  /** As the bundler read it, or as an earlier plugin left it. */
  text: string;
  /** What the source map calls the file, if not its path. */
  sourceName?: string;
  watch(path: string): void;
  warn(message: string): void;
}

/** Writing the same text again would wake every watcher. */
function update(path: string, text: string): void {
  if (!existsSync(path) || readFileSync(path, 'utf8') !== text) writeFileSync(path, text);
}

/** Bundlers read every file as UTF-8. One that is not is read again, as `setof compile` would read it. */
function decoded({ path, text }: SqlImport): string {
  const isDamaged = text.includes('\uFFFD') && existsSync(path) && readFileSync(path, 'utf8') === text;
  return isDamaged ? readSqlFile(path).text : text;
}

/** The module and the JSON of its source map. An error in the SQL is thrown as a Failure. */
export function loadSql(file: SqlImport, options: PluginOptions): { code: string; map: string } {
  const { path, sourceName = path } = file;
  const { types, jsonTypes } = options;
  const schema = [options.schema ?? []].flat().map((name) => resolve(name));
  for (const name of schema.flatMap(migrationsIn)) file.watch(name);
  const engine = new Engine({ onNotice: ({ severity, message }) => severity === 'WARNING' && file.warn(message) });
  const { js, dts, map } = compileFile(
    engine,
    { name: path, text: decoded(file) },
    { schema, folder: dirname(path), sourceName, types, jsonTypes },
  );
  if (options.dts) update(`${path}.d.ts`, dts);
  return { code: js, map: map! };
}
