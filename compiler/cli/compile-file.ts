// One SQL file on disk to a module, for `setof compile` and the bundler plugin.
import { migrationsIn } from './paths.js';
import { asPlainSql } from './psql.js';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import type { CompiledModule } from '../aot/compile.js';
import { compileModule, type ModuleOptions } from '../aot/module.js';
import type { Engine } from '../engine/engine.js';
import { readSqlFile, reportingOn, type SqlFile } from './report.js';

export interface FileOptions extends ModuleOptions {
  /** The files, folders and patterns of the SQL that only declares. */
  schema?: readonly string[];
  /** Where the module will be. */
  folder: string;
}

/** `path` as a module in `folder` has to spell it. */
export function specifierOf(path: string, folder: string): string {
  const route = relative(folder, path);
  const specifier = route.replaceAll(sep, '/');
  return isAbsolute(route) || specifier.startsWith('../') ? specifier : `./${specifier}`;
}

export function compileFile(
  engine: Engine,
  file: SqlFile,
  { schema = [], folder, ...options }: FileOptions,
): CompiledModule {
  const reading = <T>(source: SqlFile, work: () => T): T => {
    engine.resolveImport = (specifier) =>
      /^\.\.?\//.test(specifier) ? specifierOf(resolve(dirname(source.name), specifier), folder) : specifier;
    return reportingOn(source, work);
  };
  // A schema may be among the files to compile, as after `*.sql`.
  const paths = schema.flatMap(migrationsIn);
  const own = paths.findIndex((path) => resolve(path) === resolve(file.name));
  for (const source of (own < 0 ? paths : paths.slice(0, own)).map((path) => asPlainSql(readSqlFile(path))))
    reading(source, () => engine.load(source.text, { schemaOnly: true }));
  const plain = asPlainSql(file);
  return reading(plain, () => compileModule(engine, plain.text, options));
}
